"""A concrete's properties, and what a design code, a model of creep and a law of relaxation must offer."""
