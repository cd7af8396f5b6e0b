import pytest

from projects.site import jacks
from tests.losses import members


@pytest.fixture
def document():
    """Two tendons that each stretch 1365 MPa x 20 m / 195 GPa = 140 mm."""
    return members.member(members.tendon(name="T", number=2, jacking_stress="1365 MPa"), name="Beam")


@pytest.fixture
def jack(project, user):
    """The strand inside it stretches 7 mm."""
    return jacks.add_jack(project, user, "J7", {"gauge_unit": "bar", "ram_area": "500 cm2", "strand_length": "1 m"})
