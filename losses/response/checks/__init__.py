"""The checks of a member against one code, and the verdict that follows from them."""

from losses.response.checks.check import Check
from losses.response.checks.verdict import Judgement, judge

__all__ = ["Check", "Judgement", "judge"]
