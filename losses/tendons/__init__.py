"""Friction, seating, elongation and elastic shortening."""
