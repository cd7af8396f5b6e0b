"""Rounding for print never contradicts a verdict."""

from reports.tables.stressing import deviation_text, range_text


def test_a_deviation_just_over_the_limit_does_not_print_as_the_limit():
    assert deviation_text(100 / 11, 7, False) == "+9.1"
    assert deviation_text(7.04, 7, False) == "+7.04"
    assert deviation_text(-7.0004, 7, False) == "−7.0004"
    assert deviation_text(6.96, 7, True) == "+7.0"


def test_the_accepted_range_is_rounded_inwards():
    assert range_text({"least": 2.75 * 0.93, "most": 2.75 * 1.07}, 2) == "2.56 to 2.94"  # 2.5575 to 2.9425
    assert range_text({"least": 92.91, "most": 106.99}, 1) == "93.0 to 106.9"
    assert range_text({"least": 200 * 0.93, "most": 200 * 1.07}, 1) == "186.0 to 214.0"
