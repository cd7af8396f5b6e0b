"""The members that reach each limit."""

import math

from harness.large_members import (
    aged,
    beam,
    changed_to_polygon,
    changing,
    curved,
    draped,
    heated,
    hinged,
    loaded_in_turn,
    on_columns,
    on_props,
    places,
    polygon,
    positions,
    pulls,
    restressed,
    spliced,
    staged,
    tapered,
    tendon,
    tested,
)

#: Members that fill several lists at once at a size of 199, each with a method that it taxes.
STAGED = [
    (on_props, "time-step"),
    (on_props, "en-1992"),
    (spliced, "en-1992"),
    (restressed, "immediate"),
    (loaded_in_turn, "time-step"),
]

#: By the rows of the table in docs/limits.md: the member of that size, and the path that its refusal names.
MEMBERS = {
    "Tendons, counting each one's `number`": (
        lambda n: beam(tendons=[tendon(number=100)] * (n // 100) + [tendon()] * (n % 100)),
        "tendons",
    ),
    "Different positions in profiles, loads and `report_at`": (lambda n: positions(n, 10), "tendons"),
    "Those positions times the entries in `tendons`": (lambda n: positions(math.ceil(n / 200), 200), "tendons"),
    "Different ages at which something happens": (aged, "tendons"),
    "Those ages times the supports": (
        lambda n: beam("immediate", supports=places(125), loads=staged(math.ceil(n / 125) - 1)),
        "loads",
    ),
    "Ages at which supports or joints change, times the number of joints and of reactions. "
    "A column has three reactions.": (lambda n: changing(math.ceil(n / 100)), "supports"),
    "A name": (lambda n: beam(name="B" * n), "name"),
    "A quantity with its unit": (lambda n: beam(length="20." + "0" * (n - 5) + " m"), "length"),
    "Entries in `supports`": (lambda n: beam(supports=places(n)), "supports"),
    "Entries in `joints`": (hinged, "joints"),
    "Entries in `section_changes`": (tapered, "section_changes"),
    "Entries in `plan`": (curved, "plan"),
    "Entries in `supports[].columns`": (on_columns, "supports[0].columns"),
    "Entries in `section_changes[].section.points`": (
        lambda n: changed_to_polygon(points=n),
        "section_changes[0].section.points",
    ),
    "Entries in `section_changes[].section.voids`": (
        lambda n: changed_to_polygon(voids=n),
        "section_changes[0].section.voids",
    ),
    "Entries in `section_changes[].section.voids[]`": (
        lambda n: changed_to_polygon(voids=1, void_points=n),
        "section_changes[0].section.voids[0]",
    ),
    "Entries in `tendons[].restressing`": (
        lambda n: beam("time-step", tendons=[tendon(restressing=pulls(n))]),
        "tendons[0].restressing",
    ),
    "Entries in `tendons[].drape.ends`": (lambda n: draped(1, ends=["400 mm"] * n), "tendons[0].drape.ends"),
    "Entries in `tendons[].drape.low`": (lambda n: draped(n, low=["400 mm"] * n), "tendons[0].drape.low"),
    "Entries in `tendons[].drape.high`": (lambda n: draped(n + 1, high=["400 mm"] * n), "tendons[0].drape.high"),
    "Entries in `tendons`": (lambda n: beam(tendons=[tendon()] * n), "tendons"),
    "Entries in `loads`": (
        lambda n: beam(loads=[{"kind": "live", "point": "1 kN", "at": x} for x in places(n)]),
        "loads",
    ),
    "Entries in `rebar`": (
        lambda n: beam("en-1992", rebar=[{"area": "50 mm2", "y": "60 mm", "modulus": "200 GPa"}] * n),
        "rebar",
    ),
    "Entries in `report_at`": (lambda n: beam(report_at=places(n)), "report_at"),
    "Entries in `section.points`": (polygon, "section.points"),
    "Entries in `section.voids`": (lambda n: polygon(voids=n), "section.voids"),
    "Entries in `section.voids[]`": (lambda n: polygon(voids=1, void_points=n), "section.voids[0]"),
    "Entries in `tendons[].profile`": (lambda n: beam(tendons=[tendon(n)]), "tendons[0].profile"),
    "Entries in `loads[].moments`": (
        lambda n: beam(loads=[{"kind": "permanent", "moments": [[x, "9 kN*m"] for x in places(n)]}]),
        "loads[0].moments",
    ),
    "Entries in `given.relaxation`": (
        lambda n: beam("en-1992", given={"relaxation": [[x, "40 MPa"] for x in places(n)]}),
        "given.relaxation",
    ),
    "Entries in `method.heat_curing`": (heated, "method.heat_curing"),
    "Entries in `method.model.creep_tests`": (tested, "method.model.creep_tests"),
    "Entries in `method.model.shrinkage_tests`": (
        lambda n: tested(shrinkage=n),
        "method.model.shrinkage_tests",
    ),
}
