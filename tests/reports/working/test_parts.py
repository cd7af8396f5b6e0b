"""Comments and ticks are stored by line number, so the numbers must hold."""

import re

import pytest

from losses.examples import EXAMPLES
from reports.sheet import sheet_html
from reports.working.parts import parts_of, symbols_in
from reports.working.typeset import line_titles, working_html
from tests.reports.working.test_typeset import result_with, step


def two_tendons(**more):
    """The modulus belongs to the member, and is recorded in the first tendon's turn."""
    turns = [("A", 0, "ES"), ("A", None, "E_c"), ("A", 0, "CR"), ("B", 1, "ES"), ("B", 1, "CR")]
    steps = [step(group=f"{name}: losses", tendon=index, symbol=s, title=s, **more) for name, index, s in turns]
    return result_with(*steps) | {"tendons": [{"name": "A"}, {"name": "B"}]}


def test_a_loss_is_worked_once_for_all_tendons_under_one_heading():
    result = two_tendons(section="losses")
    assert line_titles(result) == ["ES", "E_c", "CR"]
    assert re.findall("<h4>(.*?)</h4>", working_html(result)) == ["Tendons: losses"]


def test_a_run_of_engine_0_1_keeps_the_numbers_that_it_had():
    assert line_titles(two_tendons()) == ["ES", "E_c", "ES", "CR"]


def test_the_appendix_is_numbered_last_but_for_a_value_that_a_check_draws_on():
    steps = [
        step(symbol="a", title="Needed", section="appendix", formula="1"),
        step(symbol="shim", title="Extra", section="appendix"),
        step(symbol="f", title="Checked", section="checks", check=0, formula="2 * a"),
    ]
    assert line_titles(result_with(*steps)) == ["Needed", "Checked", "Extra"]


@pytest.mark.parametrize("slug", EXAMPLES)
def test_a_line_has_one_number_in_every_form_of_the_sheet(example, slug):
    def answers(html):
        return dict(re.findall(r'id="line-(\d+)".*?class="answer">(.*?)</td>', html, re.DOTALL))

    document, result = example(slug)
    on_the_page = answers(working_html(result))
    assert len(on_the_page) == len(line_titles(result))
    assert answers(sheet_html(document, result, appendix=True)) == on_the_page
    full = answers(sheet_html(document, result))
    assert list(full.items()) == list(on_the_page.items())[: len(full)]
    assert answers(sheet_html(document, result, short=True)).items() <= full.items()


@pytest.mark.parametrize("slug", EXAMPLES)
def test_every_symbol_is_found_before_it_is_used(example, slug):
    result = example(slug)[1]
    symbols = {own["symbol"] for own in result["steps"]} - {"d", "m"}
    found = set()
    for part in parts_of(result):
        for line in part.lines.values():
            assert symbols.intersection(symbols_in(line.step)) <= found, line.step["title"]
            found.add(line.step["symbol"])
