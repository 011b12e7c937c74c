"""Runs as Celery tasks, with progress and recovery."""
