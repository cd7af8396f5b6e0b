"""One member by every method that applies to it."""

from losses.studies.comparison.result import compare

__all__ = ["compare"]
