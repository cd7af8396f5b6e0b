"""Members that between them use every key of a real structure."""

STEEL = {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195000 MPa"}
DUCT = {
    "system": "bonded",
    "steel": STEEL,
    "area": "1500 mm2",
    "jacking_stress": 0.7,
    "friction": {"mu": 0.2, "wobble": "0.001 /m"},
    "anchor_set": "6 mm",
}
BEAM = {
    "format": 1,
    "name": "B1",
    "units": "si",
    "method": {"name": "immediate"},
    "length": "30 m",
    "section": {"shape": "rectangle", "width": "500 mm", "depth": "1000 mm"},
    "concrete": {"strength": "40 MPa", "strength_at_transfer": "30 MPa", "unit_weight": "25 kN/m3"},
    "ages": {"transfer": "7 d", "final": "10000 d"},
    "tendons": [DUCT | {"profile": [{"x": "0 m", "y": "400 mm"}, {"x": "30 m", "y": "400 mm"}]}],
}
COLUMN = {"depth": "600 mm", "width": "400 mm", "height": "4 m", "far_end": "fixed", "modulus": "30000 MPa"}
OUTLINE = [["-250 mm", "0 mm"], ["250 mm", "0 mm"], ["250 mm", "1000 mm"], ["-250 mm", "1000 mm"]]
VOID = [["-50 mm", "600 mm"], ["50 mm", "600 mm"], ["0 mm", "800 mm"]]

FRAME = BEAM | {
    "supports": [
        {"at": "0 m", "rotational_stiffness": "fixed", "horizontal_stiffness": "40000 kN/m"},
        {"at": "10 m", "columns": [COLUMN, {"diameter": "500 mm", "height": "3 m", "far_end": "pinned"}]},
        {"at": "20 m", "vertical_stiffness": "1e6 kN/m", "settlement": "5 mm", "settlement_age": "90 d"},
        "30 m",
    ],
    "section_changes": [
        {"x": "8 m"},
        {"x": "10 m", "curve": "parabola-flat-start", "section": {"depth": "1400 mm"}},
        {"x": "12 m", "curve": "parabola-flat-end", "section": {"depth": "1000 mm"}},
    ],
    "tendons": [DUCT | {"drape": {"ends": "500 mm", "low": ["200 mm", "250 mm", "200 mm"], "high": "800 mm"}}],
}
SPLICED = BEAM | {
    "supports": ["0 m", {"at": "15 m", "until_age": "50 d"}, {"at": "25 m", "from_age": "60 d"}, "30 m"],
    "joints": [{"at": "15 m", "until_age": "7 d"}],
    "plan": [{"from": "5 m", "to": "25 m", "radius": "-300 m"}],
    "tendons": [
        BEAM["tendons"][0]
        | {
            "jacking": "left-then-right",
            "second_jacking_stress": "1200 MPa",
            "restressing": [{"age": "20 d", "jacking_force": "2100 kN"}],
        },
        DUCT
        | {
            "system": "external",
            "profile": [{"x": "0 m", "d": "500 mm"}, {"x": "15 m", "d": "1100 mm"}, {"x": "30 m", "d": "500 mm"}],
            "removed_age": "80 d",
        },
    ],
}
SHAPES = BEAM | {
    "section": {"shape": "polygon", "points": OUTLINE, "voids": [VOID]},
    "level_face": "soffit",
    "section_changes": [
        {"x": "5 m", "section": {"voids": []}},
        {"x": "10 m", "section": {"points": OUTLINE, "voids": [VOID]}},
        {
            "x": "20 m",
            "section": {
                "shape": "tee",
                "depth": "1000 mm",
                "flange_width": "1200 mm",
                "flange_thickness": "150 mm",
                "web_width": "400 mm",
            },
        },
        {"x": "30 m", "curve": "straight", "section": {"web_width": "600 mm"}},
    ],
}
GIRDER = BEAM | {
    "method": {"name": "aashto-refined", "transformed_section": True, "bed_relaxation": True},
    "length": "15 m",
    "humidity": 70,
    "concrete": BEAM["concrete"] | {"unit_weight_for_modulus": "23.5 kN/m3"},
    "tendons": [
        {
            "system": "pretensioned",
            "steel": STEEL,
            "size": "15.2 mm",
            "jacking_stress": 0.75,
            "count": count,
            "profile": [{"x": "0 m", "y": y}, {"x": "15 m", "y": y}],
        }
        | more
        for count, y, more in ((10, "100 mm", {}), (2, "900 mm", {"removed_age": "40 d"}))
    ],
    "deck": {
        "width": "2000 mm",
        "thickness": "180 mm",
        "weight": "11 kN/m",
        "age": "60 d",
        "concrete": {"strength": "30 MPa", "unit_weight": "25 kN/m3"},
    },
    "rebar": [{"area": "600 mm2", "d": "50 mm", "modulus": "200000 MPa"}],
}
STRUCTURES = {"frame": FRAME, "spliced": SPLICED, "shapes": SHAPES, "girder": GIRDER}
