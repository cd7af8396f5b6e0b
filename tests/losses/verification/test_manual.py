"""The verification manual's own examples, and how a figure is judged."""

import pytest

from losses.verification import aci_318_sheet, zia_1979
from losses.verification.example import At, Example, Figure, Standing, Step
from losses.verification.manual import check
from losses.verification.sources import examples, sources

EXAMPLES = examples()
JACKING = At("combined.stress.jacking")  # 0.74 × 270 = 199.8 ksi


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_agrees_with_its_source(name):
    figures = check(EXAMPLES[name])["figures"]
    missed = [
        f"{f['label']}: {f['error'] or f['ours']}, not {f['corrected'] or f['published']} ± {f['tolerance']:g}"
        for f in figures
        if not f["passed"]
    ]
    assert figures
    assert not missed, "\n".join(missed)


def judged(*arguments, **options):
    return check(Example("Tee", aci_318_sheet.DOUBLE_TEE, [Figure("Figure", *arguments, **options)]))["figures"][0]


def test_no_example_hides_another_of_the_same_name():
    assert len(EXAMPLES) == sum(len(source.examples) for source in sources())


def test_all_22_beams_of_zia_are_there():
    assert len(zia_1979.SOURCE.examples) == 22


@pytest.mark.parametrize(("printed", "passed"), [("200", True), ("200.0", False), ("199.80", True), ("199", False)])
def test_the_last_printed_place_sets_the_tolerance(printed, passed):
    assert judged(JACKING, "ksi", printed)["passed"] is passed


def test_a_value_is_converted_to_the_source_s_unit():
    assert judged(JACKING, "MPa", "1377.6")["passed"]
    assert judged(Step("f_pj"), "psi", "199,800")["passed"]
    assert judged(At("x", 24), "in", "288.0")["passed"]


def test_a_corrected_value_is_the_one_that_counts():
    figure = judged(JACKING, "ksi", "189.8", corrected="199.8", note="A misprint.")
    assert (figure["passed"], figure["published"], figure["corrected"]) == (True, "189.8", "199.8")
    assert not judged(JACKING, "ksi", "199.8", corrected="189.8", note="A misprint.")["passed"]


@pytest.mark.parametrize("options", [{"corrected": "1"}, {"standing": Standing.MEASURED}])
def test_a_correction_needs_its_reason_and_a_measurement_its_band(options):
    with pytest.raises(ValueError, match="needs"):
        Figure("Figure", JACKING, "ksi", "2", **options)


@pytest.mark.parametrize("read", [At("no.path"), At("x", 1.234), Step("no_symbol"), Step("L"), lambda _: float("nan")])
def test_a_figure_that_cannot_be_read_is_a_miss(read):
    figure = judged(read, "ksi", "48", tolerance=1e9)
    assert (figure["passed"], figure["ours"]) == (False, None)


def test_a_refused_member_is_a_miss_with_the_reason():
    assert "length" in judged(JACKING, "ksi", "199.8", member=aci_318_sheet.DOUBLE_TEE | {"length": "-1 ft"})["error"]
