"""What a design code answers with."""

from typing import NamedTuple

from losses.working.terms import Term


class Rule(NamedTuple):
    """An expression and the clause that it comes from."""

    term: Term
    clause: str
