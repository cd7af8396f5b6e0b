"""A study shows each calculation's verdict and its code, on its page, on its sheet and in the terminal."""

import re
from copy import deepcopy

import pytest
from django.urls import reverse
from django.utils.html import strip_tags

import losses
from losses.examples import EXAMPLES
from projects.members.documents import save_member
from reports.charts.design_aids import variation_charts
from reports.documents.comparison_sheet import comparison_html
from reports.tables.comparison import comparison_of
from reports.tables.design_aids import variation_remarks, variation_table
from reports.terminal.comparison import comparison_text
from reports.terminal.design_aids import force_text, variation_text

BEAM = EXAMPLES["post-tensioned-beam"].document
OVERLOAD = {"loads": [{"kind": "live", "line": "5 kip/ft"}]}
IMMEDIATE = {
    "method": {"name": "immediate"},
    "concrete": {"strength": "7 ksi", "strength_at_transfer": "5 ksi", "unit_weight": "150 pcf"},
}


def words(html):
    return " ".join(strip_tags(html.replace("<", " <")).split())


@pytest.fixture(scope="module")
def compared():
    return losses.compare(BEAM).to_dict()


def test_a_comparison_gives_each_method_its_verdict_and_its_code(signed_in, compared):
    page = words(signed_in.get(reverse("example-compare", args=["post-tensioned-beam"])).text)
    sheet = words(comparison_html(BEAM, compared))
    terminal = comparison_text(compared)
    for method in compared["methods"]:
        title = method["title"] + (" (chosen)" if method["own"] else "")
        code = method["verdict"]["code"]
        word = method["verdict"]["state"].capitalize()
        assert f"{title} {code} {word}" in page
        assert f"{title} {code} {word}" in sheet
        assert f"{title}: {word}. Checked to {code}." in terminal
    for text in (page, sheet, terminal):
        assert "Each method is checked to its own code" in text
        assert "checks pass" not in text


def test_methods_that_are_held_to_one_code_need_no_caution():
    shown = comparison_of(losses.compare(BEAM | {"check_code": "aashto"}).to_dict())
    assert {item.code.split()[0] for item in shown.verdicts} == {"AASHTO"}
    assert not shown.codes_note


def test_a_comparison_counts_its_verdicts_and_is_as_bad_as_the_worst(compared):
    data = deepcopy(compared)
    for method in data["methods"]:
        method["verdict"]["state"] = "pass"
    data["methods"][1]["verdict"]["state"] = "incomplete"
    shown = comparison_of(data)
    assert shown.state == "incomplete"
    assert shown.tally == f"Incomplete by 1 method, pass by {len(data['methods']) - 1} methods"


def test_defaults_are_listed_but_are_no_warnings(compared):
    methods = [method | {"warnings": [], "defaults": ["Taken as N."]} for method in compared["methods"]]
    data = compared | {"methods": methods}
    sheet = words(comparison_html(BEAM, data))
    assert "No warnings" in sheet
    assert sheet.count("Taken as N.") == 1
    assert "Warnings" not in comparison_text(data)


@pytest.mark.parametrize(
    ("changes", "word", "tone"),
    [({}, "Pass", "success"), (OVERLOAD, "Fail", "error"), (IMMEDIATE, "Incomplete", "warning")],
)
def test_a_force_that_is_reached_is_green_only_if_the_member_passes(signed_in, project, document, changes, word, tone):
    document |= changes
    result = losses.calculate(document).to_dict()
    required = f"{result['combined']['force']['final'][result['governing']['index']] - 1:.0f} kip"
    query = {"required": required, "by": "jacking", "place": "governing", "only": 0}
    page = signed_in.get(reverse("member-force", args=[save_member(project, document).pk], query=query)).text
    shown_tone, notice = re.search(r'class="notice (\w+)" id="verdict">(.*?)</div>', page, re.DOTALL).groups()
    assert shown_tone == tone
    assert re.match(rf"Reached.* {word}\. .* Checked to ACI 318-19", words(notice))
    assert ("checks pass" in page) == (word == "Pass")
    last_line = force_text(losses.find_force(document, required).to_dict()).splitlines()[-1]
    assert last_line.startswith(f"Verdict: {word}. ")


@pytest.mark.parametrize(("changes", "first"), [({}, "Pass"), (IMMEDIATE, "Incomplete")])
def test_a_variation_has_a_verdict_at_each_value_that_is_not_refused(document, changes, first):
    """ACI 318 allows 0.80 fpu = 216 ksi at the jack, and the steel breaks at 270 ksi."""
    verdicts = [first, "Fail", "\u2013"]
    data = losses.vary(document | changes, "tendons[0].jacking_stress", "200 ksi", "280 ksi", 3).to_dict()
    assert [value for value, _ in variation_charts(data)[1].failures] == [240]
    table = variation_table(data)
    assert [row[table.columns.index("Verdict")] for row in table.rows] == verdicts
    assert "checked to ACI 318-19" in table.note
    remarks = variation_remarks(data)
    assert all(any(text in line for line in remarks["Not checked"]) for text in data["points"][0]["verdict"]["missing"])
    assert verdicts[0] in variation_text(data)
