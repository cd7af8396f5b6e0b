from reports.tables.sources import source_rows, sources_caution

RESULT = {
    "sources": [
        {"publication": "Paper", "clauses": ["eq. 1", "table 2"], "standing": "read"},
        {"publication": "Code", "clauses": ["5.1"], "standing": "second-hand"},
        {"publication": "Code", "clauses": ["7.2"], "standing": "unconfirmed"},
    ],
    "checks": [{"source": 2}, {}],
}


def test_a_row_gives_its_standing_and_who_verified_it():
    rows = source_rows(RESULT, {2: "A. Checker, 2026-12-24"})
    assert [(row.number, row.is_read, row.verified_by) for row in rows] == [
        ("S1", True, ""),
        ("S2", False, ""),
        ("S3", False, "A. Checker, 2026-12-24"),
    ]
    assert rows[0].clauses == "eq. 1; table 2"
    assert rows[2].standing == "Unconfirmed"


def test_the_caution_names_what_was_not_read_even_once_it_is_verified():
    assert sources_caution(RESULT, {0: "AB", 2: "AB"}) == (
        "The formulas from S2 are second-hand. The limits from S3 are unconfirmed. Verified against our copy: 1 of 2."
    )


def test_sources_that_were_all_read_need_no_caution():
    assert sources_caution(RESULT | {"sources": RESULT["sources"][:1]}) == ""


def test_a_run_of_an_earlier_engine_has_no_rows_and_is_still_cautioned(earlier):
    result = earlier("eurocode-beam")[1]
    assert source_rows(result) == []
    assert "second-hand or unconfirmed" in sources_caution(result)
