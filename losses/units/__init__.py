"""Numbers and units as people type them, and the kinds of quantity."""
