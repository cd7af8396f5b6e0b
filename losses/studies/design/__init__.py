"""Design aids: questions that are answered by calculating a member many times."""

from losses.studies.design.force import find_force
from losses.studies.design.inputs import numeric_inputs
from losses.studies.design.least import find_least
from losses.studies.design.variation import vary

__all__ = ["find_force", "find_least", "numeric_inputs", "vary"]
