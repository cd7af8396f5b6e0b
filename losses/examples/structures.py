"""Members with haunches, curves, columns, external tendons or stages of construction."""

from losses.examples.parts import METAL_DUCT, STRAND_SI, Json, example, strands

_OVER_PIER = {"depth": "3400 mm", "bottom_flange_thickness": "500 mm"}
_IN_SPAN = {"depth": "2000 mm", "bottom_flange_thickness": "240 mm"}
_COLUMN = {"depth": "450 mm", "width": "450 mm", "height": "3.6 m", "far_end": "fixed"}
_SLAB = {"shape": "rectangle", "width": "7500 mm", "depth": "220 mm", "volume_to_surface": "110 mm"}
_DROP_PANEL = {
    "shape": "tee",
    "depth": "340 mm",
    "flange_width": "7500 mm",
    "flange_thickness": "220 mm",
    "web_width": "2600 mm",
    "volume_to_surface": "130 mm",
}


def _web_tendon(place: int) -> Json:
    """One of three layers in one of the two webs. The centre of the curve lies on the +z side."""
    layer = place // 2
    web, z = ("Outer", "-2250 mm") if place % 2 else ("Inner", "2250 mm")
    end = {"d": f"{450 + 400 * layer} mm"}
    side = {"d": f"{1200 + 200 * layer} mm"}
    pier = {"d": f"{220 + 200 * layer} mm"}
    middle = {"y": f"{620 - 200 * layer} mm"}
    profile: list[Json] = [
        {"x": "0 m", **end},
        {"x": "13 m", **side, "curve": "parabola-flat-end"},
        {"x": "36 m", **pier, "curve": "reverse", "inflection": 0.75},
        {"x": "65 m", **middle, "curve": "reverse", "inflection": 0.25},
        {"x": "94 m", **pier, "curve": "reverse", "inflection": 0.75},
        {"x": "117 m", **side, "curve": "reverse", "inflection": 0.25},
        {"x": "130 m", **end, "curve": "parabola-flat-start"},
    ]
    return {
        "name": f"{web} {layer + 1}",
        "system": "bonded",
        "steel": STRAND_SI,
        "size": "15.7 mm",
        "count": 27,
        "jacking_stress": 0.75,
        "profile": [point | {"z": z} for point in profile],
        "friction": METAL_DUCT,
        "anchor_set": "6 mm",
        "jacking": "both",
        "duct_diameter": "120 mm",
    }


def _girder_strands(span: int) -> list[Json]:
    """The strands of one of the two girders."""
    start, end = 85 * (span - 1), 85 * span
    return [
        strands(f"Span {span}, straight", 18, (start, 3), (end, 3)),
        strands(f"Span {span}, harped", 8, (start, 46), (start + 34, 8), (end - 34, 8), (end, 46)),
    ]


def _external_tendon(name: str, z: str) -> Json:
    """Beside the web, over two deviators at the third points."""
    heights = {"0 m": "850 mm", "8 m": "100 mm", "16 m": "100 mm", "24 m": "850 mm"}
    return {
        "name": name,
        "system": "external",
        "steel": STRAND_SI,
        "size": "15.7 mm",
        "count": 4,
        "jacking_stress": 0.7,
        "age": "9000 d",
        "order": 2,
        "profile": [{"x": x, "y": y, "z": z} for x, y in heights.items()],
        "friction": {"mu": 0.12, "wobble": "0 /m"},
        "anchor_set": "6 mm",
        "duct_diameter": "63 mm",
    }


STRUCTURES = {
    "haunched-box": example(
        "Haunched box curved in plan, 130 m",
        "Three spans with parabolic haunches on a radius of 350 m, with three grouted tendons in each web.",
        units="si",
        method={"name": "en-1992"},
        exposure="XC4",
        cover="75 mm",
        length="130 m",
        supports=["0 m", "36 m", "94 m", "130 m"],
        section={
            "shape": "box",
            "width": "5000 mm",
            "flange_width": "9000 mm",
            "flange_thickness": "260 mm",
            "web_width": "500 mm",
            **_IN_SPAN,
        },
        section_changes=[
            {"x": "14 m", "section": _IN_SPAN},
            {"x": "36 m", "curve": "parabola-flat-start", "section": _OVER_PIER},
            {"x": "65 m", "curve": "parabola-flat-end", "section": _IN_SPAN},
            {"x": "94 m", "curve": "parabola-flat-start", "section": _OVER_PIER},
            {"x": "116 m", "curve": "parabola-flat-end", "section": _IN_SPAN},
        ],
        plan=[{"from": "0 m", "to": "130 m", "radius": "350 m"}],
        concrete={"strength": "45 MPa", "strength_at_transfer": "35 MPa", "unit_weight": "25 kN/m3"},
        humidity=75,
        ages={"curing_ends": "5 d", "transfer": "14 d", "final": "36500 d"},
        tendons=[_web_tendon(place) for place in range(6)],
        loads=[
            {"name": "Surfacing and parapets", "kind": "permanent", "line": "30 kN/m", "age": "90 d"},
            {"name": "Traffic", "kind": "live", "line": "55 kN/m"},
        ],
    ),
    "made-continuous": example(
        "Two precast spans made continuous, 2 x 85 ft",
        "Type IV girders that are joined over the pier as their deck hardens, with the restraint moment that follows.",
        units="us",
        method={"name": "time-step", "model": {"name": "aashto"}},
        service_iii_factor=1.0,
        cover="1.5 in",
        length="170 ft",
        supports=["0 ft", "85 ft", "170 ft"],
        joints=[{"at": "85 ft", "until_age": "67 d"}],
        section={"shape": "standard", "name": "AASHTO-IV"},
        concrete={
            "strength": "7000 psi",
            "strength_at_transfer": "5500 psi",
            "unit_weight": "150 pcf",
            "curing": "steam",
        },
        deck={
            "width": "84 in",
            "thickness": "8 in",
            "haunch": "1 in",
            "age": "60 d",
            "composite_age": "67 d",
            "concrete": {"strength": "4000 psi", "unit_weight": "150 pcf", "curing": "moist"},
        },
        humidity=70,
        ages={"curing_ends": "1 d", "transfer": "1 d", "final": "27400 d"},
        tendons=[*_girder_strands(1), *_girder_strands(2)],
        loads=[
            {"name": "Barriers and surfacing", "kind": "permanent", "line": "0.3 kip/ft", "age": "120 d"},
            {"name": "Traffic", "kind": "live", "line": "1.0 kip/ft"},
        ],
    ),
    "flat-slab": example(
        "Floor strip with drop panels, 3 x 9 m",
        "A bay of flat slab with columns above and below, and monostrands that are draped span by span.",
        units="si",
        method={"name": "en-1992"},
        exposure="XC1",
        cover="25 mm",
        length="27 m",
        supports=[{"at": f"{x} m", "columns": [_COLUMN, _COLUMN]} for x in (0, 9, 18, 27)],
        section=_DROP_PANEL,
        section_changes=[
            {"x": f"{start + offset} m", "section": section}
            for start in (0, 9, 18)
            for offset, section in ((1.5, _SLAB), (7.5, _DROP_PANEL))
        ],
        concrete={"strength": "35 MPa", "strength_at_transfer": "25 MPa", "unit_weight": "24 kN/m3"},
        humidity=60,
        ages={"curing_ends": "3 d", "transfer": "6 d", "final": "18250 d"},
        tendons=[
            {
                "name": "Monostrands",
                "system": "unbonded",
                "steel": STRAND_SI,
                "size": "12.9 mm",
                "count": 1,
                "number": 24,
                "jacking_stress": 0.76,
                "drape": {"ends": "230 mm", "low": "40 mm", "high": "300 mm"},
                "friction": {"mu": 0.07, "wobble": "0.0033 /m"},
                "anchor_set": "6 mm",
            }
        ],
        loads=[
            {"name": "Finishes", "kind": "permanent", "line": "11 kN/m", "age": "28 d"},
            {"name": "Offices", "kind": "live", "line": "22 kN/m", "psi2": 0.3},
        ],
    ),
    "strengthened-beam": example(
        "Beam strengthened with external tendons, 24 m",
        "A grouted tee beam that gets two external tendons after 25 years, to carry new surfacing and heavier traffic.",
        units="si",
        method={"name": "time-step", "model": {"name": "en-1992"}, "relaxation": "en-1992"},
        exposure="XC3",
        cover="50 mm",
        length="24 m",
        section={
            "shape": "tee",
            "depth": "1300 mm",
            "flange_width": "1800 mm",
            "flange_thickness": "180 mm",
            "web_width": "450 mm",
        },
        concrete={"strength": "40 MPa", "strength_at_transfer": "32 MPa", "unit_weight": "25 kN/m3"},
        humidity=70,
        ages={"curing_ends": "4 d", "transfer": "14 d", "final": "36500 d"},
        tendons=[
            {
                "name": "Original",
                "system": "bonded",
                "steel": STRAND_SI,
                "size": "15.7 mm",
                "count": 9,
                "number": 2,
                "jacking_stress": 0.74,
                "profile": [
                    {"x": "0 m", "y": "800 mm"},
                    {"x": "24 m", "y": "800 mm", "curve": "parabola", "sag": "620 mm"},
                ],
                "friction": METAL_DUCT,
                "anchor_set": "6 mm",
                "duct_diameter": "75 mm",
            },
            _external_tendon("External, left", "-320 mm"),
            _external_tendon("External, right", "320 mm"),
        ],
        loads=[
            {"name": "Surfacing", "kind": "permanent", "line": "8 kN/m", "age": "60 d"},
            {"name": "New surfacing and parapet", "kind": "permanent", "line": "6 kN/m", "age": "9030 d"},
            {"name": "Traffic", "kind": "live", "line": "22 kN/m"},
        ],
    ),
}
