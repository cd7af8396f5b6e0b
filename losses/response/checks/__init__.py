"""The checks of a member against one code, and the verdict that follows from them."""

from losses.response.checks.check import Check
from losses.response.checks.steel import STEEL_STAGES
from losses.response.checks.verdict import Judgement, judge

__all__ = ["STEEL_STAGES", "Check", "Judgement", "judge"]
