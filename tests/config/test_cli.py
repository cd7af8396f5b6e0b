import json
import os
import socket
import subprocess
import sys

import pytest

import losses
from config.cli import main
from losses.examples import EXAMPLES

IMMEDIATE = {
    "method": {"name": "immediate"},
    "concrete": {"strength": "7 ksi", "strength_at_transfer": "5 ksi", "unit_weight": "150 pcf"},
}


@pytest.fixture
def file(tmp_path, document):
    path = tmp_path / "member.json"
    path.write_text(json.dumps(document), encoding="utf-16")  # as PowerShell's > writes it
    return str(path)


def test_the_summary_shows_the_published_total_loss(file, capsys):
    assert main(["calc", file]) == 0
    assert "20.83 ksi" in capsys.readouterr().out


@pytest.mark.usefixtures("summaries_only")
def test_json_output_is_the_result_and_nothing_else(file, document, tmp_path, capsys):
    assert main(["calc", file, "--json", "--pdf", str(tmp_path / "out.pdf")]) == 0
    assert json.loads(capsys.readouterr().out) == losses.calculate(document).to_dict()
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("changes", "word", "status"),
    [
        ({}, "Pass", 0),
        ({"loads": [{"kind": "live", "line": "5 kip/ft"}]}, "Fail", 4),
        (IMMEDIATE, "Incomplete", 5),
    ],
)
def test_the_verdict_sets_the_status_only_on_request(tmp_path, document, capsys, changes, word, status):
    path = tmp_path / "member.json"
    path.write_text(json.dumps(document | changes))
    assert main(["calc", str(path)]) == 0
    summary = capsys.readouterr().out
    assert summary.splitlines()[-1].startswith(f"Verdict: {word}. ")
    assert main(["calc", str(path), "--require-pass"]) == status
    assert capsys.readouterr().out == summary
    assert main(["calc", str(path), "--require-pass", "--json"]) == status
    assert json.loads(capsys.readouterr().out)["verdict"]["state"] == word.lower()


def test_problems_go_to_stderr_with_status_2(tmp_path, document, capsys):
    path = tmp_path / "bad.json"
    path.write_text(json.dumps(document | {"length": "66"}))
    assert main(["calc", str(path), "--require-pass"]) == 2
    out, err = capsys.readouterr()
    assert not out
    assert err.startswith(f"{path}: length: ")


def test_a_missing_file_is_named(tmp_path, capsys):
    assert main(["calc", str(tmp_path / "none.json")]) == 2
    assert "none.json: Cannot read it" in capsys.readouterr().err


@pytest.mark.usefixtures("summaries_only")
def test_the_short_sheet_is_chosen_with_a_flag(file, tmp_path):
    assert main(["calc", file, "--pdf", str(tmp_path / "out.pdf"), "--short"]) == 0
    assert b"Short sheet" in subprocess.check_output(["pdftotext", tmp_path / "out.pdf", "-"])
    with pytest.raises(SystemExit, match="Add --pdf"):
        main(["calc", file, "--short"])


def test_the_sheet_takes_a_job_number_a_client_and_an_appendix(file, tmp_path, monkeypatch):
    monkeypatch.setattr("reports.sheet.render_pdf", str.encode)
    sheet = tmp_path / "out.pdf"
    assert main(["calc", file, "--pdf", str(sheet)]) == 0
    assert 'id="appendix"' not in sheet.read_text()
    assert main(["calc", file, "--pdf", str(sheet), "--appendix", "--job-number", "J-417", "--client", "A & B"]) == 0
    for text in ('id="appendix"', "J-417", "A &amp; B"):
        assert text in sheet.read_text()
    with pytest.raises(SystemExit, match=r"--appendix .* Add --pdf"):
        main(["calc", file, "--appendix"])


def test_the_sheet_never_overwrites_its_document(file):
    with pytest.raises(SystemExit, match="would overwrite"):
        main(["calc", file, "--pdf", file])


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_printed_example_calculates(name, tmp_path, capsys):
    assert main(["example", name]) == 0
    (tmp_path / "member.json").write_text(capsys.readouterr().out)
    assert main(["calc", str(tmp_path / "member.json")]) == 0
    assert "Total loss" in capsys.readouterr().out


def test_a_mistyped_example_gets_the_nearest_name(capsys):
    assert main(["example", "aci-318-double-t"]) == 2
    assert capsys.readouterr().err.endswith("Try: aci-318-double-tee\n")


def test_calc_loads_no_django_and_makes_no_data_folder(file, tmp_path):
    program = f"import sys, config.cli; sys.exit(config.cli.main(['calc', {file!r}]) or 'django' in sys.modules)"
    environment = os.environ | {"TENDONBOOK_DATA": str(tmp_path / "data")}
    assert subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True).returncode == 0
    assert not (tmp_path / "data").exists()


def test_serve_says_when_its_port_is_taken():
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(SystemExit, match="another --port"):
        main(["serve", "--port", str(taken.getsockname()[1])])
