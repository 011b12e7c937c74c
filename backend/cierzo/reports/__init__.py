"""What a planner downloads."""
