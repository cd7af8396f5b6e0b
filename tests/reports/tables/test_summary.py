from reports.tables.summary import summary_of


def test_the_summary_counts_failures(example):
    result = example("aci-318-double-tee")[1]
    result["checks"] = [result["checks"][0] | {"passed": passed} for passed in (False, True, True)]
    result.pop("verdict", None)
    summary = summary_of(result)
    assert (summary.checks, summary.failed) == ("1 of 3 checks fails", True)
