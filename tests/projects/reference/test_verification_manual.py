"""The verification manual on the command line, on its page, in the API and in print."""

import json
import subprocess
from dataclasses import replace

import jsonschema
import pytest
from django.urls import reverse

import losses
from config.cli import main
from losses.verification import aci_318_sheet, sources
from losses.verification.example import At, Figure
from projects.accounts import office


@pytest.fixture(autouse=True)
def one_source(monkeypatch):
    monkeypatch.setattr(sources, "MODULES", ["aci_318_sheet"])


@pytest.fixture
def miss(monkeypatch):
    """The jacking stress is 0.74 × 270 = 199.8 ksi."""
    wrong = Figure("Jacking <stress>", At("combined.stress.jacking"), "ksi", "190.0")
    example = replace(aci_318_sheet.SOURCE.examples[0], figures=[wrong])
    monkeypatch.setattr(aci_318_sheet, "SOURCE", replace(aci_318_sheet.SOURCE, examples=[example]))


def text_of(pdf):
    return subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True).stdout.decode()


def test_the_command_passes_and_prints_the_version_and_both_values(tmp_path, capsys):
    assert main(["verify", "--pdf", str(tmp_path / "out.pdf"), "--by", "A checker"]) == 0
    printed = text_of((tmp_path / "out.pdf").read_bytes())
    assert "A checker" in printed
    for text in (capsys.readouterr().out, printed):
        assert f"Tendonbook {losses.__version__}" in text
        assert "are within tolerance" in text
        assert ["244.6", "244.56"] in [line.split()[3:5] for line in text.splitlines()]  # 199.8 ksi × 1.224 in²


def test_a_miss_shows_everywhere(miss, signed_in, capsys):
    assert main(["verify"]) == 1
    page = signed_in.get(reverse("verification")).text
    assert "Jacking &lt;stress&gt;" in page
    for text in (capsys.readouterr().out, page, text_of(signed_in.get(reverse("verification-pdf")).content)):
        assert all(part in text for part in ("1 of 1 figures is outside tolerance", "MISS", "+9.80"))
    assert signed_in.get("/api/v1/verification/").json()["passed"] is False


@pytest.mark.parametrize("arguments", [["nobody"], ["--member", "nothing"], ["--member", "aci-318-sheet-1/2"]])
def test_an_unknown_name_is_refused(arguments, capsys):
    assert main(["verify", *arguments]) == 2
    assert "There is no" in capsys.readouterr().err


def test_an_example_s_member_can_be_taken_away(signed_in, capsys):
    assert main(["verify", "--member", "aci-318-sheet-1"]) == 0
    download = signed_in.get(reverse("verification-member", args=["aci-318-sheet-1"]))
    assert json.loads(capsys.readouterr().out) == download.json() == aci_318_sheet.DOUBLE_TEE
    assert signed_in.get(reverse("verification-member", args=["nothing"])).status_code == 404


def test_the_api_gives_what_the_command_does_and_what_its_schema_says(signed_in, capsys):
    main(["verify", "--json"])
    manual, schema = (signed_in.get(f"/api/v1/{route}/").json() for route in ("verification", "schema"))
    assert manual == json.loads(capsys.readouterr().out)
    described = schema["paths"]["/api/v1/verification/"]["get"]["responses"]["200"]["content"]["application/json"]
    jsonschema.validate(manual, described["schema"] | {"components": schema["components"]})
    assert "Office" in text_of(signed_in.get("/api/v1/verification/manual.pdf?project=Office&paper=Letter").content)


@pytest.mark.parametrize("address", ["/verification/manual.pdf", "/api/v1/verification/manual.pdf"])
def test_the_printed_manual_names_the_office(signed_in, address):
    office.update("Span and Strand")
    assert "Span and Strand" in text_of(signed_in.get(address).content)
