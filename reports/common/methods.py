"""The methods of a comparison as its table and its charts both show them: their titles, order and parts."""

import json
from collections.abc import Iterator, Mapping

from losses.response.outcome import LOSS_NAMES
from losses.studies.comparison.types import (
    ComparedMethod,
    ComparisonResult,
    NamedMethod,
)

#: The one part that stands for all those that a method names itself.
OTHER = "other"


def title_of(method: NamedMethod) -> str:
    return f"{method['title']} (chosen)" if method["own"] else method["title"]


def options_of(method: NamedMethod) -> str:
    options = {key: value for key, value in method["options"].items() if key != "name"}
    return "; ".join(_options(options))


def _options(options: Mapping[str, object], within: str = "") -> Iterator[str]:
    for key, value in options.items():
        if isinstance(value, dict):
            yield from _options(value, f"{within}{key}.")
        elif isinstance(value, list) and any(isinstance(row, list) for row in value):
            yield f"{within}{key}: {len(value)} rows"
        else:
            yield f"{within}{key} = {json.dumps(value, ensure_ascii=False)}"


def ranked(data: ComparisonResult) -> list[ComparedMethod]:
    """The methods from the least loss to the greatest, and after them those that stop at transfer."""
    return sorted(data["methods"], key=lambda method: (not method["over_time"], method["total"]))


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
