import re

import pytest

from losses.examples import EXAMPLES
from reports.working.parts import parts_of
from reports.working.typeset import working_html


def result_with(*steps):
    return {"steps": steps, "governing": {"x": 5.0}, "units": {"position": "m"}, "tendons": []}


def step(**fields):
    base = {"symbol": "P", "title": "Force", "reference": "Statics", "x": 5.0, "text": "6.000", "unit": "kN"}
    base |= {"everywhere": False, "tendon": None}
    return base | {"kind": "formula", "formula": "a * b", "substituted": "2 * (3 kN)", "group": "Forces"} | fields


def test_a_repeated_formula_cites_its_first_line_and_shows_its_own_numbers():
    first, second = re.findall("<tr.*?</tr>", working_html(result_with(step(), step(substituted="4 * (7 kN)"))))
    assert "<i>a</i>" in first
    assert "as line 1" in second
    assert "7\u00a0kN" in second


def test_a_given_value_is_marked_and_a_calculated_one_is_not():
    given = step(kind="given", formula=None, substituted=None)
    rows = re.findall("<tr.*?</tr>", working_html(result_with(given, step())))
    assert [">given<" in row for row in rows] == [True, False]


def test_each_station_has_its_heading():
    html = working_html(result_with(step(), step(x=2.5)))
    assert re.findall("<h3>(.*?)</h3>", html) == ["At x = 5 m, the governing station", "At x = 2.5 m"]


def test_names_in_the_working_are_text():
    name = "<u>1e5*2"
    table = {"columns": [{"label": name, "unit": ""}], "rows": [[name]]}
    html = working_html(result_with(step(title=name, group=name, note=name, table=table)))
    assert html.count("&lt;u&gt;1e5*2") == 5


def of_tendons(*steps, names="ABC"):
    steps = [own | {"group": f"{names[own['tendon']]}: losses"} for own in steps]
    return result_with(*steps) | {"tendons": [{"name": name} for name in names]}


def test_tendons_share_a_formula_and_equal_ones_a_row():
    other = {"substituted": "4 * (7 kN)", "text": "28"}
    html = working_html(of_tendons(step(tendon=0), step(tendon=1, **other), step(tendon=2)))
    assert html.count("<i>a</i>") == 1
    rows = re.findall(r'"whose">(.*?)<.*?"answer">= (.*?)<', html)
    assert rows == [("A, C", "6.000\u00a0kN"), ("B", "28\u00a0kN")]


@pytest.mark.parametrize(("tendons", "title"), [([0, 1, 2], "Force <"), ([0, 2], "Force (A, C) <")])
def test_a_line_names_its_tendons_unless_it_holds_for_all(tendons, title):
    assert title in working_html(of_tendons(step(tendon=0, tendons=tendons)))


def test_names_with_commas_can_be_told_apart():
    assert "(1, top &amp; 2)" in working_html(of_tendons(step(tendon=0, tendons=[0, 1]), names=["1, top", "2", "3"]))


def test_each_tendon_keeps_the_order_of_its_own_steps():
    steps = [step(tendon=tendon, symbol=name) for tendon, order in enumerate(["abc", "cxa"]) for name in order]
    (part,) = parts_of(of_tendons(*steps))
    for tendon, order in enumerate(["abc", "cxa"]):
        assert (
            "".join(line.step["symbol"] for line in part.lines.values() if any(tendon in c.tendons for c in line.cases))
            == order
        )


@pytest.mark.parametrize("slug", EXAMPLES)
def test_gathering_loses_no_figure_of_any_tendon(example, slug):
    def figures(own):
        return own["symbol"], own["text"], own.get("substituted"), own.get("note"), str(own.get("table"))

    result = example(slug)[1]
    cases = [case for part in parts_of(result) for line in part.lines.values() for case in line.cases]
    assert {figures(case.step) for case in cases} == {figures(own) for own in result["steps"]}
    owned = [own for own in result["steps"] if own["tendon"] is not None]
    assert {(tendon, figures(case.step)) for case in cases for tendon in case.tendons} == {
        (tendon, figures(own)) for own in owned for tendon in own["tendons"]
    }


def test_an_empirical_formula_ends_in_its_unit():
    html = working_html(result_with(step(formula="3 * a * (1 psi)", substituted="3 * 2 * (1 psi)")))
    assert "3 ×\u00a02\u00a0psi" in html
    assert "1\u00a0psi" not in html
