"""What a checker must be able to read: every symbol has one meaning, every number an origin, and nothing is torn."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest

import losses
from losses.examples import EXAMPLES
from reports.common import svg
from reports.common.printing import TitleBlock, render_html, render_pdf
from reports.drawings.member import elevation_svg
from reports.drawings.strands import STEEL
from reports.sheet import sheet_html
from reports.working.formulas import formula_html, symbol_html, widest_fraction
from reports.working.typeset import working_html


def note(result, symbol):
    return next(step["note"] for step in result["steps"] if step["symbol"] == symbol)


@pytest.mark.parametrize("slug", EXAMPLES)
def test_a_printed_symbol_has_one_meaning_and_prose_uses_none_that_is_undefined(example, slug):
    result, meanings = example(slug)[1], {}
    for step in result["steps"]:
        assert meanings.setdefault(symbol_html(step["symbol"]), step["title"]) == step["title"]
    notes = " ".join(f"{step['title']} {step.get('note', '')}" for step in result["steps"])
    assert set(re.findall(r"\b[A-Za-z]+_\w+", notes)) <= {step["symbol"] for step in result["steps"]}
    assert not re.search(r"\b(fpk|fck|fp0|[MN] /)", notes)
    assert not [text for text in result["assumptions"] if "_" in text or ("φ" in text and "coefficient" not in text)]


def test_an_interpolated_factor_names_its_rows(example):
    document = example("unbonded-slab")[0]
    document["ages"] |= {"curing_ends": "3 d", "transfer": "5 d"}
    result = losses.calculate(document).to_dict()
    assert note(result, "K_sh") == "Entered with t_d = 2: between 1 → 0.92 and 3 → 0.85."  # Zia et al., table 1
    ratio, factor = (next(step["value"] for step in result["steps"] if step["symbol"] == name) for name in "rC")
    x0, y0, x1, y1 = map(float, re.search(r"between (\S+) → (\S+) and (\S+) → (\d\.?\d*)", note(result, "C")).groups())
    assert factor == pytest.approx(y0 + (y1 - y0) * (ratio - x0) / (x1 - x0))


@pytest.mark.parametrize(("datum", "origin"), [(0.1, "0.1 of the jacking stress"), ("15 kN", "15 kN over the steel")])
def test_a_datum_that_was_not_typed_as_a_stress_says_where_it_comes_from(example, datum, origin):
    document = example("unbonded-slab")[0]
    document["tendons"][0]["datum"] = datum
    assert note(losses.calculate(document).to_dict(), "f_pd").startswith(origin)


def test_the_decks_own_age_follows_from_ages_that_were_typed(example):
    document, result = example("aashto-bulb-tee")
    final, cast = (age.split()[0] for age in (document["ages"]["final"], document["deck"]["age"]))
    assert re.findall(r"(\d+) d old", note(result, "t_fd")) == [final, cast]


def test_a_tall_bracket_counts_as_one_piece_as_wide_as_its_fractions():
    assert widest_fraction("2 * (12345 / 6 + 7 / 890)") == len("12345 + 890")


def test_a_long_exponent_and_a_clause_number_are_kept_whole(example):
    assert formula_html("t ** (0.75 * (1 - 1247 / 1860))").startswith('<span class="power">')
    assert "<span" not in formula_html("t ** 0.6")
    assert 'Annex <span class="clause-number">B.1</span>' in working_html(example("eurocode-beam")[1])


def test_an_added_constant_is_printed_with_its_unit():
    assert formula_html("(f + 8 * (1 MPa)) / g") == formula_html("(f + (8 MPa)) / g")


def test_a_heading_stays_with_its_first_table_and_a_block_of_inputs_stays_whole(example, poppler):
    page = sheet_html(*example("aci-318-double-tee"))
    head = page[: page.index("<body>")]
    results = re.search(r'<h2 id="results">.*?</table>', page, re.DOTALL)[0]
    inputs = re.search(r"<h3>Tendon 1.*?</table>", page, re.DOTALL)[0]
    for room, block in ((22, results), (14, inputs)):  # millimetres: enough for the heading and one row
        filler = f'<p style="height: {279.4 - 34 - 15 - room}mm; margin: 0">filler</p>'
        first = poppler(render_pdf(f"{head}<body>{filler}{block}"), "pdftotext").split("\f")[0]
        assert first.split() == ["filler"]


@pytest.mark.parametrize("slug", ["harped-girder", "eurocode-beam"])
def test_no_tendon_runs_through_a_name_and_every_tendon_is_named(example, slug):
    result = example(slug)[1]
    names = [f"Long tendon name {number}" for number in range(len(result["tendons"]))]
    for tendon, name in zip(result["geometry"]["tendons"], names, strict=True):
        tendon["name"] = name
    drawing = ElementTree.fromstring(elevation_svg(result["geometry"], result["units"]))
    assert all(name in " ".join(drawing.itertext()) for name in names)
    paths = [path.get("d") for path in drawing.iterfind("{*}path") if path.get("stroke") == STEEL]
    lines = [np.array(re.findall(r"[\d.]+", d), dtype=float).reshape(-1, 2).T for d in paths if "L" in d]
    assert len(lines) >= len(names)
    for text in (text for text in drawing.iterfind("{*}text") if text.text in names):
        x, y, half = float(text.get("x")), float(text.get("y")), svg.text_width(text.text) / 2
        for line in lines:
            heights = np.interp(np.linspace(x - half, x + half), *line)
            assert not np.any((heights > y - 9) & (heights < y + 2))


def test_ducts_that_rise_into_a_flange_are_drawn_over_their_web(example):
    document = example("post-tensioned-beam")[0]  # 1300 deep, with a flange 180 thick and a web 450 wide
    profile = [{"x": "0 m", "y": "200 mm"}, {"x": "12 m", "y": "1200 mm"}, {"x": "24 m", "y": "200 mm"}]
    document["tendons"][0] |= {"number": 2, "profile": profile}
    marks = losses.preview(document)["geometry"]["tendons"][0]["marks"]
    assert [y for _, y in marks] == [1200, 1200]
    assert all(abs(z) < 225 for z, _ in marks)


def test_only_a_member_is_labelled_as_one_in_the_title_block():
    assert "<small>Member</small>" in render_html("reports/paper.html", {}, TitleBlock(), "A4")
    assert "<small>Document</small>" in render_html("reports/verification.html", {}, TitleBlock(), "A4")
