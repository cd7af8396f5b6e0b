"""Small members with round numbers, from which tests derive closed forms. The constants are in N and mm."""

import numpy as np

import losses

LENGTH, WIDTH, DEPTH = 20_000.0, 400.0, 1000.0
AREA, INERTIA = WIDTH * DEPTH, WIDTH * DEPTH**3 / 12
EP, ECI, EC = 195_000.0, 32_500.0, 39_000.0
N = EP / ECI
AP, JACKING = 1000.0, 1400.0
STEEL = {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": f"{EP} MPa"}
CONCRETE = {
    "strength": "50 MPa",
    "strength_at_transfer": "35 MPa",
    "unit_weight": "25 kN/m3",
    "modulus": f"{EC} MPa",
    "modulus_at_transfer": f"{ECI} MPa",
}


def point(x, e=0.0, **more):
    return {"x": f"{x} mm", "e": f"{e} mm", **more}


def straight(e=0.0, start=0.0, end=LENGTH):
    return [point(start, e), point(end, e)]


def parabola(sag, start=0.0, end=LENGTH):
    return [point(start), point(end, curve="parabola", sag=f"{sag} mm")]


def harped(e):
    return [point(0), point(LENGTH / 2, e), point(LENGTH)]


def tendon(system="bonded", profile=None, **changes):
    """Straight and on the centroid, with no friction, set or transfer length."""
    plain = {"system": system, "steel": STEEL, "area": f"{AP} mm2", "jacking_stress": f"{JACKING} MPa"}
    if system != "pretensioned":
        plain |= {"friction": {"mu": 0, "wobble": "0 /m"}, "anchor_set": "0 mm"}
    return plain | {"profile": profile or straight()} | changes


def member(*tendons, method="immediate", **changes):
    """A weightless simple span. `method` is a name, or a name with its options."""
    return {
        "units": "si",
        "method": {"name": method} if isinstance(method, str) else method,
        "length": f"{LENGTH} mm",
        "section": {"shape": "rectangle", "width": f"{WIDTH} mm", "depth": f"{DEPTH} mm"},
        "concrete": CONCRETE,
        "ages": {"curing_ends": "3 d", "transfer": "7 d", "final": "10000 d"},
        "self_weight": "0 kN/m",
        "tendons": list(tendons) or [tendon()],
    } | changes


def millimetres(*values):
    return [f"{value} mm" for value in values]


def calculate(document):
    return losses.calculate(document).to_dict()


def at(result, values, x, side="left"):
    """The value at the station x, in the result's unit of position. Where it jumps, `side` chooses."""
    stations = np.flatnonzero(np.isclose(result["x"], x, rtol=0, atol=1e-6))
    assert len(stations), f"{x} is not a station"
    return values[stations[0 if side == "left" else -1]]


def warning_codes(result):
    return {warning["code"] for warning in result["warnings"]}


def check_named(result, start):
    """The first check whose name starts so."""
    found = [check for check in result["checks"] if check["name"].startswith(start)]
    assert found, f"No check starts with {start!r}: {[check['name'] for check in result['checks']]}"
    return found[0]
