"""Sideways bending is not calculated, so it is warned of. The sizes come from statics by hand."""

import pytest

from tests.losses.members import member, point, tendon
from tests.losses.validation.advised import messages


def at(z, start=0, end=20_000, **changes):
    return tendon(profile=[point(start, z=f"{z} mm"), point(end, z=f"{z} mm")], **changes)


def polygon(*corners):
    return {"shape": "polygon", "points": [[f"{z} mm", f"{y} mm"] for z, y in corners]}


def sideways(*tendons, **changes):
    return messages(member(*tendons, **changes), "sideways-bending")


def test_one_tendon_off_the_centre_line():
    [message] = sideways(at(120))
    assert message.startswith("The prestress lies 120 mm to one side")
    assert "±6.3 MPa" in message  # 1400 kN x 120 mm / (1000 x 400² / 6)


@pytest.mark.parametrize(
    ("tendons", "warned"),
    [
        ([at(120), at(-120)], False),
        ([at(120), at(-60, area="2000 mm2")], False),
        ([at(120), at(-60, number=2)], False),
        ([at(120), at(-120, start=600)], False),
        ([at(3)], False),
        ([at(120), at(-120, jacking_stress="1000 MPa")], True),
        ([at(120), at(-120, start=5000)], True),
        ([at(120), tendon()], True),
        ([at(120, system="pretensioned"), at(-120, system="pretensioned", debond={"left": "3 m"})], True),
    ],
)
def test_forces_must_balance_all_along_the_member(tendons, warned):
    assert bool(sideways(*tendons)) == warned


def test_a_pair_that_is_stressed_at_two_ages_is_unbalanced_between_them():
    [message] = sideways(at(120), at(-120, age="28 d"))
    assert message.startswith("Until the stressing at 28 d, the prestress lies 120 mm")


def test_an_outline_is_judged_about_its_own_centroid():
    drawn_from_a_corner = polygon((0, 0), (400, 0), (400, 1000), (0, 1000))
    assert not sideways(section=drawn_from_a_corner)
    assert not sideways(at(200), section=drawn_from_a_corner)
    assert "80 mm to one side" in sideways(at(120), section=drawn_from_a_corner)[0]


def test_a_right_triangle_bends_sideways_under_a_vertical_moment():
    """Iyz² = Iy Iz / 4. The apex keeps its 2 M h / 3 I, and the corners at the base go from 1/3 to 2/3 and to 0."""
    [message] = sideways(section=polygon((0, 0), (900, 0), (0, 1000)))
    assert "unsymmetrical" in message
    assert "up to 50 %" in message


def test_a_tendon_with_no_z_cannot_lie_at_a_centroid_outside_the_concrete():
    """A channel on its side has no product of inertia. Its web is 200 mm thick."""
    outline = [(0, 0), (800, 0), (800, 200), (200, 200), (200, 800), (800, 800), (800, 1000), (0, 1000)]
    [message] = sideways(section=polygon(*outline))
    assert "118 mm to one side" in message  # (320,000 x 400 + 120,000 x 100) / 440,000 - 200


def test_a_section_of_properties_is_warned_of_without_a_stress():
    section = {"shape": "properties", "area": "0.4 m2", "inertia": "0.04 m4", "depth": "1 m", "centroid": "0.5 m"}
    [message] = sideways(at(120), section=section)
    assert "MPa" not in message
