import pytest

from losses.result.units import result_units
from losses.units import kinds
from losses.units.kinds import numeral
from losses.units.numerals import read_number
from losses.units.quantities import parse

# Factors are those of NIST Special Publication 811, appendix B, in N, mm and days.
QUANTITIES = [
    ("66 ft", kinds.LENGTH, 20116.8),
    ("66'-6\"", kinds.LENGTH, 20269.2),
    ("66 ft 6 1/2 in", kinds.LENGTH, 20281.9),
    ("66′ 6″", kinds.LENGTH, 20269.2),
    ("-1'-6\"", kinds.LENGTH, -457.2),
    ("3/8 in", kinds.LENGTH, 9.525),
    ("1½ in", kinds.LENGTH, 38.1),
    ("−20mm", kinds.LENGTH, -20),
    ("  1,5\u00a0m ", kinds.LENGTH, 1500),
    ("1 in2", kinds.AREA, 645.16),
    ("1 in²", kinds.AREA, 645.16),
    ("1 sq in", kinds.AREA, 645.16),
    ("1 in^4", kinds.INERTIA, 416231.4),
    ("4.5e9 mm**4", kinds.INERTIA, 4.5e9),
    ("1 kip", kinds.FORCE, 4448.222),
    ("1 lb", kinds.FORCE, 4.448222),
    ("1 kg", kinds.FORCE, 9.80665),
    ("1 ksi", kinds.STRESS, 6.894757),
    ("40 N/mm²", kinds.STRESS, 40),
    ("150 kg/cm2", kinds.STRESS, 14.709975),
    ("195 GPa", kinds.STRESS, 195000),
    ("1 kip*in", kinds.MOMENT, 112984.8),
    ("1 k-ft", kinds.MOMENT, 1355818),
    ("2 kN·m", kinds.MOMENT, 2e6),
    ("2 kNm", kinds.MOMENT, 2e6),
    ("1 klf", kinds.LINE_LOAD, 14.59390),
    ("1 pcf", kinds.UNIT_WEIGHT, 16.01846 * 9.80665e-9),
    ("0.0015 /m", kinds.PER_LENGTH, 1.5e-6),
    ("0.0015 1/m", kinds.PER_LENGTH, 1.5e-6),
    ("0.0015 per m", kinds.PER_LENGTH, 1.5e-6),
    ("0.0015 m⁻¹", kinds.PER_LENGTH, 1.5e-6),
    ("0.005 rad/m", kinds.PER_LENGTH, 5e-6),
    ("18 h", kinds.AGE, 0.75),
    ("212 °F", kinds.TEMPERATURE, 100),
    ("75 %", kinds.NUMBER, 0.75),
]


@pytest.mark.parametrize(("text", "kind", "value"), QUANTITIES)
def test_a_quantity_is_read_in_the_engines_units(text, kind, value):
    assert parse(text) == pytest.approx(value, rel=1e-6)
    assert parse(text).dimension == kind.dimension


@pytest.mark.parametrize(
    "text",
    ["", "m", "nan m", "inf m", "1e999 m", "1/0 in", "5-10 mm", "2*3 m", "2**3 m", "1 furlong", "1 m/m/m", "1 2 m"]
    + ["1.2.3 m", "10⁹ mm4", "10² mm2", "1¹⁄₂ in", "4.5×10^9 mm4", "0x10 m", "1_000 m", "1" * 61, "1 m; 2 m"],
)
def test_text_that_is_no_quantity_is_refused(text):
    with pytest.raises(ValueError):
        parse(text)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[("1.5", 1.5), ("1,5", 1.5), (".5", 0.5), ("0,500", 0.5), ("1.200", 1.2), ("12 000", 12000)],
        *[("1,200.5", 1200.5), ("1.200,5", 1200.5), ("1,200,000", 1.2e6), ("1.200.000", 1.2e6)],
        *[("1-1/4", 1.25), ("-1 1/4", -1.25), ("+2e-4", 0.0002), ("2,5e3", 2500)],
    ],
)
def test_numerals(text, value):
    assert read_number(text) == value


def test_a_numeral_with_two_readings_is_refused_with_both():
    with pytest.raises(ValueError, match=r"1200 or 1\.2\b"):
        read_number("1,200")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.0, "0"),
        (-0.0, "0"),
        (20.834, "20.83"),
        (9.99996, "10"),
        (195000, "195000"),
        (4.5e9, "4.5e9"),
        (-2e-4, "-2e-4"),
    ],
)
def test_printed_numerals(value, text):
    assert numeral(value) == text


@pytest.mark.parametrize("system", ["si", "us"])
def test_every_shown_unit_can_be_typed_back(system):
    for kind in (kind for kind in vars(kinds).values() if isinstance(kind, kinds.Kind) and kind.si != "C"):
        assert parse(kind.show(3 * kind.size(system), system)) == pytest.approx(3 * kind.size(system))


def test_result_units():
    assert list(result_units("us").values()) == ["ft", "in", "ksi", "kip", "kip*ft", "in**2", "in**4"]
    assert list(result_units("si")) == ["position", "length", "stress", "force", "moment", "area", "inertia"]
