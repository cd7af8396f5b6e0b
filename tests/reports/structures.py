"""Small real structures, whose reactions and sections follow from statics and geometry. They weigh 10 kN/m."""

from functools import cache

from tests.losses.members import calculate, member, straight, tendon

THROUGH_TIME = {"name": "time-step", "model": {"name": "aci-209"}, "relaxation": "none"}


def _member(*tendons, **changes):
    return member(*tendons, **{"name": "Structure", "self_weight": "10 kN/m", "humidity": 70} | changes)


#: The tendons lie on the centroid, unless they are given an eccentricity, and then cause no reactions.
STRUCTURES = {
    "plain": _member(),
    "propped": _member(supports=["0 m", {"at": "10 m", "until_age": "30 d"}, "20 m"]),
    "cantilever": _member(supports=[{"at": "0 m", "rotational_stiffness": "fixed"}]),
    "made-continuous": _member(
        tendon("pretensioned", straight(200, end=10_000), name="Left"),
        tendon("pretensioned", straight(200, start=10_000), name="Right"),
        supports=["0 m", "10 m", "20 m"],
        joints=[{"at": "10 m", "until_age": "30 d"}],
        method=THROUGH_TIME,
    ),
    "temporary": _member(
        tendon(profile=straight(start=2000, end=18_000), name="Lasting"),
        tendon("unbonded", name="Temporary", area="500 mm2", removed_age="30 d"),
    ),
    "restressed": _member(
        tendon(jacking_stress="700 MPa", restressing=[{"age": "40 d", "jacking_stress": "1400 MPa"}], name="Twice")
    ),
    "two-jacks": _member(
        tendon(
            jacking="left-then-right",
            jacking_stress="1200 MPa",
            second_jacking_stress="1400 MPa",
            friction={"mu": 0, "wobble": "0.002 /m"},
        )
    ),
    "shaped": _member(
        section_changes=[
            {"x": "5 m", "section": {"depth": "1200 mm"}},
            {"x": "20 m", "section": {"depth": "1800 mm"}, "curve": "straight"},
        ],
        plan=[{"from": "0 m", "to": "20 m", "radius": "200 m"}],
    ),
}


@cache
def result_of(name):
    """Shared between tests, so none may change it."""
    return calculate(STRUCTURES[name])


def numbers(cells):
    """Printed figures as numbers, and None for a dash."""
    return [None if cell == "\u2013" else float(cell.replace("\u2212", "-")) for cell in cells]
