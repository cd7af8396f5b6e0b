from reports.common.notation import DASH
from reports.sheet import sheet_html
from reports.tables.composite import composite_tables
from reports.terminal.result import result_text
from tests.losses.girder import GIRDER, IC, girder


def test_the_tables_give_camber_upward_and_no_stress_in_a_wet_deck():
    result = girder("aci-423")
    section, stresses, camber = composite_tables(result)
    assert section.rows[-1][2].startswith(f"{IC:.0f}")
    assert [row[-1] == DASH for row in stresses.rows] == [True] * 3 + [False] * 3
    assert camber.rows[0] == ("Release", f"{-result['deflection']['transfer'][result['x'].index(60)]:.3f}\u00a0up")


def test_the_sheet_and_the_text_show_the_stages():
    result = girder("aci-423")
    for text in (sheet_html(GIRDER | {"method": {"name": "aci-423"}}, result), result_text(result)):
        assert "Stresses by stage at x = 60 ft" in text
        assert "Camber by stage" in text


def test_a_result_without_the_key_has_no_such_tables():
    assert composite_tables({key: value for key, value in girder("aci-423").items() if key != "composite"}) == []
