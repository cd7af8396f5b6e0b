"""The table of sources: how far each cited clause was confirmed, and who verified it against the office's copy."""

from collections.abc import Mapping
from dataclasses import dataclass

from losses.result.types import MemberResult, Standing
from reports.common.sources import source_number

STANDINGS: dict[Standing, str] = {
    "read": "Read in the publication",
    "second-hand": "Second-hand",
    "unconfirmed": "Unconfirmed",
}
_UNREAD: tuple[Standing, ...] = ("second-hand", "unconfirmed")
STANDINGS_NOTE = (
    "A second-hand clause was not read in the publication, but in programs, examples or summaries that cite it. "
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


def source_rows(
    result: MemberResult, verified: Mapping[int, str] | None = None, appendix: bool = False
) -> list[SourceRow]:
    """`verified` is keyed by the index into `sources`. A run of engine 0.1 has no rows."""
    left_out = set() if appendix else _of_appendix_alone(result)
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
        if index not in left_out
    ]


def _of_appendix_alone(result: MemberResult) -> set[int | None]:
    steps = result.get("steps", [])
    in_appendix = {step.get("source") for step in steps if step.get("section") == "appendix"}
    return in_appendix - {step.get("source") for step in steps if step.get("section") != "appendix"}


def sources_caution(result: MemberResult, verified: Mapping[int, str] | None = None) -> str:
    """A sentence for whoever signs, if a limit or a formula was not read in its publication; else empty."""
    if "sources" not in result:
        cited = [*(check["clause"] for check in result["checks"]), *(step["reference"] for step in result["steps"])]
        marked = any(standing in clause for clause in cited for standing in _UNREAD)
        return "Some limits or formulas are second-hand or unconfirmed, as their clauses say." if marked else ""
    of_limits = {check.get("source") for check in result["checks"]}
    unread = {row.index: result["sources"][row.index]["standing"] for row in source_rows(result) if not row.is_read}
    sentences = []
    for standing in _UNREAD:
        if indices := [index for index in unread if unread[index] == standing]:
            kinds = ["limits"] if of_limits.intersection(indices) else []
            if set(indices) - of_limits:
                kinds.append("formulas")
            numbers = ", ".join(map(source_number, indices))
            sentences.append(f"The {' and '.join(kinds)} from {numbers} are {standing}.")
    if unread:
        done = len(unread.keys() & (verified or {}).keys())
        sentences.append(f"Verified against our copy: {done} of {len(unread)}.")
    return " ".join(sentences)
