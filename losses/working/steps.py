"""The recorded lines, printed at chosen stations."""

import math
from collections.abc import Sequence

from losses.arrays import Array
from losses.result.types import Step, StepColumn, StepTable
from losses.units.kinds import POSITION
from losses.working.record import Line, Table, Working
from losses.working.sources import Sources
from losses.working.terms import Symbol, Term, View

FIGURES = 4


def steps(work: Working, x: Array, stations: Sequence[int], sources: Sources) -> list[Step]:
    """The working at each of these stations, and then the lines that have a station of their own.

    Lines that hold everywhere are printed once, with the first station.
    """
    shared = _without_repeats([line for line in work.lines if line.placement.station is None])
    placed = [
        (line, tendons, station)
        for place, station in enumerate(stations)
        for line, tendons in shared
        if (place == 0 if line.everywhere else line.where is None or line.where[station])
    ]
    for line in work.lines:
        if line.placement.station is not None:
            placed.append((line, [] if line.tendon is None else [line.tendon], line.placement.station))
    printed = []
    for line, tendons, station in placed:
        at = x[station] if line.placement.x is None else line.placement.x
        position = float(f"{at / POSITION.size(work.system):.12g}")
        printed.append(_step(line, View(work.system, station, FIGURES), position, tendons, sources))
    return printed


def _without_repeats(lines: Sequence[Line]) -> list[tuple[Line, list[int]]]:
    """Each line with the tendons that it stands for. A symbol that has one value throughout is printed once."""
    meanings: dict[str, set[object]] = {}
    for line in lines:
        plain = line.everywhere and not line.table
        meanings.setdefault(line.symbol.name, set()).add((float(line.symbol.value), line.title) if plain else id(line))
    kept: dict[object, tuple[Line, list[int]]] = {}
    for line in lines:
        name = line.symbol.name
        _, tendons = kept.setdefault(name if len(meanings[name]) == 1 else id(line), (line, []))
        tendons += [] if line.tendon is None else [line.tendon]
    return list(kept.values())


def _step(line: Line, view: View, x: float, tendons: list[int], sources: Sources) -> Step:
    symbol = line.symbol
    reference, source = sources.cite(line.reference)
    step: Step = {
        "symbol": symbol.name,
        "title": line.title,
        "reference": reference,
        "group": line.group,
        "tendon": line.tendon,
        "kind": line.kind,
        "x": x,
        "everywhere": line.everywhere,
        "value": float(view.pick(symbol.value)) / symbol.kind.size(view.system) + 0.0,
        "text": symbol.number(View(view.system, view.station, 6) if line.kind == "given" else view),
        "unit": symbol.kind.unit(view.system),
    }
    notes = [line.note(view) if callable(line.note) else line.note]
    if line.term is not None:
        step["formula"] = line.term.write(View(view.system, view.station))[0]
        step["substituted"] = line.term.write(_enough_figures(line.term, symbol, view))[0]
        units = dict.fromkeys(line.term.bare_units(view))
        if units and set(units) - {"d"}:
            notes.append(f"Bare numbers are in {' and '.join('inches' if unit == 'in' else unit for unit in units)}.")
    if note := " ".join(filter(None, notes)):
        step["note"] = note
    if line.table is not None:
        step["table"] = _table(line.table, view)
    step["tendons"] = tendons
    step["section"] = line.placement.section
    if line.placement.check is not None:
        step["check"] = line.placement.check
    if source is not None:
        step["source"] = source
    return step


def _enough_figures(term: Term, result: Symbol, view: View) -> View:
    """The fewest figures in the substituted numbers with which a calculator gives the printed result."""
    wanted, exact = result.number(view), float(view.pick(result.value))
    for digits in range(FIGURES, 15):
        trial = View(view.system, view.station, digits)
        try:
            worked = float(term.as_printed(trial))
            # A result that lies on a rounding tie is as right one way as the other.
            if result.kind.number(worked, view.system, FIGURES) == wanted or math.isclose(worked, exact, rel_tol=1e-8):
                return trial
        except (ArithmeticError, TypeError):  # a rounded number left the formula's domain
            continue
    return trial


def _table(table: Table, view: View) -> StepTable:
    columns: list[StepColumn] = [
        {"label": label, "unit": kind.unit(view.system) if kind and not table.bare_headings else ""}
        for label, kind in table.columns
    ]
    rows = [
        [
            cell if kind is None or isinstance(cell, str) else kind.number(float(view.pick(cell)), view.system)
            for cell, (_, kind) in zip(row, table.columns, strict=True)
        ]
        for row in table.rows
    ]
    return {"columns": columns, "rows": rows}
