"""Members with any number of one thing, for the tests of the limits and for the benchmarks."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, TypeAlias

Part: TypeAlias = dict[str, Any]

LENGTH = 20_000  # mm


def beam(method: str = "aci-423", **changes: Any) -> Part:
    return {
        "units": "si",
        "method": {"name": method},
        "length": f"{LENGTH} mm",
        "supports": ["0 mm", f"{LENGTH} mm"],
        "section": {"shape": "rectangle", "width": "1000 mm", "depth": "1200 mm"},
        "concrete": {"strength": "56 MPa", "strength_at_transfer": "34 MPa", "unit_weight": "25 kN/m3"},
        "humidity": 75,
        "ages": {"curing_ends": "3 d", "transfer": "7 d", "final": "18250 d"},
        "tendons": [tendon()],
        "loads": [{"kind": "permanent", "line": "5 kN/m", "age": "60 d"}],
    } | changes


def places(count: int, shift: float = 0.0) -> list[str]:
    """From end to end. `shift` moves the inner ones by that share of their spacing."""
    return [f"{LENGTH * (step + shift * (0 < step < count - 1)) / (count - 1):.4f} mm" for step in range(count)]


def tendon(points: int = 2, shift: float = 0.0, **changes: Any) -> Part:
    return {
        "system": "bonded",
        "steel": {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195000 MPa"},
        "area": "2 mm2",
        "jacking_stress": 0.7,
        "profile": [{"x": x, "y": "400 mm"} for x in places(points, shift)],
        "friction": {"mu": 0.2, "wobble": "0.002 /m"},
        "anchor_set": "6 mm",
    } | changes


def staged(count: int) -> list[Part]:
    """Loads that each come on at an age of their own."""
    return [{"kind": "permanent", "point": "1 kN", "at": x, "age": f"{400 + n} d"} for n, x in enumerate(places(count))]


def ring(count: int, radius: float, z: float = 0.0) -> list[list[str]]:
    angles = [2 * math.pi * step / count for step in range(count)]
    return [[f"{z + radius * math.sin(a):.5f} mm", f"{600 - radius * math.cos(a):.5f} mm"] for a in angles]


def polygon(points: int = 8, voids: int = 0, void_points: int = 4) -> Part:
    holes = [ring(void_points, 5, 15 * place - 400) for place in range(voids)]
    return beam(section={"shape": "polygon", "points": ring(points, 600), "voids": holes})


def positions(count: int, tendons: int) -> Part:
    """Beside the ends, no two tendons share a position."""
    inner, spare = divmod(count - 2, tendons)
    return beam(tendons=[tendon(2 + inner + (n < spare), (n + 1) / (tendons + 1.37) / 2) for n in range(tendons)])


def tested(creep: int = 8, shrinkage: int = 8) -> Part:
    model = {
        "name": "measured",
        "creep_tests": [["7 d", f"{day} d", 2 * day**0.6 / (10 + day**0.6)] for day in range(1, creep + 1)],
        "shrinkage_tests": [[f"{day} d", 6e-4 * day / (35 + day)] for day in range(1, shrinkage + 1)],
    }
    return beam() | {"method": {"name": "time-step", "model": model}}


def heated(count: int) -> Part:
    strands = {
        key: value for key, value in tendon(system="pretensioned").items() if key not in ("friction", "anchor_set")
    }
    return beam(tendons=[strands]) | {"method": {"name": "en-1992", "heat_curing": [["0.01 d", "50 C"]] * count}}


def piece(ends: Sequence[str]) -> Part:
    """A tendon that is too short to be seated."""
    return tendon(anchor_set="0 mm") | {"profile": [{"x": x, "y": "400 mm"} for x in ends]}


def hinged(count: int) -> Part:
    """A joint beside a fixed end, and one over each inner support."""
    first, *others = places(min(count, 200) + 1)
    joints = [{"at": x, "until_age": "28 d"} for x in ("50 mm", *places(count + 1)[1:-1])]
    supports = [{"at": first, "rotational_stiffness": "fixed"}, *others]
    return beam(supports=supports, joints=joints, tendons=[piece([first, "50 mm"])])


def tapered(count: int, method: str = "aci-423") -> Part:
    changes = [
        {"x": x, "curve": "straight", "section": {"depth": f"{1200 + place % 2} mm"}}
        for place, x in enumerate(places(count + 1)[1:])
    ]
    return beam(method, section_changes=changes)


def changed_to_polygon(**sizes: Any) -> Part:
    return beam(section_changes=[{"x": "10 m", "section": polygon(**sizes)["section"]}])


def curved(count: int) -> Part:
    return beam(plan=[{"from": start, "to": end, "radius": "500 m"} for start, end in pairwise(places(count + 1))])


def on_columns(count: int) -> Part:
    column = {"diameter": "300 mm", "height": "4 m", "far_end": "pinned"}
    return beam(supports=[{"at": x, "columns": [column] * count} for x in places(2)])


def pulls(count: int, first: float = 30.0) -> list[Part]:
    return [{"age": f"{first + pull:g} d", "jacking_stress": 0.7} for pull in range(count)]


def draped(spans: int, **heights: Any) -> Part:
    line = {key: value for key, value in tendon().items() if key != "profile"}
    drape = {"ends": "400 mm", "low": "400 mm", "high": "400 mm"} | heights
    return beam(supports=places(min(spans, 200) + 1), tendons=[line | {"drape": drape}])


def on_props(count: int, method: str) -> Part:
    """Each prop has all three springs, and arrives, settles and leaves at ages of its own."""
    springs = {"rotational_stiffness": "1e4 kN*m", "horizontal_stiffness": "1e3 kN/m", "vertical_stiffness": "1e6 kN/m"}
    left, *inner, right = places(count + 2)
    props = [
        {"at": x, "from_age": f"{20 + n} d", "settlement_age": f"{300 + n} d", "until_age": f"{600 + n} d"}
        | {"settlement": "0.01 mm", **springs}
        for n, x in enumerate(inner)
    ]
    return beam(method, supports=[left, *props, right], loads=staged(count))


def spliced(count: int, method: str) -> Part:
    """Each joint closes at an age of its own, each piece has its own tendon, and the section changes in each."""
    supports = places(count + 2)
    return tapered(2 * count, method) | {
        "supports": supports,
        "joints": [{"at": x, "until_age": f"{20 + n} d"} for n, x in enumerate(supports[1:-1])],
        "tendons": [piece(ends) for ends in pairwise(supports)],
        "loads": [{"kind": "live", "line": "5 kN/m"}, *staged(count)],
    }


def restressed(count: int, method: str) -> Part:
    """Each tendon is pulled ten times more and then removed, at ages of its own."""
    temporary = [tendon(restressing=pulls(10, 30 + 10 * n), removed_age=f"{3000 + n} d") for n in range(count)]
    return beam(method, tendons=[tendon(), *temporary])


def aged(count: int) -> Part:
    """Transfer, 200 loads and further pulls make so many ages."""
    full, rest = divmod(count - 201, 10)
    tendons = [tendon(restressing=pulls(10 if n < full else rest, 30 + 10 * n)) for n in range(full + 1)]
    return beam("immediate", tendons=tendons, loads=staged(200))


def changing(count: int) -> Part:
    """100 supports, of which all but the outer two arrive at ages of their own. Some leave, to make so many changes."""
    left, *inner, right = places(100)
    leaving = [{"until_age": f"{200 + n} d"} if n < count - 98 else {} for n in range(98)]
    props = [{"at": x, "from_age": f"{20 + n} d"} | leaving[n] for n, x in enumerate(inner)]
    return beam("immediate", supports=[left, *props, right])


def loaded_in_turn(count: int, method: str) -> Part:
    return beam(method, supports=places(count + 2), loads=staged(count))
