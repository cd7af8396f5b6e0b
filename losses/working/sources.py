"""The table of the publications that a result cites, which says how far each clause was confirmed.

In the source code a reference may carry its standing, as in "ACI 318-19 24.5.3, second-hand". One with no mark has the
standing that `publications` gives it. A result prints the clause clean, and gives the standing once, in the table.
"""

import re
from dataclasses import dataclass
from functools import lru_cache

from losses.result.types import Source, Standing
from losses.working.publications import PUBLICATIONS, Publication

#: From the best confirmed to the least.
_STANDINGS: tuple[Standing, ...] = ("read", "second-hand", "unconfirmed")
_MARK = re.compile(r"[,;] (known )?(second-hand|unconfirmed)| \((second-hand|unconfirmed)\)")
#: A remark such as "; as in IRC:112" names another code for comparison, and does not cite it.
_COMPARISON = "; as in "
_CLAUSE = re.compile(r"((eq\.|table|figure|section|example|Annex) \S|[A-Z]?\.?\d|Commentary$|Notation$).*")


@dataclass(frozen=True)
class _Citation:
    publication: str
    clause: str
    standing: Standing


class Sources:
    def __init__(self) -> None:
        self.listed: list[Source] = []
        self._cited: dict[str, tuple[str, int | None]] = {}

    def cite(self, reference: str) -> tuple[str, int | None]:
        """The clean reference, and its entry in `listed`. A reference such as "Statics" has no entry.

        Every clause that it names is listed, and it points to the entry of the one that is least confirmed.
        """
        if reference not in self._cited:
            clean, citations = _read(reference)
            entries = [self._list(citation) for citation in citations]
            entry = max(entries, key=lambda entry: _STANDINGS.index(self.listed[entry]["standing"]), default=None)
            self._cited[reference] = clean, entry
        return self._cited[reference]

    def _list(self, citation: _Citation) -> int:
        wanted = (citation.publication, citation.standing)
        known = [(source["publication"], source["standing"]) for source in self.listed]
        if wanted not in known:
            known.append(wanted)
            self.listed.append({"publication": citation.publication, "clauses": [], "standing": citation.standing})
        entry = known.index(wanted)
        clauses = self.listed[entry]["clauses"]
        if citation.clause and citation.clause not in clauses:
            clauses.append(citation.clause)
            clauses.sort(key=_in_order)
        return entry


@lru_cache(maxsize=1024)
def _read(reference: str) -> tuple[str, tuple[_Citation, ...]]:
    """The reference without its marks, and the clauses that it cites."""
    clean = _MARK.sub("", reference)
    mark = next((standing for standing in reversed(_STANDINGS[1:]) if standing in reference), None)
    cited = clean.partition(_COMPARISON)[0]
    named = [(found, each) for each in PUBLICATIONS for found in re.finditer(each.cited_as, cited)]
    named.sort(key=lambda pair: pair[0].start())
    if not named:
        return clean, (_Citation(clean, "", mark),) if mark else ()
    ends = [found.start() for found, _ in named[1:]] + [len(cited)]
    citations = [
        citation
        for (found, publication), end in zip(named, ends, strict=True)
        for citation in _citations(publication, found[0], cited[found.end() : end], mark)
    ]
    return clean, tuple(citations)


def _citations(publication: Publication, cited_as: str, rest: str, mark: Standing | None) -> list[_Citation]:
    """`rest` is what follows the publication's name: its clauses, and remarks such as "class U"."""
    name = publication.name or cited_as
    parts = [part.strip() for part in re.split(r"[,;]| and ", rest)]
    if clauses := [part for part in parts if _CLAUSE.fullmatch(part)]:
        return [_Citation(name, clause, mark or publication.standing_of(clause)) for clause in clauses]
    return [_Citation(name, "", mark or publication.standing_of(rest.strip()))]


def _in_order(clause: str) -> list[str | int]:
    """Numbered clauses come first, and 5.9 comes before 5.10."""
    return [int(part) if part.isdigit() else part.lower() for part in re.split(r"(\d+)", clause)]
