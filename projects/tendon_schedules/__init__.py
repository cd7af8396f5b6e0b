"""The tendon schedule of a job: its form, its elongation list and its API."""
