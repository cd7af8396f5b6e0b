"""What a checker must be able to read: every symbol has one meaning, and every number an origin."""

import re

import pytest

import losses
from losses.examples import EXAMPLES
from reports.working.formulas import formula_html, symbol_html
from reports.working.typeset import working_html


def note(result, symbol):
    return next(step["note"] for step in result["steps"] if step["symbol"] == symbol)


@pytest.mark.parametrize("slug", EXAMPLES)
def test_a_printed_symbol_has_one_meaning_and_prose_uses_none_that_is_undefined(example, slug):
    result, meanings = example(slug)[1], {}
    for step in result["steps"]:
        # Each check finds its own stress and limit, under the same symbols as the next.
        symbol = symbol_html(step["symbol"])
        assert meanings.setdefault((symbol, step.get("check")), step["title"]) == step["title"]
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


def test_a_long_exponent_and_a_clause_number_are_kept_whole(example):
    assert formula_html("t ** (0.75 * (1 - 1247 / 1860))").startswith('<span class="power">')
    assert "<span" not in formula_html("t ** 0.6")
    assert 'Annex <span class="clause-number">B.1</span>' in working_html(example("eurocode-beam")[1])
