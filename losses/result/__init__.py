"""The result: its types, and how it is filled in."""
