"""The method of EN 1992-1-1."""
