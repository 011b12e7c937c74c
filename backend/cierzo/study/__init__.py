"""The study document, and its projection into a numeric problem in metres."""
