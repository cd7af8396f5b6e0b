"""The publications that a result cites, and how far each clause was confirmed.

In the source code a reference carries its standing, as in "ACI 318-19 24.5.3, second-hand". A result prints the clause
clean, and gives the standing once, in its table of sources.
"""

import re

from losses.result.types import Source, Standing

_MARKS: dict[str, Standing] = {"second-hand": "second-hand", "unconfirmed": "unconfirmed"}
_MARKED = re.compile(r"(?P<clause>.*), (?P<mark>second-hand|unconfirmed)")


class Sources:
    def __init__(self) -> None:
        self.listed: list[Source] = []

    def cite(self, reference: str) -> tuple[str, int | None]:
        """The clean reference, and its entry in `listed`. A reference such as "Statics" has no entry."""
        if not (marked := _MARKED.fullmatch(reference)):
            return reference, None
        source: Source = {"publication": marked["clause"], "clauses": [], "standing": _MARKS[marked["mark"]]}
        if source not in self.listed:
            self.listed.append(source)
        return marked["clause"], self.listed.index(source)
