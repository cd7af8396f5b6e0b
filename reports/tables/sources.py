"""The table of sources: how far each cited clause was confirmed, and who verified it against the office's copy."""

from collections.abc import Mapping
from dataclasses import dataclass

from losses.result.types import MemberResult, Standing
from reports.common.sources import source_number

STANDINGS: dict[Standing, str] = {
    "read": "Read in the publication",
    "second-hand": "Second-hand: not read in the publication",
    "unconfirmed": "Unconfirmed",
}
STANDINGS_NOTE = (
    "A second-hand clause is known from programs, examples or summaries that cite it. "
    "An unconfirmed clause was compared with no source. Verify both against your own copy before you sign."
)


@dataclass(frozen=True)
class SourceRow:
    #: Its index in the result's `sources`.
    index: int
    #: The pointer that stands beside a clause, such as "S1".
    number: str
    publication: str
    clauses: str
    standing: str
    #: Whether the clauses were read in the publication itself.
    is_read: bool
    #: Who verified it and when; empty if nobody has.
    verified_by: str


def source_rows(result: MemberResult, verified: Mapping[int, str] | None = None) -> list[SourceRow]:
    """`verified` is keyed by the index into `sources`. A run of engine 0.1 has no rows."""
    return [
        SourceRow(
            index=index,
            number=source_number(index),
            publication=source["publication"],
            clauses="; ".join(source["clauses"]),
            standing=STANDINGS[source["standing"]],
            is_read=source["standing"] == "read",
            verified_by=(verified or {}).get(index, ""),
        )
        for index, source in enumerate(result.get("sources", []))
    ]
