"""The check of a run: submitting, commenting, deciding, and the issued sheet."""
