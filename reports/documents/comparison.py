"""What a comparison of methods says, for the page, the sheet and the terminal alike."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from losses.methods.outcome import LOSS_NAMES
from losses.studies.comparison.spread import extent_of
from reports.common.notation import decimals_for, fixed, quantity, trimmed

Json = Mapping[str, Any]
OTHER = "other"
_SINCE = re.compile(r", since .* needs it\.$")


@dataclass(frozen=True)
class Row:
    """`kind` is "own", "method", "apart" (outside the spread) or "spread". `detail` lists the method's own parts."""

    title: str
    cells: Sequence[str]
    kind: str
    marks: str = ""
    detail: str = ""


@dataclass(frozen=True)
class Remarks:
    title: str
    lines: Sequence[str]


@dataclass(frozen=True)
class Comparison:
    station: str
    verdict: str
    figures: Sequence[tuple[str, str]]
    columns: Sequence[str]
    rows: Sequence[Row]
    note: str
    uneven: Sequence[str]
    left_out: Sequence[Remarks]
    left_out_count: int
    warnings: Sequence[Remarks]


def comparison_of(data: Json) -> Comparison:
    units, governing = data["units"], data["governing"]
    parts = shown_parts(data)
    stress, force = units["stress"], units["force"]
    return Comparison(
        station=f"x = {trimmed(governing['x'])} {units['position']} ({governing['reason']})",
        verdict=_verdict(data),
        figures=_figures(data),
        columns=[*parts.values(), "Total loss", "% of jacking", f"Final force ({force})"],
        rows=_rows(data, parts),
        note=f"Losses are in {stress}, the mean of all tendons by area, from a jacking stress of "
        f"{quantity(data['methods'][0]['jacking'], stress)}. A gain is negative. "
        "A dash: the method does not give that part by itself.",
        uneven=[f"[{_letter(index)}] {_uneven(item)}" for index, item in enumerate(data["uneven_inputs"])],
        left_out=[
            Remarks(item["title"], [": ".join(filter(None, (p["path"], p["message"]))) for p in item["problems"]])
            for item in left_out(data)
        ],
        left_out_count=len(data["left_out"]),
        warnings=_warnings(data["methods"]),
    )


def title_of(method: Json) -> str:
    return f"{method['title']} (chosen)" if method["own"] else str(method["title"])


def options_of(method: Json) -> str:
    options = {key: value for key, value in method["options"].items() if key != "name"}
    return "; ".join(_options(options))


def _options(options: Json, within: str = "") -> Iterator[str]:
    for key, value in options.items():
        if isinstance(value, dict):
            yield from _options(value, f"{within}{key}.")
        elif isinstance(value, list) and any(isinstance(row, list) for row in value):
            yield f"{within}{key}: {len(value)} rows"
        else:
            yield f"{within}{key} = {json.dumps(value, ensure_ascii=False)}"


def left_out(data: Json) -> list[Json]:
    """Methods that are left out for the same reasons become one item, which carries all their titles."""
    alike: dict[frozenset[tuple[str, str]], list[Json]] = {}
    for item in data["left_out"]:
        alike.setdefault(frozenset((p["path"], p["message"]) for p in _unnamed(item)), []).append(item)
    return [
        {**items[0], "title": "; ".join(map(title_of, items)), "problems": _unnamed(items[0])}
        for items in alike.values()
    ]


def _unnamed(item: Json) -> list[Json]:
    return [p | {"message": _SINCE.sub(".", p["message"])} for p in item["problems"]]


def ranked(data: Json) -> list[Json]:
    """From the least loss to the greatest; last, those that stop at transfer."""
    return sorted(data["methods"], key=lambda method: (not method["over_time"], method["total"]))


def shown_parts(data: Json) -> dict[str, str]:
    """The usual parts that are not nil in every method, then one for all that methods name themselves."""
    labels = LOSS_NAMES | {OTHER: "Other parts"}
    return {part: label for part, label in labels.items() if any(part_of(method, part) for method in data["methods"])}


def part_of(method: Json, part: str) -> float | None:
    if part == OTHER:
        return sum(own.values()) if (own := _own_parts(method)) else None
    value: float | None = method["losses"][part]
    return value


def _own_parts(method: Json) -> dict[str, float]:
    return {
        label: method["losses"][part]
        for part, label in method["loss_names"].items()
        if part not in LOSS_NAMES and method["losses"][part]
    }


def _rows(data: Json, parts: Mapping[str, str]) -> list[Row]:
    methods, spread = ranked(data), data["spread"]
    stress = decimals_for(method["total"] for method in methods)
    figures = {"total": stress, "percent": 1, "final_force": decimals_for(m["final_force"] for m in methods)}
    rows = []
    for method in methods:
        cells = [fixed(part_of(method, part), stress) for part in parts]
        cells += [fixed(method[key], decimals) for key, decimals in figures.items()]
        marks = [_letter(i) for i, item in enumerate(data["uneven_inputs"]) if method["title"] in item["used_by"]]
        detail = "; ".join(f"{label} {fixed(value, stress)}" for label, value in _own_parts(method).items())
        details = [detail and f"Other parts: {detail}"]
        if method["own"] and (options := options_of(method)):
            details.append(f"Options: {options}")
        detail = ". ".join(filter(None, details))
        kind = "own" if method["own"] else "method"
        if not method["over_time"]:
            kind, detail = "apart", "No loss over time, so not in the spread"
        rows.append(Row(title_of(method), cells, kind, f"[{', '.join(marks)}]" if marks else "", detail))
    if spread:
        # A method with no parts of its own adds nought to that column.
        others = [part_of(method, OTHER) or 0.0 for method in methods if method["over_time"]]
        by_part = spread["losses"] | {OTHER: extent_of(others)}
        extents = [(by_part[part], stress) for part in parts]
        extents += [(spread[key], decimals) for key, decimals in figures.items()]
        rows[spread["count"] : spread["count"]] = [
            Row(title, [fixed(extent and extent[key], decimals) for extent, decimals in extents], "spread")
            for key, title in (("least", "Least in each column"), ("greatest", "Greatest"), ("range", "Spread"))
        ]
    return rows


def _verdict(data: Json) -> str:
    if not (spread := data["spread"]):
        return "Fewer than two methods give a loss over time for this member, so there is no spread."
    return (
        f"Of {spread['count']} estimates, {spread['least_loss_by']} gives the least loss and "
        f"{spread['greatest_loss_by']} the greatest. The spread shows how far they disagree: "
        "it is no bound on the true loss, and it includes methods that warn of their range."
    )


def _figures(data: Json) -> list[tuple[str, str]]:
    if not (spread := data["spread"]):
        return []

    def between(key: str, unit: str, figures: int = 4) -> str:
        decimals = decimals_for(spread[key].values(), figures)
        return f"{fixed(spread[key]['least'], decimals)} to {fixed(spread[key]['greatest'], decimals)}\u00a0{unit}"

    return [
        ("Total loss", between("total", data["units"]["stress"])),
        ("Share of jacking stress", between("percent", "%", 3)),
        ("Final force", between("final_force", data["units"]["force"])),
    ]


def _letter(index: int) -> str:
    return chr(ord("a") + index)


def _uneven(item: Json) -> str:
    start = f"{item['label']} ({item['path']})"
    if not item["used_by"]:
        return f"{start} is used by none of these methods."
    if len(item["used_by"]) <= len(item["ignored_by"]):
        return f"{start} is used only by: {'; '.join(item['used_by'])}."
    return f"{start} is not used by: {'; '.join(item['ignored_by'])}."


def _warnings(methods: Sequence[Json]) -> list[Remarks]:
    """Each is said once, under the methods that raise it. Those that fewest methods share come first."""
    raised: dict[str, list[str]] = {}
    for method in methods:
        for warning in method["warnings"]:
            raised.setdefault(warning["message"], []).append(title_of(method))
    groups: dict[tuple[str, ...], list[str]] = {}
    for message, titles in raised.items():
        groups.setdefault(tuple(titles), []).append(message)
    everyone = [title_of(method) for method in methods]
    return [Remarks(_whose(titles, everyone), groups[titles]) for titles in sorted(groups, key=len)]


def _whose(titles: Sequence[str], everyone: Sequence[str]) -> str:
    others = [title for title in everyone if title not in titles]
    if len(titles) <= 2 * len(others) + 1:
        return "; ".join(titles)
    return f"Every method except {'; '.join(others)}" if others else "Every method"
