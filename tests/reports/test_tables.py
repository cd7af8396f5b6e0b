from reports.tables.results import check_rows, stressing_tables
from reports.tables.stations import station_tables
from reports.tables.summary import summary_of


def test_a_narrow_failure_shows_the_digit_that_fails():
    check = {"name": "n", "clause": "c", "value": 1395.04, "limit": 1395.0, "x": 0, "passed": False, "unit": "MPa"}
    (row,) = check_rows({"checks": [check]})
    assert (row.value, row.limit) == ("1395.04 MPa", "≤ 1395.00 MPa")


def test_the_summary_counts_failures(example):
    result = example("aci-318-double-tee")[1]
    result["checks"] = [{"passed": False}, {"passed": True}, {"passed": True}]
    summary = summary_of(result)
    assert (summary.checks, summary.failed) == ("1 of 3 checks fails", True)


def test_every_station_row_has_a_value_under_each_label(example):
    for table in station_tables(example("three-span-box")[1]):
        assert sum(span for _, span in table.groups) == len(table.labels)
        rows = [row for band, _ in table.bands for row in band.split("\n")]
        assert {len(row.split()) for row in rows} == {len(table.labels)}
        assert {len(row) for row in rows} == {len(table.labels) * (table.digits + 1)}


def test_columns_that_do_not_fit_go_on_in_another_table(example):
    result = example("aci-318-double-tee")[1]
    for number in range(12):
        result["loss_names"][f"part{number}"] = f"Part {number}"
        result["combined"]["losses"][f"part{number}"] = [1.0] * len(result["x"])
    first, second, third, *_ = station_tables(result)
    assert second.title.endswith("(continued)")
    assert {f"Part {number}" for number in range(12)} <= {*first.labels, *second.labels, *third.labels}


def test_the_stressing_tables_print_the_turns_the_bending_and_the_hand_formulas(example):
    result = example("post-tensioned-beam")[1]
    (tendon,) = result["tendons"]
    tendon |= {"over_tension_in_turn": [21.5, 0.0], "bending_change": [None, 1.0, -4.25]}
    tendon["friction_formulas"]["far_stress"]["linear"] = 1234.0
    service, turns, formulas = (dict(zip(t.columns, t.rows[0], strict=True)) for t in stressing_tables(result))
    assert service["Loss from bending, largest (MPa)"] == "−4.250"
    assert turns["Over-tension (MPa)"] == "21.50; 0.00"
    assert formulas["Far stress, linear (MPa)"] == "1234"
    assert [table.title for table in stressing_tables(example("harped-girder")[1])] == ["Stressing and service"]
