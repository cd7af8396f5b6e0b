"""Deleting projects, members, sections and layouts, and restoring them."""
