"""One member by every method that applies to it."""

from losses.studies.comparison.build import compare

__all__ = ["compare"]
