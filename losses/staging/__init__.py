"""The member through its construction: its events, and the stepper that takes it through them."""
