"""The member as a structure: its stations, sections and supports, and the solver for its redundant forces."""
