"""A tendon's stress before transfer: jacking, friction, seating and elongation."""
