"""The summary stays on one page, however much there is to say."""

import re

import pytest

from reports.sheet import TitleBlock, sheet_html
from tests.losses.members import calculate, member, parabola, tendon


def crowded_girder(example):
    """Many parts of the loss, long names, every check failed and much unchecked, from an earlier engine."""
    document, result = example("composite-girder")
    for check in result["checks"]:
        check |= {"passed": False, "name": "Wide Name " * 12 + check["name"], "stage": "after the Long Load " * 8}
    result["verdict"]["not_checked"] += ["A limit that was not checked, for a reason that takes a line to give."] * 20
    result["verdict"]["state"] = "fail"
    return document, result | {"engine_version": "0.1.9"}


def many_tendons(example):
    cables = [
        tendon(name=f"Cable {n} of the North Web", profile=parabola(20 + 9 * n), area="100 mm2", datum=0.1)
        | {"friction": {"mu": 0.02 * n, "wobble": "0.001 /m"}, "jacking": "left-then-right"}
        for n in range(1, 15)
    ]
    document = member(*cables)
    return document, calculate(document)


@pytest.mark.slow
@pytest.mark.parametrize("short", [False, True])
@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("make", [crowded_girder, many_tendons])
def test_the_summary_is_one_page(example, poppler, print_sections, make, paper, short):
    html = sheet_html(*make(example), TitleBlock(member="A Long Member Name " * 9), paper, short, appendix=True)
    assert poppler(print_sections(html, "summary"), "pdftotext").count("\f") == 1


def test_a_long_list_of_names_leaves_the_elongations_room_for_their_figures(example, poppler, print_sections):
    document, result = example("three-span-box")
    for each in result["tendons"]:
        each["name"] += " of the North Web"
    html = sheet_html(document, result, paper="A4")
    figures = re.findall(r"<td>([\d.]+)</td>", html.partition('class="aside"')[2].partition("</table>")[0])
    assert figures
    assert set(figures) <= set(poppler(print_sections(html, "summary"), "pdftotext").split())


def test_what_does_not_fit_is_counted_and_printed_with_the_checks(example):
    document, result = crowded_girder(example)
    first_page, _, rest = sheet_html(document, result).partition('<h2 id="inputs"')
    shown = first_page.count("<td>FAIL</td>")
    assert f"{len(result['checks']) - shown} more fail" in first_page
    assert "Section 8 lists" in first_page
    assert rest.count("A limit that was not checked") == 20
    assert "Prestressing force, all tendons together" in rest
