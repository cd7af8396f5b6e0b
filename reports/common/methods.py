"""The methods of a comparison as its table and its charts both show them: their titles, order and parts."""

from losses.codes.check_codes import SHORT_NAMES
from losses.response.outcome import LOSS_NAMES
from losses.studies.comparison.types import (
    ComparedMethod,
    ComparisonResult,
    NamedMethod,
)
from losses.words import capitalised

#: The one part that stands for all those that a method names itself.
OTHER = "other"


def title_of(method: NamedMethod) -> str:
    return f"{method['title']} (chosen)" if method["own"] else method["title"]


def leads(data: ComparisonResult, method: NamedMethod) -> bool:
    """Whether it is the chosen method, or one of the member's own code."""
    return method["own"] or method["belongs_to"] == data["check_code"]


def ranked(data: ComparisonResult) -> list[ComparedMethod]:
    """The chosen method, the rest of the member's code, all others, and last those that stop at transfer.

    Each group runs from the least loss to the greatest.
    """
    return sorted(
        data["methods"],
        key=lambda method: (not method["over_time"], not leads(data, method), not method["own"], method["total"]),
    )


def leading_title(data: ComparisonResult) -> str:
    """What the leading methods over time are, for the middle of a sentence."""
    code = SHORT_NAMES[data["check_code"]]
    leading = [method for method in data["methods"] if method["over_time"] and leads(data, method)]
    of_the_code = [method for method in leading if method["belongs_to"] == data["check_code"]]
    if not of_the_code:
        return "the chosen method"
    if len(of_the_code) < len(leading):
        return f"the chosen and {code} methods"
    return f"the method{'s' if len(of_the_code) > 1 else ''} for {code}"


def group_headings(data: ComparisonResult) -> dict[str, str]:
    """The heading that stands above a method, by its title. There are none if the methods form one group."""
    over_time = [method for method in ranked(data) if method["over_time"]]
    others = [method for method in over_time if not leads(data, method)]
    if len(others) in (0, len(over_time)):
        return {}
    return {over_time[0]["title"]: capitalised(leading_title(data)), others[0]["title"]: "Other methods"}


def shown_parts(data: ComparisonResult) -> dict[str, str]:
    """The usual parts that are not nil in every method, then one for all that methods name themselves."""
    labels = LOSS_NAMES | {OTHER: "Other parts"}
    return {part: label for part, label in labels.items() if any(part_of(method, part) for method in data["methods"])}


def part_of(method: ComparedMethod, part: str) -> float | None:
    if part == OTHER:
        return sum(own.values()) if (own := own_parts(method)) else None
    return method["losses"][part]


def own_parts(method: ComparedMethod) -> dict[str, float]:
    return {
        label: value
        for part, label in method["loss_names"].items()
        if part not in LOSS_NAMES and (value := method["losses"][part])
    }
