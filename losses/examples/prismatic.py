"""Straight members with one section, on bearings that never change."""

from losses.document.presets import PRESETS
from losses.examples.parts import METAL_DUCT, STRAND_SI, STRAND_US, Json, example, strands


def _box_tendon(place: int) -> Json:
    """One of four layers in one of the two webs."""
    layer, z = place // 2, "-1775 mm" if place % 2 else "1775 mm"
    end, low, high = (f"{height} mm" for height in (600 + 280 * layer, 200 + 160 * layer, 1170 + 160 * layer))
    profile: list[Json] = [
        {"x": "0 m", "y": end},
        {"x": "12 m", "y": low, "curve": "parabola-flat-end"},
        {"x": "30 m", "y": high, "curve": "reverse", "inflection": 0.8},
        {"x": "49 m", "y": low, "curve": "reverse", "inflection": 0.2},
        {"x": "68 m", "y": high, "curve": "reverse", "inflection": 0.8},
        {"x": "86 m", "y": low, "curve": "reverse", "inflection": 0.2},
        {"x": "98 m", "y": end, "curve": "parabola-flat-start"},
    ]
    return {
        "name": f"{'RL'[place % 2]}{layer + 1}",
        "system": "bonded",
        "steel": STRAND_SI,
        "size": "15.7 mm",
        "count": 13,
        "jacking_stress": 0.74,
        "profile": [point | {"z": z} for point in profile],
        "friction": METAL_DUCT,
        "anchor_set": "6 mm",
        "jacking": "left-then-right",
        "duct_diameter": "85 mm",
    }


def _beam_tendon(place: int) -> Json:
    """One of three parabolas, one above another."""
    end, low = 500 + 330 * place, 110 + 130 * place
    return {
        "name": f"T{place + 1}",
        "system": "bonded",
        "steel": STRAND_SI,
        "size": "15.7 mm",
        "count": 9,
        "jacking_stress": 0.75,
        "profile": [
            {"x": "0 m", "y": f"{end} mm"},
            {"x": "14 m", "y": f"{low} mm", "curve": "parabola-flat-end"},
            {"x": "28 m", "y": f"{end} mm", "curve": "parabola-flat-start"},
        ],
        "friction": {"preset": "en-strand", **PRESETS["en-strand"].friction},
        "anchor_set": "6 mm",
        "duct_diameter": "70 mm",
    }


PRISMATIC = {
    "aci-318-double-tee": example(
        "Pretensioned double tee, 48 ft",
        "Eight straight strands in a section given by its properties: a published ACI 318 calculation, of class T.",
        units="us",
        method={"name": "aci-423"},
        member_class="T",
        cover="1.5 in",
        length="48 ft",
        section={
            "shape": "properties",
            "depth": "24 in",
            "area": "449 in2",
            "inertia": "22469 in4",
            "centroid": "17.77 in",
            "volume_to_surface": "1.35 in",
        },
        concrete={"strength": "5000 psi", "strength_at_transfer": "3500 psi", "unit_weight": "150 pcf"},
        humidity=75,
        ages={"curing_ends": "1 d", "transfer": "1 d", "final": "20000 d"},
        tendons=[
            {
                "name": "Strands",
                "system": "pretensioned",
                "steel": STRAND_US,
                "area": "1.224 in2",
                "jacking_stress": 0.74,
                "transfer_length": "30 in",
                "profile": [{"x": "0 ft", "e": "9.77 in"}, {"x": "48 ft", "e": "9.77 in"}],
            }
        ],
        loads=[
            {"name": "Superimposed", "kind": "permanent", "line": "0.2 kip/ft", "age": "30 d"},
            {"name": "Live", "kind": "live", "line": "0.4 kip/ft"},
        ],
    ),
    "harped-girder": example(
        "AASHTO Type IV girder, 80 ft",
        "Straight, debonded and harped strands in a catalogue girder.",
        units="us",
        method={"name": "aci-423"},
        cover="1.5 in",
        length="80 ft",
        section={"shape": "standard", "name": "AASHTO-IV"},
        concrete={
            "strength": "7000 psi",
            "strength_at_transfer": "5500 psi",
            "unit_weight": "150 pcf",
            "curing": "steam",
        },
        humidity=70,
        ages={"curing_ends": "1 d", "transfer": "1 d", "final": "20000 d"},
        tendons=[
            strands("Row 1", 10, (0, 2), (80, 2)),
            strands("Row 2, debonded", 8, (0, 4), (80, 4), debond={"left": "8 ft", "right": "8 ft"}),
            strands("Harped", 8, (0, 44), (32, 8), (48, 8), (80, 44)),
        ],
        loads=[
            {"name": "Floor", "kind": "permanent", "line": "0.6 kip/ft", "age": "60 d"},
            {"name": "Live", "kind": "live", "line": "0.9 kip/ft"},
        ],
    ),
    "composite-girder": example(
        "Composite Type IV girder, 90 ft",
        "A girder and its cast deck followed step by step for 75 years, with probability bands from 300 samples.",
        units="us",
        method={"name": "time-step", "model": {"name": "aci-209"}, "uncertainty": {"samples": 300, "seed": 1}},
        check_code="aashto",
        service_iii_factor=1.0,
        cover="1.5 in",
        length="90 ft",
        section={"shape": "standard", "name": "AASHTO-IV"},
        concrete={
            "strength": "7500 psi",
            "strength_at_transfer": "6000 psi",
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
        tendons=[
            strands("Straight", 24, (0, 3.5), (90, 3.5)),
            strands("Harped", 10, (0, 46), (36, 9), (54, 9), (90, 46)),
        ],
        loads=[
            {"name": "Barriers and surfacing", "kind": "permanent", "line": "0.3 kip/ft", "age": "120 d"},
            {"name": "Traffic", "kind": "live", "line": "1.1 kip/ft"},
        ],
    ),
    "aashto-bulb-tee": example(
        "BT-72 bridge girder, 120 ft",
        "Rows of straight, debonded and harped strands under a composite deck, by AASHTO's refined estimate.",
        units="us",
        method={"name": "aashto-refined"},
        service_iii_factor=0.8,
        cover="1.5 in",
        length="120 ft",
        section={"shape": "standard", "name": "BT-72"},
        concrete={
            "strength": "7500 psi",
            "strength_at_transfer": "6000 psi",
            "unit_weight": "150 pcf",
            "curing": "steam",
        },
        deck={
            "width": "96 in",
            "thickness": "8 in",
            "haunch": "0.5 in",
            "age": "90 d",
            "composite_age": "97 d",
            "concrete": {"strength": "4000 psi", "unit_weight": "150 pcf", "curing": "moist"},
        },
        humidity=70,
        ages={"curing_ends": "1 d", "transfer": "1 d", "final": "20000 d"},
        tendons=[
            strands("Row 1", 12, (0, 2), (120, 2)),
            strands("Row 2", 12, (0, 4), (120, 4)),
            strands("Row 3", 6, (0, 6), (120, 6)),
            strands("Row 3, debonded", 4, (0, 6), (120, 6), debond={"left": "6 ft", "right": "6 ft"}),
            strands("Harped", 12, (0, 64), (48, 13), (72, 13), (120, 64)),
        ],
        loads=[
            {"name": "Barriers and surfacing", "kind": "permanent", "line": "0.3 kip/ft", "age": "120 d"},
            {"name": "Traffic", "kind": "live", "line": "1.0 kip/ft"},
        ],
    ),
    "eurocode-beam": example(
        "Post-tensioned I-beam, 28 m",
        "Three grouted tendons with the friction of table 5.1, by EN 1992-1-1.",
        units="si",
        method={"name": "en-1992"},
        exposure="XC3",
        cover="70 mm",
        length="28 m",
        section={
            "shape": "i",
            "depth": "1500 mm",
            "flange_width": "1400 mm",
            "flange_thickness": "180 mm",
            "web_width": "240 mm",
            "bottom_flange_width": "650 mm",
            "bottom_flange_thickness": "250 mm",
            "bottom_taper": "150 mm",
        },
        concrete={"strength": "45 MPa", "strength_at_transfer": "36 MPa", "unit_weight": "25 kN/m3"},
        humidity=70,
        ages={"curing_ends": "3 d", "transfer": "14 d", "final": "36500 d"},
        tendons=[_beam_tendon(place) for place in range(3)],
        loads=[
            {"name": "Finishes", "kind": "permanent", "line": "12 kN/m", "age": "60 d"},
            {"name": "Imposed", "kind": "live", "line": "15 kN/m", "psi2": 0.3},
        ],
    ),
    "post-tensioned-beam": example(
        "Post-tensioned tee beam, 24 m",
        "Two grouted parabolic tendons stressed in turn from the left.",
        units="si",
        method={"name": "aci-423"},
        cover="50 mm",
        length="24 m",
        section={
            "shape": "tee",
            "depth": "1300 mm",
            "flange_width": "1800 mm",
            "flange_thickness": "180 mm",
            "web_width": "450 mm",
        },
        concrete={"strength": "40 MPa", "strength_at_transfer": "30 MPa", "unit_weight": "25 kN/m3"},
        humidity=65,
        ages={"curing_ends": "4 d", "transfer": "14 d", "final": "18250 d"},
        tendons=[
            {
                "name": "Main",
                "system": "bonded",
                "steel": STRAND_SI,
                "size": "15.7 mm",
                "count": 10,
                "number": 2,
                "jacking_stress": 0.74,
                "profile": [
                    {"x": "0 m", "y": "800 mm"},
                    {"x": "24 m", "y": "800 mm", "curve": "parabola", "sag": "640 mm"},
                ],
                "friction": METAL_DUCT,
                "anchor_set": "6 mm",
                "duct_diameter": "80 mm",
            }
        ],
        loads=[
            {"name": "Finishes", "kind": "permanent", "line": "8 kN/m", "age": "60 d"},
            {"name": "Imposed", "kind": "live", "line": "18 kN/m"},
        ],
    ),
    "three-span-box": example(
        "Three-span box girder, 98 m",
        "Eight grouted tendons stressed from both ends, with secondary moments.",
        units="si",
        method={"name": "aci-423"},
        check_code="aashto",
        service_iii_factor=1.0,
        cover="75 mm",
        length="98 m",
        supports=["0 m", "30 m", "68 m", "98 m"],
        section={
            "shape": "box",
            "width": "4000 mm",
            "depth": "1800 mm",
            "flange_width": "7000 mm",
            "flange_thickness": "250 mm",
            "web_width": "450 mm",
            "bottom_flange_thickness": "220 mm",
        },
        concrete={"strength": "45 MPa", "strength_at_transfer": "32 MPa", "unit_weight": "25 kN/m3"},
        humidity=70,
        ages={"curing_ends": "5 d", "transfer": "10 d", "final": "36500 d"},
        tendons=[_box_tendon(place) for place in range(8)],
        loads=[
            {"name": "Surfacing", "kind": "permanent", "line": "22 kN/m", "age": "90 d"},
            {"name": "Traffic", "kind": "live", "line": "35 kN/m"},
        ],
    ),
    "unbonded-slab": example(
        "Unbonded slab strip, 2 x 9 m",
        "Greased monostrands in a one-metre strip, with an elongation measured on site.",
        units="si",
        method={"name": "aci-423"},
        member_class="two-way-slab",
        cover="25 mm",
        length="18 m",
        supports=["0 m", "9 m", "18 m"],
        section={"shape": "rectangle", "width": "1000 mm", "depth": "220 mm", "volume_to_surface": "110 mm"},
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
                "number": 5,
                "jacking_stress": 0.75,
                "profile": [
                    {"x": "0 m", "y": "110 mm"},
                    {"x": "3.6 m", "y": "40 mm", "curve": "parabola-flat-end"},
                    {"x": "9 m", "y": "180 mm", "curve": "reverse", "inflection": 0.85},
                    {"x": "14.4 m", "y": "40 mm", "curve": "reverse", "inflection": 0.15},
                    {"x": "18 m", "y": "110 mm", "curve": "parabola-flat-start"},
                ],
                "friction": {"mu": 0.07, "wobble": "0.0033 /m"},
                "anchor_set": "6 mm",
                "datum": 0.1,
                "measured_elongation": {"left": "109 mm"},
            }
        ],
        loads=[
            {"name": "Finishes", "kind": "permanent", "line": "1.2 kN/m", "age": "28 d"},
            {"name": "Offices", "kind": "live", "line": "2.5 kN/m"},
        ],
    ),
}
