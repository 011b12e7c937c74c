"""What the neighbours notice."""
