"""The tables of a result: by tendon, and of checks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from reports.common.notation import DASH, decimals_for, fixed, listed, quantity, significant, trimmed, unit_text

Result = Mapping[str, Any]

MOST_TURNS = 12


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str = ""

    @property
    def headings(self) -> list[tuple[str, str]]:
        """Each column's label and its share of the width in percent, by its longest text. A label may wrap."""
        needs = [
            4 + min(40, max(len(label) * 0.6, *(len(row[index]) for row in self.rows)))
            for index, label in enumerate(self.columns)
        ]
        return [(label, f"{100 * need / sum(needs):.2f}") for label, need in zip(self.columns, needs, strict=True)]


@dataclass(frozen=True)
class CheckRow:
    name: str
    clause: str
    x: str
    value: str
    limit: str
    passed: bool


def elongations(result: Result) -> Table | None:
    """What the stressing crew needs, for each tendon that is stressed against the concrete or has an elongation."""
    tendons, units = result["tendons"], result["units"]
    columns: dict[str, list[float | None]] = {}
    for key, label, unit in (
        ("elongation", "Elongation", units["length"]),
        ("elongation_from_datum", "From datum", units["length"]),
        ("set_length", "Set reaches", units["position"]),
    ):
        if key == "elongation_from_datum" and all(t.get(key) in (None, t["elongation"]) for t in tendons):
            continue
        for side in ("left", "right"):
            columns[f"{label}, {side} ({unit})"] = [(t.get(key) or {}).get(side) or None for t in tendons]
    note = "Elongation is that of one tendon at the jack, before seating."
    return _by_tendon("Elongation", result, columns, note)


def tendon_tables(result: Result) -> list[Table]:
    return [table for table in (elongations(result), *stressing_tables(result), _measured(result)) if table]


def stressing_tables(result: Result) -> list[Table]:
    tendons, units = result["tendons"], result["units"]
    further = {
        f"Over-tension ({units['stress']})": [_largest(t.get("over_tension")) for t in tendons],
        f"Loss from bending, largest ({units['stress']})": [_extreme(t.get("bending_change")) for t in tendons],
        f"Shim ({units['length']})": [_largest(t.get("shim")) for t in tendons],
        f"Greatest gain under live load ({units['stress']})": [_largest(t.get("live_load_gain")) for t in tendons],
    }
    shim = "Where an anchorage takes shims, they make up the elongation and the shortening of the concrete."
    bending = "The loss from bending at transfer is no further loss; a gain is negative."
    tables = [
        _by_tendon(
            "Stressing and service",
            result,
            further,
            "Over-tension is the extra jacking stress that would cancel the tendon's mean elastic shortening."
            + (f" {shim}" if any(tendon.get("shim") for tendon in tendons) else "")
            + (f" {bending}" if any(tendon.get("bending_change") for tendon in tendons) else ""),
        ),
        _in_turn(result),
        _hand_formulas(result),
    ]
    return [table for table in tables if table]


def _in_turn(result: Result) -> Table | None:
    """None unless some tendon is followed by another."""
    turns = [(tendon["name"], tendon.get("over_tension_in_turn") or []) for tendon in result["tendons"]]
    values = [value for _, own in turns for value in own]
    if not any(values):
        return None
    decimals, rows = decimals_for(values), []
    for name, own in turns:
        texts = [fixed(value, decimals) for value in own]
        if own:
            rows.append((name, "; ".join(texts if len(own) <= MOST_TURNS else [*texts[:2], "…", texts[-1]])))
    note = (
        "The extra jacking stress that makes up for the tendons jacked later; identical tendons in their order. "
        "The losses and checks do not count on it: check a raised jacking stress against its limit."
    )
    return Table("Over-tension in turn", ["Tendon", f"Over-tension ({result['units']['stress']})"], rows, note)


def _hand_formulas(result: Result) -> Table | None:
    found, units = [tendon.get("friction_formulas") for tendon in result["tendons"]], result["units"]
    columns = {
        f"{label} ({units[kind]})": [row[group][key] if row else None for row in found]
        for group, key, label, kind in (
            ("far_stress", "exact", "Far stress, exact", "stress"),
            ("far_stress", "linear", "Far stress, linear", "stress"),
            ("elongation", "exact", "Elongation, exact", "length"),
            ("elongation", "constant_curvature", "By constant curvature", "length"),
            ("elongation", "mean_of_ends", "By mean of ends", "length"),
            ("elongation", "no_friction", "Without friction", "length"),
        )
    }
    note = "For the first jack, before seating. For comparison only: the calculation uses the exact values."
    return _by_tendon("Friction by hand formulas", result, columns, note)


def _measured(result: Result) -> Table | None:
    measured = [tendon.get("measured") or {} for tendon in result["tendons"]]
    site = {
        "Deviation (%)": [None if m.get("deviation") is None else 100 * m["deviation"] for m in measured],
        "Friction that explains it (× design)": [m.get("friction_factor") for m in measured],
        f"Least stress with that friction ({result['units']['stress']})": [m.get("least_stress") for m in measured],
    }
    return _by_tendon("Measured elongation", result, site, "The deviation is that of both ends together.")


def member_figures(result: Result) -> list[tuple[str, str]]:
    units, section = result["units"], result["geometry"]["section"]
    figures = [
        ("Area", section.get("area"), units["area"]),
        ("Second moment of area", section.get("inertia"), units["inertia"]),
        ("Centroid above soffit", section.get("centroid"), units["length"]),
        ("Volume / surface", section.get("volume_to_surface"), units["length"]),
    ]
    return [(label, quantity(value, unit)) for label, value, unit in figures if value is not None]


def member_outcomes(result: Result) -> list[tuple[str, str]]:
    figures = [
        ("Final shortening of the member", result.get("shortening"), result["units"]["length"]),
        ("Least factor against cracking", result.get("cracking_factor"), ""),
    ]
    return [(label, quantity(value, unit)) for label, value, unit in figures if value is not None]


def check_rows(result: Result) -> list[CheckRow]:
    rows = []
    for check in result["checks"]:
        value, limit, unit = check["value"], check["limit"], unit_text(check.get("unit"))
        # A failure must never print as two equal numbers.
        figures = next((n for n in range(4, 9) if check["passed"] or significant(value, n) != significant(limit, n)), 9)
        sign = "≥" if check.get("sense") == "min" else "≤"
        x = DASH if check.get("x") is None else trimmed(check["x"], 4)
        shown = f"{significant(value, figures)} {unit}", f"{sign} {significant(limit, figures)} {unit}"
        rows.append(CheckRow(check["name"], check["clause"], x, *shown, check["passed"]))
    return rows


def _largest(value: float | list[float | None] | None) -> float | None:
    return max((v for v in value if v is not None), default=None) if isinstance(value, list) else value


def _extreme(values: list[float | None] | None) -> float | None:
    return max((value for value in values or [] if value is not None), key=abs, default=None)


def _by_tendon(title: str, result: Result, columns: Mapping[str, Sequence[float | None]], note: str) -> Table | None:
    """Columns that are empty for every tendon are left out, and so is a table without any. Equal rows become one."""
    kept = {label: values for label, values in columns.items() if any(value is not None for value in values)}
    if not kept:
        return None
    texts = [[fixed(value, decimals_for(values)) for value in values] for values in kept.values()]
    names = [tendon["name"] for tendon in result["tendons"]]
    owners: dict[tuple[str, ...], list[str]] = {}
    for name, row in zip(names, zip(*texts, strict=True), strict=True):
        owners.setdefault(row, []).append(name)
    return Table(title, ["Tendon", *kept], [(listed(whose), *row) for row, whose in owners.items()], note)
