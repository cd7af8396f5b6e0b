import json
import subprocess

import pytest

import losses
from losses.examples import EXAMPLES
from projects.limits import MAX_BODY_BYTES
from projects.models import Run
from tests.reports.structures import STRUCTURES


def test_calculate_gives_the_engines_result_and_stores_nothing(api, document):
    response = api.post("/api/v1/calculate/", document)
    assert response.status_code == 200
    assert response.json() == losses.calculate(document).to_dict()
    assert not Run.objects.exists()


def test_all_problems_come_at_once_with_their_fields(api, document):
    body = json.dumps(document | {"length": "66", "unit": "si", "humidity": float("nan")})
    response = api.generic("POST", "/api/v1/calculate/", body, "application/json")
    assert response.status_code == 400
    assert {"length", "unit", "humidity"} <= {problem["path"] for problem in response.json()["problems"]}


@pytest.mark.parametrize(
    "body", ["", "[]", "null", "7", '"text"', "{", '{"name": NaN}', '{"name": "\\ud800"}', "[" * 9999]
)
@pytest.mark.parametrize("route", ["calculate/", "calculate/sheet.pdf", "projects/", "members/", "tokens/"])
def test_a_body_that_makes_no_sense_is_refused_with_a_message(api, route, body):
    response = api.generic("POST", f"/api/v1/{route}", body, "application/json")
    assert response.status_code == 400
    assert response.json()["problems"][0]["message"]


@pytest.mark.parametrize("number", [float("inf"), float("nan"), 10**400], ids=["infinity", "nan", "huge"])
@pytest.mark.parametrize("field", ["jacking_stress", "number", "area"])
def test_a_number_that_is_not_finite_is_refused_with_its_field(api, document, field, number):
    document["tendons"][0][field] = number
    response = api.generic("POST", "/api/v1/calculate/", json.dumps(document), "application/json")
    assert response.status_code == 400
    assert f"tendons[0].{field}" in [problem["path"] for problem in response.json()["problems"]]


def test_an_oversized_body_is_refused_with_the_limit(api):
    response = api.generic("POST", "/api/v1/calculate/", b" " * (MAX_BODY_BYTES + 1), "application/json")
    assert response.status_code == 413
    assert "10 MiB" in response.json()["problems"][0]["message"]


def test_a_forgotten_content_type_is_told_the_cure(api, document):
    response = api.generic("POST", "/api/v1/calculate/", json.dumps(document), "application/x-www-form-urlencoded")
    assert response.status_code == 415
    assert "Content-Type: application/json" in response.json()["problems"][0]["message"]


def test_a_forgotten_final_slash_is_named(api, document):
    response = api.post("/api/v1/calculate", document)
    assert response.status_code == 404
    assert "final slash" in response.json()["problems"][0]["message"]


@pytest.mark.usefixtures("summaries_only")
def test_a_sheet_comes_straight_from_a_document(api, document):
    response = api.post(
        "/api/v1/calculate/sheet.pdf?project=Quayside&paper=A4", document, HTTP_ACCEPT="application/pdf"
    )
    assert response["Content-Type"] == "application/pdf"
    text = subprocess.run(["pdftotext", "-", "-"], input=response.content, capture_output=True, check=True).stdout
    assert b"Quayside" in text


def test_a_preview_cuts_the_section_where_it_is_asked_even_of_a_draft(api):
    draft = {key: value for key, value in STRUCTURES["shaped"].items() if key != "concrete"}
    found = api.post("/api/v1/preview/?at=12.5+m", draft).json()
    assert found["geometry"]["section"]["depth"] == 1500  # halfway from 1200 to 1800
    assert [problem["path"] for problem in found["problems"]] == ["concrete"]
    assert api.post("/api/v1/preview/", draft).json()["geometry"]["cut"] == 10


@pytest.mark.parametrize("at", ["21+m", "12", "x"])
def test_a_preview_refuses_a_position_that_it_cannot_use(api, at):
    response = api.post(f"/api/v1/preview/?at={at}", STRUCTURES["shaped"])
    assert response.status_code == 400
    assert [problem["path"] for problem in response.json()["problems"]] == ["at"]


def test_the_reference_routes_give_the_engines_lists(api):
    assert api.get("/api/v1/methods/").json() == losses.method_list()
    assert api.get("/api/v1/catalogue/").json() == losses.catalogue()
    assert api.get("/api/v1/document-schema/").json() == losses.document_schema()


def test_every_listed_example_calculates(api):
    names = [example["name"] for example in api.get("/api/v1/examples/").json()]
    assert names == list(EXAMPLES)
    for name in names:
        assert api.post("/api/v1/calculate/", api.get(f"/api/v1/examples/{name}/").json()).status_code == 200
    assert api.get("/api/v1/examples/none/").status_code == 404
