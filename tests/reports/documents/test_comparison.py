from xml.etree import ElementTree

import pytest

import losses
from losses.examples import EXAMPLES
from reports.charts.comparison import parts_svg
from reports.documents.comparison_sheet import comparison_html
from reports.tables.comparison import comparison_of, options_of

BEAM = EXAMPLES["post-tensioned-beam"].document


@pytest.fixture(scope="module")
def data():
    return losses.compare(BEAM).to_dict()


def texts(drawing):
    return [node for node in ElementTree.fromstring(drawing) if node.tag.endswith("text")]


def test_the_printed_parts_of_each_row_add_up_to_its_total(data):
    rows = [row for row in comparison_of(data).rows if row.kind != "spread"]
    assert len(rows) == len(data["methods"])
    for row in rows:
        *parts, total, _, _ = (float(cell.replace("\u2212", "-").replace("\u2013", "0")) for cell in row.cells)
        assert sum(parts) == pytest.approx(total, abs=0.05 * (len(parts) + 1))  # each is rounded to 0.1 MPa


def test_no_warning_is_lost_by_saying_common_ones_once(data):
    shown = [line for remarks in comparison_of(data).warnings for line in remarks.lines]
    assert set(shown) == {warning["message"] for method in data["methods"] for warning in method["warnings"]}


def test_each_of_many_bars_has_its_name_on_a_line_of_its_own(data):
    methods = [data["methods"][0] | {"title": f"Method {n}", "own": False} for n in range(16)]
    names = [node for node in texts(parts_svg(data | {"methods": methods})) if node.text.startswith("Method ")]
    assert len({node.get("y") for node in names}) == 16


def test_a_typed_name_stays_text_on_the_sheet(data):
    page = comparison_html(BEAM, data | {"name": "<i>B1</i>"})
    assert "&lt;i&gt;B1" in page
    assert "<i>B1" not in page


def test_nested_options_are_named_in_words_and_a_comparison_does_not_sample():
    compared = losses.compare(EXAMPLES["composite-girder"].document).to_dict()
    (own,) = (row for row in compared["methods"] if row["own"])
    own["options"]["model"] = own["options"]["model"] | {"creep_tests": [["7 d", "3 d", 0.3]] * 5}
    assert options_of(own) == "Material model: ACI 209R-92; Material model › Creep tests: 5 rows"
