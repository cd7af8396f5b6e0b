"""Runs the examples and sets our values beside the sources', as plain data."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import cache

from losses.calculation import calculate
from losses.errors import InputError
from losses.verification.example import Example, Figure, Run, Source
from losses.verification.sources import sources
from losses.verification.types import CheckedExample, Counts, ExampleResult, FigureResult, Manual, SourceResult
from losses.version import __version__


def verify(chosen: Sequence[Source] | None = None) -> Manual:
    """The manual of the chosen sources, or of all."""
    listed = [_source(source) for source in (sources() if chosen is None else chosen)]
    counts = _counts([example for source in listed for example in source["examples"]])
    return {"engine_version": __version__, "passed": not counts["missed"], "counts": counts, "sources": listed}


def _source(source: Source) -> SourceResult:
    examples: list[ExampleResult] = [{"id": name, **check(example)} for name, example in source.named.items()]
    return {
        "key": source.key,
        "title": source.title,
        "citation": source.citation,
        "note": source.note,
        "counts": _counts(examples),
        "examples": examples,
    }


def _counts(examples: Sequence[CheckedExample]) -> Counts:
    figures = [figure for example in examples for figure in example["figures"]]
    return {
        "examples": len(examples),
        "figures": len(figures),
        "corrected": sum(figure["corrected"] is not None for figure in figures),
        "measured": sum(figure["standing"] == "measured" for figure in figures),
        "missed": sum(not figure["passed"] for figure in figures),
    }


@cache  # neither an example nor the engine changes while the program runs
def check(example: Example) -> CheckedExample:
    """A figure that cannot be calculated is a miss, with the reason."""
    documents = example.documents
    figures = []
    runs: dict[int, Run] = {}
    for figure in example.figures:
        index = documents.index(figure.member or example.member)
        try:
            if index not in runs:
                runs[index] = Run(calculate(documents[index]).to_dict())
            figures.append(_compared(figure, index, figure.ours(runs[index])))
        except (InputError, LookupError, TypeError, ArithmeticError) as error:
            figures.append(_compared(figure, index, None, f"{type(error).__name__}: {error}"))
    passed = all(figure["passed"] for figure in figures)
    return {"title": example.title, "note": example.note, "passed": passed, "figures": figures, "documents": documents}


def _compared(figure: Figure, document: int, ours: float | None, error: str | None = None) -> FigureResult:
    target = Decimal((figure.corrected or figure.printed).replace(",", "").replace("\u2212", "-"))
    tolerance = 10.0 ** int(target.as_tuple().exponent) / 2 if figure.tolerance is None else figure.tolerance
    ours = ours if ours is not None and math.isfinite(ours) else None
    difference = None if ours is None else ours - float(target)
    return {
        "label": figure.label,
        "unit": figure.unit,
        "standing": figure.standing.value,
        "published": figure.printed,
        "corrected": figure.corrected,
        "ours": ours,
        "difference": difference,
        "percent": 100 * difference / abs(float(target)) if difference is not None and target else None,
        "tolerance": tolerance,
        "passed": difference is not None and abs(difference) <= tolerance * (1 + 1e-6),
        "note": figure.note,
        "error": error,
        "document": document,
    }
