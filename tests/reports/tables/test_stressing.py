"""What is printed never contradicts a verdict, or the force of the jack."""

import pytest

from losses.site.plan import StressingPlan
from losses.site.record import stressing_record
from reports.tables.stressing import deviation_text, range_text, stressing_view
from tests.losses.members import member, tendon


def test_a_deviation_just_over_the_limit_does_not_print_as_the_limit():
    assert deviation_text(100 / 11, 7, False) == "+9.1"
    assert deviation_text(7.04, 7, False) == "+7.04"
    assert deviation_text(-7.0004, 7, False) == "−7.0004"
    assert deviation_text(6.96, 7, True) == "+7.0"


def test_the_accepted_range_is_rounded_inwards():
    assert range_text({"least": 2.75 * 0.93, "most": 2.75 * 1.07}, 2) == "2.56 to 2.94"  # 2.5575 to 2.9425
    assert range_text({"least": 92.91, "most": 106.99}, 1) == "93.0 to 106.9"
    assert range_text({"least": 200 * 0.93, "most": 200 * 1.07}, 1) == "186.0 to 214.0"


@pytest.mark.parametrize(
    ("again", "sentence"),
    [
        ("1400 MPa", "The left wedges should lift off at about 1000\u00a0kN."),
        ("900 MPa", "The left wedges are not expected to lift off. Do not pull harder."),
    ],
)
def test_no_force_at_lift_off_is_printed_above_that_of_the_jack(again, sentence):
    duct = tendon(jacking_stress="1000 MPa", restressing=[{"age": "28 d", "jacking_stress": again}])
    rows = stressing_view(stressing_record(StressingPlan(member(duct))))["tendons"]
    assert [row["lift_off"] for row in rows] == ["", sentence]
