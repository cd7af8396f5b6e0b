"""Calculations of a member or of a whole project, with their results and sheets."""
