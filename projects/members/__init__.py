"""Members, and the sections and layouts that they share."""
