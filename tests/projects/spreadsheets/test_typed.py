"""Quantities as they are typed. The factors are the units' definitions."""

import pytest

from losses.units.quantities import parse
from projects.editor.parsing import entries_of, read
from projects.members.fields import member_fields


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("66'-6\"", 798 * 25.4),
        ("1/4 in", 6.35),
        ("1,5 m", 1500),
        ("40 N/mm²", 40),
        ("150 kg/cm2", 1.5 * 9.80665),
        ("1 200 kN", 1.2e6),
        ("1’200.5 kN", 1_200_500),
        ("1,20,000 N", 120_000),
        ("300 daN/cm²", 30),
    ],
)
def test_a_quantity_is_read(text, value):
    assert parse(text) == pytest.approx(value)


@pytest.mark.parametrize("text", ["1,200", "1,200 kN", "66'-6", "66.5'-6\"", "1'200", "0 450 mm"])
def test_an_unclear_quantity_is_refused(text):
    with pytest.raises(ValueError, match="Write"):
        parse(text)


@pytest.mark.parametrize(("text", "value"), [("62,5", 62.5), ("1,200", "1,200")])
def test_a_plain_number_in_a_form_may_have_a_decimal_comma(text, value):
    entries = entries_of(member_fields(), {}) | {"humidity": text}
    assert read(member_fields(), entries).document["humidity"] == value
