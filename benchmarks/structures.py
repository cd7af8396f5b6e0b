"""The staged members and frames that are measured."""

from typing import Any

import numpy as np

from benchmarks import peer, peer_structures
from benchmarks.members import continuous
from losses.result.types import MemberResult

Json = dict[str, Any]

_STRAND = {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195000 MPa"}
_MATERIALS = {
    "units": "si",
    "concrete": {"strength": "45 MPa", "strength_at_transfer": "32 MPa", "unit_weight": "25 kN/m3"},
    "humidity": 70,
    "ages": {"curing_ends": "3 d", "transfer": "7 d", "final": "25000 d"},
}


def made_continuous(steps: int) -> Json:
    """The member of `peer_structures.made_continuous`."""
    document = continuous(steps)
    [strands] = document["tendons"]
    left, middle, right = ({"x": x, "y": f"{peer.STEEL_Y} mm"} for x in document["supports"])
    return document | {
        "name": "Made continuous",
        "joints": [{"at": middle["x"], "until_age": f"{peer_structures.JOINED} d"}],
        "tendons": [strands | {"profile": [left, middle]}, strands | {"name": "T2", "profile": [middle, right]}],
    }


def tapered_frame(steps: int) -> Json:
    """The member of `peer_structures.tapered_frame`."""
    document = continuous(steps)
    [strands] = document["tendons"]
    places = document["supports"]
    first, *later = ({"depth": f"{depth} mm"} for depth in peer_structures.DEPTHS)
    return document | {
        "name": "Tapered frame",
        "section": document["section"] | first,
        "section_changes": [
            {"x": x, "curve": "straight", "section": section} for x, section in zip(places[1:], later, strict=True)
        ],
        "supports": [
            {"at": x, "rotational_stiffness": f"{turning / 1e6} kN*m", "horizontal_stiffness": f"{sliding} kN/m"}
            for x, (turning, sliding) in zip(places, peer_structures.COLUMNS, strict=True)
        ],
        "tendons": [strands | {"profile": [{"x": f"{x} mm", "d": f"{d} mm"} for x, d in peer_structures.TENDON]}],
    }


def finals(result: MemberResult) -> peer_structures.Finals:
    """What the peer reports of either member above, in its units and at its stations."""
    x = np.array(result["x"])
    stations = [int(np.abs(x - place).argmin()) for place in np.linspace(0, x[-1], 41)]
    last = result["stages"][-1]
    # Both members are rectangles of the peer's width, and the girder has one depth.
    bending = (np.array(last["concrete"]["top"]) - last["concrete"]["bottom"]) * peer.WIDTH * peer.DEPTH**2 / 12
    moment = bending + 1e3 * np.array(last["force"]) * (peer.DEPTH / 2 - peer.STEEL_Y)
    return peer_structures.Finals(
        loss=np.array(result["combined"]["losses"]["total"])[stations],
        deflection=np.array(last["deflection"])[stations],
        reactions=1e3 * np.array(last["reactions"]),
        moments=1e6 * np.array(last["support_moments"]) if "support_moments" in last else moment[stations[20:21]],
        horizontal_reactions=1e3 * np.array(last.get("horizontal_reactions", [0, 0, 0])),
    )


def spliced(splices: int, method: str) -> Json:
    """A girder of two 42 m spans, in which each splice brings five stages.

    Its joint closes and its tower leaves. Then a prop arrives beside it, a load comes on, and the prop leaves.
    """
    length = 84.0
    supports: list[Json] = [{"at": f"{x} m"} for x in (0.0, length / 2, length)]
    joints = []
    loads: list[Json] = [{"kind": "live", "line": "10 kN/m"}]
    piece = (length - 16) / splices
    for place in range(splices):
        x = 8 + piece * (place + 0.25)
        at, beside = f"{x:.3f} m", f"{x + piece / 2:.3f} m"
        age = 100 + 4 * place
        joints.append({"at": at, "until_age": f"{20 + place} d"})
        supports.append({"at": at, "until_age": f"{age} d"})
        supports.append({"at": beside, "from_age": f"{age + 1} d", "until_age": f"{age + 3} d"})
        loads.append({"kind": "permanent", "point": f"{200 / splices:g} kN", "at": beside, "age": f"{age + 2} d"})
    strands = {"system": "pretensioned", "steel": _STRAND, "area": "600 mm2", "jacking_stress": 0.7}
    return _MATERIALS | {
        "method": {"name": method},
        "length": f"{length} m",
        "section": {"shape": "rectangle", "width": "500 mm", "depth": "2000 mm"},
        "supports": sorted(supports, key=lambda support: float(support["at"].removesuffix(" m"))),
        "joints": joints,
        "tendons": [
            strands | {"profile": [{"x": x, "e": "0 mm"} for x in ("0 m", "8 m")]},
            _draped("bonded", 5000, ends=1000, low=200, high=1800) | {"age": "90 d"},
        ],
        "loads": loads,
    }


def floor(spans: int, method: str) -> Json:
    """A strip of floor with spans of 8 m, with a drop panel and a column at each inner support."""
    column = {"depth": "300 mm", "width": "300 mm", "height": "4 m", "far_end": "pinned"}
    panels = [
        {"x": f"{8 * support + side} m", "section": {"depth": depth}}
        for support in range(1, spans)
        for side, depth in ((-1.2, "320 mm"), (1.2, "220 mm"))
    ]
    return _MATERIALS | {
        "method": {"name": method},
        "length": f"{8 * spans} m",
        "section": {"shape": "rectangle", "width": "6000 mm", "depth": "220 mm"},
        "section_changes": panels,
        "supports": [{"at": f"{8 * support} m", "columns": [column]} for support in range(spans + 1)],
        "tendons": [_draped("unbonded", 2400, ends=110, low=40, high=280)],
        "loads": [{"kind": "permanent", "line": "9 kN/m", "age": "60 d"}, {"kind": "live", "line": "15 kN/m"}],
    }


def _draped(system: str, area: float, **heights: float) -> Json:
    return {
        "system": system,
        "steel": _STRAND,
        "area": f"{area} mm2",
        "jacking_stress": 0.75,
        "drape": {name: f"{height} mm" for name, height in heights.items()},
        "friction": {"mu": 0.05, "wobble": "0.0005 /m"},
        "anchor_set": "6 mm",
        "jacking": "both",
    }
