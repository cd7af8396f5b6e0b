import json
import re

import pytest

import losses
from benchmarks.tendon_schedule import many_marks
from config.cli import main
from harness.installation import ROOT
from losses.tendon_schedule import EXAMPLE


def written(tmp_path, document):
    (tmp_path / "floor.json").write_text(json.dumps(document))
    return str(tmp_path / "floor.json")


def test_the_printed_example_gives_its_list_and_its_pdf(tmp_path, capsys, blank_pdfs):
    assert main(["example", "tendon-schedule"]) == 0
    file = written(tmp_path, json.loads(capsys.readouterr().out))
    assert main(["calc", file, "--require-pass", "--pdf", str(tmp_path / "list.pdf"), "--by", "AB"]) == 0
    screen = capsys.readouterr().out
    for words in ("Elongation before seating (mm)", "(kN)", "  D14 ", "Not checked", "Verdict: Pass."):
        assert words in screen
    assert max(len(line) for line in screen.splitlines() if line.startswith("  ")) <= 100
    assert "Elongation list: Level 3, pour 1" in blank_pdfs[0]


def test_a_failed_mark_and_a_faulty_row_set_the_exit_status(tmp_path, capsys):
    row = EXAMPLE["marks"][0]
    file = written(tmp_path, EXAMPLE | {"marks": [row | {"jacking_stress": 0.85}]})
    assert main(["calc", file, "--require-pass", "--json"]) == 4
    assert json.loads(capsys.readouterr().out)["totals"]["failed_marks"] == 1
    with pytest.raises(SystemExit, match="Leave out --short"):
        main(["calc", file, "--pdf", str(tmp_path / "list.pdf"), "--short"])
    assert main(["calc", written(tmp_path, EXAMPLE | {"marks": [row | {"low": "1 m"}]})]) == 2
    assert "marks[0].low: Mark B1, low points" in capsys.readouterr().err


def test_the_format_pages_example_passes_with_no_warning():
    page = (ROOT / "docs/tendon-schedule-format.md").read_text(encoding="utf-8")
    result = losses.calculate_schedule(json.loads(re.search(r"```json(.*?)```", page, re.DOTALL)[1])).to_dict()
    assert (result["verdict"]["state"], result["warnings"]) == ("pass", [])


def test_the_benchmarks_marks_are_sound_and_all_differ():
    document = many_marks("en-1992")
    assert losses.validate_schedule(document) == []
    assert len({str(mark["spans"]) for mark in document["marks"]}) == 500
    assert {len(mark["spans"]) for mark in document["marks"]} == {1, 2, 3, 4, 5, 6}
