"""Drawings of the section, the elevation and the strands."""
