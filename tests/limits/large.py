"""Members with any number of one thing."""

import math
from itertools import pairwise

from tests.losses.generated import generated

LENGTH = 20_000  # mm


def beam(method="aci-423", **changes):
    return (
        generated(1, method)
        | {
            "length": f"{LENGTH} mm",
            "supports": ["0 mm", f"{LENGTH} mm"],
            "section": {"shape": "rectangle", "width": "1000 mm", "depth": "1200 mm"},
            "tendons": [tendon()],
            "loads": [{"kind": "permanent", "line": "5 kN/m", "age": "60 d"}],
        }
        | changes
    )


def places(count, shift=0.0):
    """From end to end. `shift` moves the inner ones by that share of their spacing."""
    return [f"{LENGTH * (step + shift * (0 < step < count - 1)) / (count - 1):.4f} mm" for step in range(count)]


def tendon(points=2, shift=0.0, **changes):
    return {
        "system": "bonded",
        "steel": {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195000 MPa"},
        "area": "2 mm2",
        "jacking_stress": 0.7,
        "profile": [{"x": x, "y": "400 mm"} for x in places(points, shift)],
        "friction": {"mu": 0.2, "wobble": "0.002 /m"},
        "anchor_set": "6 mm",
    } | changes


def staged(count):
    """Loads that each come on at an age of their own."""
    return [{"kind": "permanent", "point": "1 kN", "at": x, "age": f"{400 + n} d"} for n, x in enumerate(places(count))]


def ring(count, radius, z=0.0):
    angles = [2 * math.pi * step / count for step in range(count)]
    return [[f"{z + radius * math.sin(a):.5f} mm", f"{600 - radius * math.cos(a):.5f} mm"] for a in angles]


def polygon(points=8, voids=0, void_points=4):
    holes = [ring(void_points, 5, 15 * place - 400) for place in range(voids)]
    return beam(section={"shape": "polygon", "points": ring(points, 600), "voids": holes})


def positions(count, tendons):
    """Beside the ends, no two tendons share a position."""
    inner, spare = divmod(count - 2, tendons)
    return beam(tendons=[tendon(2 + inner + (n < spare), (n + 1) / (tendons + 1.37) / 2) for n in range(tendons)])


def tested(creep=8, shrinkage=8):
    model = {
        "name": "measured",
        "creep_tests": [["7 d", f"{day} d", 2 * day**0.6 / (10 + day**0.6)] for day in range(1, creep + 1)],
        "shrinkage_tests": [[f"{day} d", 6e-4 * day / (35 + day)] for day in range(1, shrinkage + 1)],
    }
    return beam() | {"method": {"name": "time-step", "model": model}}


def heated(count):
    strands = {
        key: value for key, value in tendon(system="pretensioned").items() if key not in ("friction", "anchor_set")
    }
    return beam(tendons=[strands]) | {"method": {"name": "en-1992", "heat_curing": [["0.01 d", "50 C"]] * count}}


def piece(ends):
    """A tendon that is too short to be seated."""
    return tendon(anchor_set="0 mm") | {"profile": [{"x": x, "y": "400 mm"} for x in ends]}


def hinged(count):
    """A joint beside a fixed end, and one over each inner support."""
    first, *others = places(min(count, 200) + 1)
    joints = [{"at": x, "until_age": "28 d"} for x in ("50 mm", *places(count + 1)[1:-1])]
    supports = [{"at": first, "rotational_stiffness": "fixed"}, *others]
    return beam(supports=supports, joints=joints, tendons=[piece([first, "50 mm"])])


def tapered(count, method="aci-423"):
    changes = [
        {"x": x, "curve": "straight", "section": {"depth": f"{1200 + place % 2} mm"}}
        for place, x in enumerate(places(count + 1)[1:])
    ]
    return beam(method, section_changes=changes)


def changed_to_polygon(**sizes):
    return beam(section_changes=[{"x": "10 m", "section": polygon(**sizes)["section"]}])


def curved(count):
    return beam(plan=[{"from": start, "to": end, "radius": "500 m"} for start, end in pairwise(places(count + 1))])


def on_columns(count):
    column = {"diameter": "300 mm", "height": "4 m", "far_end": "pinned"}
    return beam(supports=[{"at": x, "columns": [column] * count} for x in places(2)])


def pulls(count, first=30.0):
    return [{"age": f"{first + pull:g} d", "jacking_stress": 0.7} for pull in range(count)]


def draped(spans, **heights):
    line = {key: value for key, value in tendon().items() if key != "profile"}
    drape = {"ends": "400 mm", "low": "400 mm", "high": "400 mm"} | heights
    return beam(supports=places(min(spans, 200) + 1), tendons=[line | {"drape": drape}])


def on_props(count, method):
    """Each prop has all three springs, and arrives, settles and leaves at ages of its own."""
    springs = {"rotational_stiffness": "1e4 kN*m", "horizontal_stiffness": "1e3 kN/m", "vertical_stiffness": "1e6 kN/m"}
    left, *inner, right = places(count + 2)
    props = [
        {"at": x, "from_age": f"{20 + n} d", "settlement_age": f"{300 + n} d", "until_age": f"{600 + n} d"}
        | {"settlement": "0.01 mm", **springs}
        for n, x in enumerate(inner)
    ]
    return beam(method, supports=[left, *props, right], loads=staged(count))


def spliced(count, method):
    """Each joint closes at an age of its own, each piece has its own tendon, and the section changes in each."""
    supports = places(count + 2)
    return tapered(2 * count, method) | {
        "supports": supports,
        "joints": [{"at": x, "until_age": f"{20 + n} d"} for n, x in enumerate(supports[1:-1])],
        "tendons": [piece(ends) for ends in pairwise(supports)],
        "loads": [{"kind": "live", "line": "5 kN/m"}, *staged(count)],
    }


def restressed(count, method):
    """Each tendon is pulled ten times more and then removed, at ages of its own."""
    temporary = [tendon(restressing=pulls(10, 30 + 10 * n), removed_age=f"{3000 + n} d") for n in range(count)]
    return beam(method, tendons=[tendon(), *temporary])


def aged(count):
    """Transfer, 200 loads and further pulls make so many ages."""
    full, rest = divmod(count - 201, 10)
    tendons = [tendon(restressing=pulls(10 if n < full else rest, 30 + 10 * n)) for n in range(full + 1)]
    return beam("immediate", tendons=tendons, loads=staged(200))


def changing(count):
    """100 supports, of which all but the outer two arrive at ages of their own. Some leave, to make so many changes."""
    left, *inner, right = places(100)
    leaving = [{"until_age": f"{200 + n} d"} if n < count - 98 else {} for n in range(98)]
    props = [{"at": x, "from_age": f"{20 + n} d"} | leaving[n] for n, x in enumerate(inner)]
    return beam("immediate", supports=[left, *props, right])


def loaded_in_turn(count, method):
    return beam(method, supports=places(count + 2), loads=staged(count))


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
