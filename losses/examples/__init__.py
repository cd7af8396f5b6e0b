"""Worked members to open and copy."""

from losses.examples.parts import Example
from losses.examples.prismatic import PRISMATIC
from losses.examples.structures import STRUCTURES

__all__ = ["EXAMPLES", "Example"]

EXAMPLES = PRISMATIC | STRUCTURES
