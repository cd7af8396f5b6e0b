from reports.tables.identical_tendons import identical_tendons


def test_mirrored_tendons_are_identical_until_one_figure_differs(example):
    result = example("three-span-box")[1]
    assert identical_tendons(result) == [[0, 1], [2, 3], [4, 5], [6, 7]]
    result["tendons"][1]["losses"]["creep"][3] += 0.01
    assert identical_tendons(result)[:2] == [[0], [1]]
