"""What a comparison of methods says, for the page, the sheet and the terminal alike."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from losses.errors import Problem
from losses.result.types import VerdictState
from losses.studies.comparison.spread import extent_of
from losses.studies.comparison.types import (
    ComparedMethod,
    ComparisonResult,
    LeftOutMethod,
    NamedMethod,
    SpreadFigure,
    UnevenInput,
)
from reports.common.methods import (
    OTHER,
    group_headings,
    leading_title,
    leads,
    own_parts,
    part_of,
    ranked,
    shown_parts,
    title_of,
)
from reports.common.notation import counted, decimals_for, fixed, quantity, trimmed, words
from reports.common.places import in_words, problem_text
from reports.common.verdict import STATE_WORDS
from reports.tables.fields import Schema, as_typed, resolved

_SPREAD_ROWS: dict[Literal["least", "greatest", "range"], str] = {
    "least": "Least in each column",
    "greatest": "Greatest",
    "range": "Spread",
}
_WORST_FIRST: list[VerdictState] = ["fail", "incomplete", "pass"]
_DIFFERENT_CODES = (
    "Each method is checked to its own code, so the verdicts differ by their limits as well as by their losses. "
    "Give the member a code for its checks to hold every method to the same one."
)
_SINCE = re.compile(r", since .* needs it\.$")
_NOT_COVERED = re.compile(r".*? does not cover (.*)")
_OTHER_METHODS = re.compile(r"(\. Choose|, or choose) one of: .*")


@dataclass(frozen=True)
class Row:
    """A row of the kind "apart" is of a method outside the spread. `detail` lists the method's own parts."""

    title: str
    cells: Sequence[str]
    kind: Literal["own", "method", "apart", "spread"]
    marks: str = ""
    detail: str = ""
    #: That of the group which this row opens.
    heading: str = ""


@dataclass(frozen=True)
class Remarks:
    title: str
    lines: Sequence[str]


@dataclass(frozen=True)
class MethodVerdict:
    title: str
    state: VerdictState
    #: The code and edition.
    code: str
    #: What keeps the member from a pass.
    reasons: Sequence[str]

    @property
    def word(self) -> str:
        return STATE_WORDS[self.state]


@dataclass(frozen=True)
class ComparisonTable:
    station: str
    #: What the spread says. What the checks say is in `verdicts`.
    verdict: str
    figures: Sequence[tuple[str, str]]
    columns: Sequence[str]
    rows: Sequence[Row]
    note: str
    uneven: Sequence[str]
    left_out: Sequence[Remarks]
    left_out_count: int
    warnings: Sequence[Remarks]
    defaults: Sequence[Remarks]
    verdicts: Sequence[MethodVerdict]
    #: How many methods give each verdict, such as "Fail by 1 method, pass by 5 methods".
    tally: str
    #: The state of the worst verdict.
    state: VerdictState
    #: A caution where the methods are checked to different codes; else empty.
    codes_note: str
    never_checked: Sequence[str]
    #: The values that the member lacks and this comparison was given, in sentences; else empty.
    supplied: str
    #: How many methods wait for how many inputs; else empty.
    waiting: str


def comparison_of(data: ComparisonResult, with_keys: bool = False) -> ComparisonTable:
    """Fields are named by their labels; or `with_keys`, as in a file, for one who is to edit that file."""
    worded = str if with_keys else in_words
    units = data["units"]
    governing = data["governing"]
    parts = shown_parts(data)
    stress = units["stress"]
    force = units["force"]
    methods = data["methods"]
    verdicts = [_method_verdict(method, worded) for method in ranked(data)]
    states = Counter(item.state for item in verdicts)
    return ComparisonTable(
        station=f"x = {trimmed(governing['x'])} {units['position']} ({governing['reason']})",
        verdict=_verdict(data),
        figures=_figures(data),
        columns=[*parts.values(), "Total loss", "% of jacking", f"Final force ({force})"],
        rows=_rows(data, parts),
        note=f"Losses are in {stress}, the mean of all tendons by area, from a jacking stress of "
        f"{quantity(data['methods'][0]['jacking'], stress)}. A gain is negative. "
        + " ".join(["A dash: the method does not give that part by itself.", *data["notes"]]),
        uneven=[f"[{_letter(index)}] {_uneven(item)}" for index, item in enumerate(data["uneven_inputs"])],
        left_out=[
            Remarks(item["title"], [_problem_line(problem, with_keys) for problem in item["problems"]])
            for item in left_out(data)
        ],
        left_out_count=len(data["left_out"]),
        warnings=_said_once(methods, lambda method: [worded(warning["message"]) for warning in method["warnings"]]),
        defaults=_said_once(methods, lambda method: list(map(worded, method["defaults"]))),
        verdicts=verdicts,
        tally=_tally(states),
        state=min(states, key=_WORST_FIRST.index),
        codes_note=_DIFFERENT_CODES if len({item.code for item in verdicts}) > 1 else "",
        never_checked=_never_checked(methods),
        supplied=_supplied(data),
        waiting=_waiting(data),
    )


def options_of(method: NamedMethod) -> str:
    schema = resolved(resolved(None, None)["properties"]["method"], method["options"])
    return "; ".join(_options({key: value for key, value in method["options"].items() if key != "name"}, schema))


def _options(options: Mapping[str, Any], schema: Schema, within: str = "") -> Iterator[str]:
    for key, value in options.items():
        own = resolved(schema.get("properties", {}).get(key, {}), value)
        title = own.get("title") or words(key)
        label = within if within and key == "name" else " › ".join(filter(None, (within, title)))
        if isinstance(value, dict):
            yield from _options(value, own, label)
        elif isinstance(value, list) and any(isinstance(row, list) for row in value):
            yield f"{label}: {len(value)} rows"
        elif value is not None:
            yield f"{label}: {as_typed(value, own)}"


def _supplied(data: ComparisonResult) -> str:
    if not data["supplied"]:
        return ""
    values = "; ".join(
        f"{item['label']}: {item['value']}{' %' if item['path'] == 'humidity' else ''}" for item in data["supplied"]
    )
    them = "this value" if len(data["supplied"]) == 1 else "these values"
    return f"{values}. The member does not have {them}. Every method is calculated with {them}, the chosen one too."


def _waiting(data: ComparisonResult) -> str:
    missing = data["missing_inputs"]
    titles = {title for item in missing for title in item["wanted_by"]}
    return f"Give {counted(len(missing), 'input')} to compare {counted(len(titles), 'more method')}" if missing else ""


def left_out(data: ComparisonResult) -> list[LeftOutMethod]:
    """Methods that are left out for the same reasons become one item, which carries all their titles."""
    alike: dict[frozenset[tuple[str, str]], list[LeftOutMethod]] = {}
    for item in sorted(data["left_out"], key=lambda item: not leads(data, item)):
        alike.setdefault(frozenset((p["path"], p["message"]) for p in _unnamed(item)), []).append(item)
    return [
        {**items[0], "title": "; ".join(map(title_of, items)), "problems": _unnamed(items[0])}
        for items in alike.values()
    ]


def _problem_line(problem: Problem, with_keys: bool) -> str:
    return ": ".join(filter(None, (problem["path"], problem["message"]))) if with_keys else problem_text(problem)


def _unnamed(item: LeftOutMethod) -> list[Problem]:
    """The problems without the method's title, which stands above them, or the other methods, which stand beside."""
    return [{"path": p["path"], "message": _plain(p["message"])} for p in item["problems"]]


def _plain(message: str) -> str:
    if refused := _NOT_COVERED.fullmatch(message):
        return f"The method does not cover {_OTHER_METHODS.sub('.', refused[1])}"
    return _SINCE.sub(".", message)


def _rows(data: ComparisonResult, parts: Mapping[str, str]) -> list[Row]:
    methods = ranked(data)
    decimals: dict[SpreadFigure, int] = {
        "total": decimals_for(method["total"] for method in methods),
        "percent": 1,
        "final_force": decimals_for(method["final_force"] for method in methods),
    }
    rows = [_method_row(data, method, parts, decimals) for method in methods]
    if spread := data["spread"]:
        # A method with no parts of its own adds nought to that column.
        others = [part_of(method, OTHER) or 0.0 for method in methods if method["over_time"]]
        by_part = spread["losses"] | {OTHER: extent_of(others)}
        extents = [(by_part[part], decimals["total"]) for part in parts]
        extents += [(spread[key], places) for key, places in decimals.items()]
        rows[spread["count"] : spread["count"]] = [
            Row(title, [fixed(extent[key] if extent else None, places) for extent, places in extents], "spread")
            for key, title in _SPREAD_ROWS.items()
        ]
    return rows


def _method_row(
    data: ComparisonResult, method: ComparedMethod, parts: Mapping[str, str], decimals: Mapping[SpreadFigure, int]
) -> Row:
    cells = [fixed(part_of(method, part), decimals["total"]) for part in parts]
    cells += [fixed(method[key], places) for key, places in decimals.items()]
    letters = [_letter(i) for i, item in enumerate(data["uneven_inputs"]) if method["title"] in item["used_by"]]
    marks = f"[{', '.join(letters)}]" if letters else ""
    if not method["over_time"]:
        return Row(title_of(method), cells, "apart", marks, "No loss over time, so not in the spread")
    details = []
    if own := own_parts(method):
        listed = "; ".join(f"{label} {fixed(value, decimals['total'])}" for label, value in own.items())
        details.append(f"Other parts: {listed}")
    if method["own"] and (options := options_of(method)):
        details.append(f"Options: {options}")
    heading = group_headings(data).get(method["title"], "")
    return Row(title_of(method), cells, "own" if method["own"] else "method", marks, ". ".join(details), heading)


def _verdict(data: ComparisonResult) -> str:
    if not (spread := data["spread"]):
        return "Fewer than two methods give a loss over time for this member, so there is no spread."
    return (
        f"Of {spread['count']} estimates, {spread['least_loss_by']} gives the least loss and "
        f"{spread['greatest_loss_by']} the greatest. The spread shows how far they disagree: "
        "it is no bound on the true loss, and it includes methods that warn of their range."
    )


def _method_verdict(method: ComparedMethod, worded: Callable[[str], str]) -> MethodVerdict:
    verdict = method["verdict"]
    failed = [f"Fails: {'; '.join(method['failed_checks'])}."] if method["failed_checks"] else []
    return MethodVerdict(
        title_of(method), verdict["state"], verdict["code"], [*failed, *map(worded, verdict["missing"])]
    )


def _tally(states: Counter[VerdictState]) -> str:
    given = [state for state in _WORST_FIRST if states[state]]
    return ", ".join(f"{STATE_WORDS[state]} by {counted(states[state], 'method')}" for state in given).capitalize()


def _never_checked(methods: Sequence[ComparedMethod]) -> list[str]:
    """What no method checks, although that keeps none of them from a pass."""
    first, *others = (method["verdict"] for method in methods)
    shared = [text for text in first["not_checked"] if all(text in other["not_checked"] for other in others)]
    return [text for text in shared if text not in first["missing"]]


def _figures(data: ComparisonResult) -> list[tuple[str, str]]:
    if not (spread := data["spread"]):
        return []

    leading = [method for method in data["methods"] if method["over_time"] and leads(data, method)]
    units = data["units"]

    def between(methods: Sequence[ComparedMethod], key: SpreadFigure, unit: str, figures: int = 4) -> str:
        values = [method[key] for method in methods]
        decimals = decimals_for([spread[key]["least"], spread[key]["greatest"], spread[key]["range"]], figures)
        ends = dict.fromkeys(fixed(value, decimals) for value in (min(values), max(values)))
        return f"{' to '.join(ends)}\u00a0{unit}"

    every = [method for method in data["methods"] if method["over_time"]]
    first = leading or every
    by = f"by {leading_title(data)}" if leading else "by all methods"
    figures = [
        (f"Final force {by}", between(first, "final_force", units["force"])),
        ("Their total loss" if len(first) > 1 else "Its total loss", between(first, "total", units["stress"])),
        ("Share of jacking stress", between(first, "percent", "%", 3)),
    ]
    if len(first) < len(every):
        figures.append((f"Final force by all {len(every)} methods", between(every, "final_force", units["force"])))
    return figures


def _letter(index: int) -> str:
    return chr(ord("a") + index)


def _uneven(item: UnevenInput) -> str:
    start = item["label"]
    if not item["used_by"]:
        return f"{start} is used by none of these methods."
    if len(item["used_by"]) <= len(item["ignored_by"]):
        return f"{start} is used only by: {'; '.join(item['used_by'])}."
    return f"{start} is not used by: {'; '.join(item['ignored_by'])}."


def _said_once(methods: Sequence[ComparedMethod], texts_of: Callable[[ComparedMethod], Sequence[str]]) -> list[Remarks]:
    """Each is said once, under the methods that raise it. Those that fewest methods share come first."""
    raised: dict[str, list[str]] = {}
    for method in methods:
        for text in texts_of(method):
            raised.setdefault(text, []).append(title_of(method))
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
