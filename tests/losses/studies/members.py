"""Members with a closed form for the force that is left."""

STEEL = {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195 GPa"}
LINE = [{"x": "0 m", "y": "500 mm"}, {"x": "20 m", "y": "500 mm"}]
STRAND, CONCRETE, RATIO = 150, 400 * 1000, 195 / 30


def beam(*tendons):
    return {
        "units": "si",
        "method": {"name": "immediate"},
        "length": "20 m",
        "section": {"shape": "rectangle", "width": "400 mm", "depth": "1000 mm"},
        "concrete": {
            "strength": "40 MPa",
            "strength_at_transfer": "30 MPa",
            "unit_weight": "25 kN/m3",
            "modulus_at_transfer": "30 GPa",
        },
        "tendons": list(tendons),
    }


def strands(**changes):
    return {"system": "pretensioned", "steel": STEEL, "size": "15.7 mm", "count": 10, "profile": LINE} | (
        changes if "jacking_force" in changes else {"jacking_stress": 0.7} | changes
    )


def duct(**changes):
    """Straight, alone and with no set, it keeps P exp(-K x)."""
    return strands(system="bonded", friction={"mu": 0.2, "wobble": "0.004 /m"}, anchor_set="0 mm", order=1, **changes)


def released(count, share=0.7):
    """In kN, of concentric strands: P / (1 + n Ap / Ac)."""
    return count * STRAND * share * 1860 / (1 + RATIO * count * STRAND / CONCRETE) / 1000
