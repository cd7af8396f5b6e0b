from reports.tables.stations import station_tables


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
