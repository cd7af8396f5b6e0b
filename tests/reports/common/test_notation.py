import pytest

from reports.common.notation import escape, fixed, significant, trimmed, unit_text


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (20.8312, "20.83"),
        (1395.4, "1395"),
        (22469, "22469"),
        (-0.72214, "−0.7221"),
        (1.406e11, "1.406×10¹¹"),
        (None, "–"),
    ],
)
def test_a_figure_has_four_significant_digits(value, text):
    assert significant(value) == text


def test_a_value_that_rounds_to_zero_has_no_sign():
    assert fixed(-0.0004, 2) == "0.00"


def test_a_dimension_loses_only_the_zeros_after_its_point():
    assert [trimmed(value) for value in (1800.0, 3.6, 0.0)] == ["1800", "3.6", "0"]


def test_units_are_printed_with_dots_and_powers():
    assert unit_text("kip*in**2") == "kip·in²"


def test_characters_that_xml_forbids_are_replaced():
    assert escape("a\x00<\ud800") == "a\ufffd&lt;\ufffd"
