"""The report and tables of an operating plant."""
