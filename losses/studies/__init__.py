"""Many calculations of one member: by every method, for a required force, or over a range of one input."""
