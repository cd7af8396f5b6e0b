"""The verification manual as it is read: rows of text for the page, the terminal and the PDF."""

import math
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from losses.verification.types import Counts, ExampleResult, FigureResult, Manual
from reports.common.notation import DASH, MINUS, fixed, unit_text

KEY = [
    ("Source", "The value as its source prints it. It is a published calculation unless the row says otherwise."),
    ("Difference", "Ours less the source's, or less the corrected value where there is one."),
    ("Tolerance", "Half a unit of the source's last place, unless a note gives the reason for more."),
    ("Corrected", "The source errs, rounds or simplifies. Both numbers are shown, and a note gives the reason."),
    ("Measured", "A test result, held to a stated band. It shows how good the method is, not how exact the program."),
    ("Second-hand", "Taken from a work that quotes the source."),
    ("Closed form, independent program", "Not published in print: worked out by algebra, or by another program."),
]
#: Key, heading and width of the columns that follow a figure's name, in text of fixed pitch.
COLUMNS = [
    ("published", "Source", 9),
    ("corrected", "Corrected", 9),
    ("ours", "Ours", 10),
    ("difference", "Difference", 10),
    ("percent", "%", 7),
    ("tolerance", "Tolerance", 9),
    ("verdict", "Result", 9),
]


def manual_context(manual: Manual) -> dict[str, Any]:
    """The context of the templates: the manual, with its examples numbered and its figures as text."""
    sources: list[dict[str, Any]] = [
        {**source, "examples": [_example(example, f"{n}.{m}") for m, example in enumerate(source["examples"], 1)]}
        for n, source in enumerate(manual["sources"], 1)
    ]
    misses = [example for source in sources for example in source["examples"] if not example["passed"]]
    summary = {"verdict": _verdict(manual["counts"]), "caveat": _caveat(manual["counts"]), "misses": misses}
    return {**manual, **summary, "sources": sources, "key": KEY}


def _verdict(counts: Counts) -> str:
    if counts["missed"]:
        verb = "is" if counts["missed"] == 1 else "are"
        return f"{counts['missed']} of {counts['figures']} figures {verb} outside tolerance."
    return f"All {counts['figures']} figures are within tolerance."


def _caveat(counts: Counts) -> str:
    return (
        f"Figures held to a corrected value, not the printed one: {counts['corrected']}. "
        f"Held to a band about a measurement: {counts['measured']}."
    )


def _example(example: ExampleResult, number: str) -> dict[str, Any]:
    """A note that several figures share is printed once."""
    notes = list(dict.fromkeys(filter(None, map(_note, example["figures"]))))
    rows = [_row(figure) for figure in example["figures"]]
    for row, note in zip(rows, map(_note, example["figures"]), strict=True):
        row["mark"] = f"({notes.index(note) + 1})" if note else ""
        name = ", ".join(filter(None, [row["label"], row["unit"]]))
        member = f"member\u00a0{row['member']}" if len(example["documents"]) > 1 else ""
        tags = ", ".join(filter(None, ["" if row["standing"] in row["label"] else row["standing"], member]))
        row["name"] = " ".join(filter(None, [name, tags and f"[{tags}]", row["mark"]]))
        row["columns"] = _columns(row)
    heading = _columns({key: heading for key, heading, _ in COLUMNS})
    return {**example, "number": number, "heading": heading, "rows": rows, "notes": notes}


def _columns(cells: Mapping[str, object]) -> str:
    return "  ".join(f"{cells[key]:>{width}}" for key, _, width in COLUMNS)


def _note(figure: FigureResult) -> str:
    return " ".join(filter(None, [figure["note"], figure["error"]]))


def _row(figure: FigureResult) -> dict[str, Any]:
    """Ours has one place more than the source prints, and enough to be judged against the tolerance."""
    target = (figure["corrected"] or figure["published"]).replace(",", "").replace(MINUS, "-")
    tolerance = figure["tolerance"]
    difference = figure["difference"]
    needed = -math.floor(math.log10(tolerance)) if tolerance else 0
    places = max(0, 1 - int(Decimal(target).as_tuple().exponent), needed)
    standing = "" if figure["standing"] == "published" else figure["standing"]
    verdict = "In band" if standing == "measured" else "Corrected" if figure["corrected"] else "Agrees"
    return {
        "label": figure["label"],
        "standing": standing,
        "member": figure["document"] + 1,
        "unit": unit_text(figure["unit"]),
        "published": _as_printed(figure["published"]),
        "corrected": _as_printed(figure["corrected"] or ""),
        "ours": fixed(figure["ours"], places),
        "difference": _signed(difference, places),
        "percent": _signed(figure["percent"], 2),
        "tolerance": f"±{Decimal(f'{tolerance:.3g}'):f}",
        "verdict": verdict if figure["passed"] else "MISS",
        "passed": figure["passed"],
    }


def _as_printed(text: str) -> str:
    return text.replace(",", "").replace("-", MINUS)


def _signed(value: float | None, places: int) -> str:
    if value is None:
        return DASH
    return ("+" if round(value, places) > 0 else "") + fixed(value, places)
