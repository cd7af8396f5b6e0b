from reports.tables.checked_stages import stage_rows


def test_a_stage_says_its_age_once_and_marks_the_limit_that_it_breaks():
    broken = {"stress": -4.5, "limit": -3.0, "fibre": "top", "x": 5.0, "utilisation": 1.5, "passed": False}
    stage = {"age": 140.42, "strength": 40.0, "compression": None, "tension": broken}
    names = ["in service", "under live load at 140.4 d"]
    first, second = stage_rows({"checked_stages": [stage | {"name": name} for name in names]})
    assert (first.name, second.name) == ("In service, 140.42 d", "Under live load at 140.4 d")
    compression, tension = first.extremes
    assert compression.where == "No limit"
    assert (tension.stress, tension.where, tension.utilisation, tension.passed) == ("−4.500", "top, 5", "1.50", False)
