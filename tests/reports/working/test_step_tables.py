import re

from reports.working.step_tables import table_html


def cells(labels, rows):
    html = table_html({"table": {"columns": [{"label": label, "unit": ""} for label in labels], "rows": rows}})
    return [cell.split("\n") for cell in re.findall("<t[dh]>(.*?)</t[dh]>", html, re.DOTALL)]


def test_tendons_with_the_same_figures_share_a_row():
    rows = [["A", "5", "1"], ["B", "7", "1"], ["C", "5", "1"]]
    head, body = [["Each of"], ["Force"], ["e"]], [["A, C", "B"], ["5", "7"], ["1", "1"]]
    assert cells(["Tendon", "Force", "e"], rows) == head + body


def test_a_tall_table_of_numbers_is_set_across():
    rows = [["0", "10"], ["5", "20"], ["9", "30"], ["12", "40"]]
    assert cells(["x", "Stress"], rows) == [["x", "Stress"], *rows]


def test_a_table_too_wide_for_its_line_is_halved_and_loses_nothing():
    columns = [{"label": label, "unit": ""} for label in ("Along", *(f"{tenth / 10:g}" for tenth in range(11)))]
    strains = [f"{3.501 + tenth / 100:.3f}e-04" for tenth in range(11)]
    html = table_html({"table": {"columns": columns, "rows": [["Strain", *strains]]}})
    assert html.count("<table") == html.count("Strain") == 2
    assert all(strain.removesuffix("e-04") in html for strain in strains)
    assert table_html({"table": {"columns": columns, "rows": [["Creep", *["2.453"] * 11]]}}).count("<table") == 1
