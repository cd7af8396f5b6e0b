"""The tables of a result: by tendon, and for the whole member."""

from collections.abc import Callable, Mapping, Sequence

from losses.result.geometry import SectionGeometry
from losses.result.types import ENDS, Ends, FrictionFormulas, MemberResult, Units
from reports.common.curves import Values, has_values
from reports.common.notation import DASH, decimals_for, fixed, listed, quantity
from reports.tables.pulls import pull_tables
from reports.tables.table import Table

MAX_TURNS = 12


def elongations(result: MemberResult, narrow: bool = False) -> Table | None:
    """What the stressing crew needs. Pretensioned steel has no row: its elongation depends on the length of the bed.

    The `narrow` table leaves out how far the set reaches.
    """
    tendons = result["tendons"]
    units = result["units"]
    columns: dict[str, Values] = {}

    def add(label: str, unit: str, values: Sequence[Ends]) -> None:
        for end in ENDS:
            heading = f"{label}, {end}" if label else end.capitalize()
            columns[f"{heading} ({unit})"] = [
                None if tendon["system"] == "pretensioned" else ends[end] or None
                for tendon, ends in zip(tendons, values, strict=True)
            ]

    add("" if narrow else "Elongation", units["length"], [tendon["elongation"] for tendon in tendons])
    if any(tendon["elongation_from_datum"] != tendon["elongation"] for tendon in tendons):
        add("From datum", units["length"], [tendon["elongation_from_datum"] for tendon in tendons])
    if not narrow:
        add("Set reaches", units["position"], [tendon["set_length"] for tendon in tendons])
    note = "Elongation is that of one tendon at the jack, before seating."
    if any("earlier_pulls" in tendon for tendon in tendons):
        note += " A restressed tendon’s is that of its last pull alone."
    return _by_tendon("Elongation", result, columns, note)


def tendon_tables(result: MemberResult) -> list[Table]:
    return [table for table in (elongations(result), *pull_tables(result), _measured(result)) if table]


def stressing_tables(result: MemberResult) -> list[Table]:
    """The textbook's extras, on which no loss or check depends."""
    tables = [_stressing_and_service(result), _in_turn(result), _hand_formulas(result)]
    return [table for table in tables if table]


def _stressing_and_service(result: MemberResult) -> Table | None:
    tendons = result["tendons"]
    units = result["units"]
    # One over-tension is enough: where there is a table of it turn by turn, the mean is left out.
    in_turn = any(any(tendon.get("over_tension_in_turn") or []) for tendon in tendons)
    over_tension = [None if in_turn and t["system"] != "pretensioned" else t["over_tension"] for t in tendons]
    columns: dict[str, Values] = {
        f"Over-tension ({units['stress']})": over_tension,
        f"Loss from bending, largest ({units['stress']})": [_extreme(t.get("bending_change")) for t in tendons],
        f"Shim ({units['length']})": [t["shim"] for t in tendons],
        f"Greatest gain under live load ({units['stress']})": [_largest(t["live_load_gain"]) for t in tendons],
    }
    notes = []
    if has_values(over_tension):
        notes.append("Over-tension is the extra jacking stress that would cancel the tendon's mean elastic shortening.")
    if any(tendon["shim"] for tendon in tendons):
        notes.append("Shims make up the elongation and the shortening of the concrete. Wedges take none.")
    if any(tendon.get("bending_change") for tendon in tendons):
        notes.append("The loss from bending at transfer is no further loss.")
    return _by_tendon("Stressing and service", result, columns, " ".join(notes))


def _in_turn(result: MemberResult) -> Table | None:
    """None unless some tendon is followed by another."""
    turns = [(tendon["name"], tendon.get("over_tension_in_turn") or []) for tendon in result["tendons"]]
    values = [value for _, own in turns for value in own]
    if not any(values):
        return None
    decimals = decimals_for(values)
    rows = []
    for name, own in turns:
        texts = [fixed(value, decimals) for value in own]
        if own:
            rows.append((name, "; ".join(texts if len(own) <= MAX_TURNS else [*texts[:2], "…", texts[-1]])))
    note = (
        "The extra jacking stress that makes up for the tendons jacked later; identical tendons in their order. "
        "The losses and checks do not count on it: check a raised jacking stress against its limit."
    )
    return Table("Over-tension in turn", ["Tendon", f"Over-tension ({result['units']['stress']})"], rows, note)


def _hand_formulas(result: MemberResult) -> Table | None:
    found = [tendon.get("friction_formulas") for tendon in result["tendons"]]
    stress = result["units"]["stress"]
    length = result["units"]["length"]

    def column(read: Callable[[FrictionFormulas], float]) -> Values:
        return [read(formulas) if formulas else None for formulas in found]

    columns = {
        f"Dead-end stress, exact ({stress})": column(lambda by: by["far_stress"]["exact"]),
        f"Dead-end stress, linear ({stress})": column(lambda by: by["far_stress"]["linear"]),
        f"Elongation, exact ({length})": column(lambda by: by["elongation"]["exact"]),
        f"By constant curvature ({length})": column(lambda by: by["elongation"]["constant_curvature"]),
        f"By mean of ends ({length})": column(lambda by: by["elongation"]["mean_of_ends"]),
        f"Without friction ({length})": column(lambda by: by["elongation"]["no_friction"]),
    }
    note = "For the first jack, before seating. For comparison only: the calculation uses the exact values."
    return _by_tendon("Friction by hand formulas", result, columns, note)


def _measured(result: MemberResult) -> Table | None:
    measured = [tendon["measured"] for tendon in result["tendons"]]
    stress = result["units"]["stress"]
    site = {
        "Deviation (%)": [100 * m["deviation"] if m else None for m in measured],
        "Friction that explains it (× design)": [m["friction_factor"] if m else None for m in measured],
        f"Least stress with that friction ({stress})": [m["least_stress"] if m else None for m in measured],
    }
    return _by_tendon("Measured elongation", result, site, "The deviation is that of both ends together.")


def section_figures(section: SectionGeometry, units: Units) -> list[tuple[str, str]]:
    figures = [
        ("Area", section["area"], units["area"]),
        ("Second moment of area", section["inertia"], units["inertia"]),
        ("Centroid above soffit", section["centroid"], units["length"]),
        ("Volume / surface", section["volume_to_surface"], units["length"]),
    ]
    return [(label, quantity(value, unit)) for label, value, unit in figures if value is not None]


def member_outcomes(result: MemberResult) -> list[tuple[str, str]]:
    figures = [
        ("Final shortening of the member", result["shortening"], result["units"]["length"]),
        ("Least factor against cracking", result["cracking_factor"], ""),
    ]
    return [(label, quantity(value, unit)) for label, value, unit in figures if value is not None]


def _largest(values: Values | None) -> float | None:
    return max((value for value in values or [] if value is not None), default=None)


def _extreme(values: Values | None) -> float | None:
    return max((value for value in values or [] if value is not None), key=abs, default=None)


def _by_tendon(title: str, result: MemberResult, columns: Mapping[str, Values], note: str) -> Table | None:
    """Empty columns and rows are left out, and so is a table without any. Equal rows become one."""
    kept = {label: values for label, values in columns.items() if has_values(values)}
    if not kept:
        return None
    texts = [[fixed(value, decimals_for(values)) for value in values] for values in kept.values()]
    names = [tendon["name"] for tendon in result["tendons"]]
    owners: dict[tuple[str, ...], list[str]] = {}
    for name, row in zip(names, zip(*texts, strict=True), strict=True):
        if set(row) != {DASH}:
            owners.setdefault(row, []).append(name)
    return Table(title, ["Tendon", *kept], [(listed(whose), *row) for row, whose in owners.items()], note)
