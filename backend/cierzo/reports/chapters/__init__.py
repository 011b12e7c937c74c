"""The chapters of the PDF. Each module gives its `blocks`."""
