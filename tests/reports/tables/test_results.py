from reports.tables.checks import check_rows
from reports.tables.results import stressing_tables


def test_a_narrow_failure_shows_the_digit_that_fails():
    check = {"name": "n", "clause": "c", "value": 1395.04, "limit": 1395.0, "x": 0, "passed": False, "unit": "MPa"}
    (row,) = check_rows({"checks": [check | {"sense": "max"}]})
    assert (row.value, row.limit) == ("1395.04 MPa", "≤ 1395.00 MPa")


def test_the_stressing_tables_print_the_turns_the_bending_and_the_hand_formulas(example):
    result = example("post-tensioned-beam")[1]
    (tendon,) = result["tendons"]
    tendon |= {"over_tension_in_turn": [21.5, 0.0], "bending_change": [None, 1.0, -4.25]}
    tendon["friction_formulas"]["far_stress"]["linear"] = 1234.0
    service, turns, formulas = (dict(zip(t.columns, t.rows[0], strict=True)) for t in stressing_tables(result))
    assert service["Loss from bending, largest (MPa)"] == "−4.250"
    assert turns["Over-tension (MPa)"] == "21.50; 0.00"
    assert formulas["Dead-end stress, linear (MPa)"] == "1234"
    assert [table.title for table in stressing_tables(example("harped-girder")[1])] == ["Stressing and service"]
