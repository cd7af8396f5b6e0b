import json
from functools import cache

import pytest
from django.core.management import call_command
from django.test import Client
from jsonschema import Draft202012Validator
from openapi_spec_validator import OpenAPIV31SpecValidator
from playwright.sync_api import expect

import losses
from losses.examples import EXAMPLES
from projects.checking import reviews
from projects.members.shared import save_layout, save_section
from projects.overview import project_pdf
from projects.runs.background import run_project
from projects.runs.calculation import run_member
from projects.site import jacks
from projects.teams.people import add_person
from tests.projects.small_floor import floor_run
from tests.reports.structures import STRUCTURES, result_of


@cache
def served_schema():
    return Client().get("/api/v1/schema/").text


@pytest.fixture
def schema():
    return json.loads(served_schema())


def validator(schema, part):
    return Draft202012Validator(part | {"components": schema["components"]})


@pytest.mark.slow
def test_the_schema_is_openapi_3_1_with_nothing_guessed(schema, tmp_path):
    assert list(OpenAPIV31SpecValidator(schema).iter_errors()) == []
    call_command("spectacular", "--fail-on-warn", "--file", tmp_path / "schema.yaml")


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_and_its_result_fit_the_schema(schema, name):
    document = EXAMPLES[name].document
    documents = validator(schema, {"$ref": "#/components/schemas/Document"})
    documents.validate(document)
    assert not documents.is_valid(document | {"lenght": "1 m"})
    validator(schema, {"$ref": "#/components/schemas/Result"}).validate(losses.calculate(document).to_dict())


@pytest.mark.parametrize("name", STRUCTURES)
def test_a_real_structure_with_its_result_and_its_preview_fits_the_schema(schema, name):
    found = {"Document": STRUCTURES[name], "Result": result_of(name), "Preview": losses.preview(STRUCTURES[name])}
    for component, value in found.items():
        validator(schema, {"$ref": f"#/components/schemas/{component}"}).validate(value)
    assert set(found["Result"]) <= set(schema["components"]["schemas"]["Result"]["properties"])


def test_the_schema_describes_every_key_and_allows_a_gap_in_the_tendons(schema, document):
    profile = document["tendons"][0]["profile"]
    profile[0]["x"], profile[-1]["x"] = "4 ft", "44 ft"
    result = losses.calculate(document).to_dict()
    assert result["combined"]["stress"]["final"][0] is None
    described = schema["components"]["schemas"]["Result"]
    validator(schema, described).validate(result | {"a_later_key": {"age": [1, 28]}})
    assert set(result) <= set(described["properties"])
    for key in ("tendons", "checks", "steps"):
        assert set().union(*result[key]) <= set(described["properties"][key]["items"]["properties"])


@pytest.mark.usefixtures("blank_pdfs")
def test_every_reply_to_a_read_fits_the_schema(schema, api, member, user, outsider):
    run_member(member, user)  # something to compare the next one with
    run = reviews.submit(run_member(member, user), user).run
    reviews.comment(run, outsider, "Why?", 1)
    add_person(run.member.project, outsider.username, "checker")
    names = {"name": next(iter(EXAMPLES)), "fingerprint": reviews.approve(run, outsider).sheet.fingerprint}
    ids = {"projects": run.member.project_id, "members": run.member_id, "runs": run.pk}
    of_floor = floor_run(run.member.project, user)
    ids |= {"tendon-schedules": of_floor.member_id, "tendon-schedules/runs": of_floor.pk}
    ids["project-runs"] = run_project(run.member.project, run.created_by).pk
    ids["accounts"] = outsider.pk
    ids["sections"] = save_section(run.member.project, "S", {}).pk
    ids["layouts"] = save_layout(run.member.project, "L", []).pk
    ids["binders"] = project_pdf.start(run.member.project, user).pk
    calibration = {"gauge_unit": "bar", "ram_area": "500 cm2", "strand_length": "600 mm"}
    ids["jacks"] = jacks.add_jack(run.member.project, user, "J", calibration).pk
    for path, methods in schema["paths"].items():
        if "get" in methods and path.endswith("/"):  # the others are files
            collection = path.removeprefix("/api/v1/").partition("/{")[0]
            response = api.get(path.format(id=ids.get(collection), index=0, **names))
            assert response.status_code == 200, path
            described = methods["get"]["responses"]["200"]["content"]
            validator(schema, next(iter(described.values()))["schema"]).validate(response.json())


def test_the_docs_page_calculates_using_only_our_own_files(signed_in_page, live_server):
    page, requested = signed_in_page, []
    page.on("request", lambda request: requested.append(request.url))
    page.goto("/api/v1/docs/")
    expect(page.locator("script:not([src])")).to_have_count(0)
    page.get_by_placeholder("Filter by tag").fill("calculate")
    page.locator("#operations-calculate-calculate .opblock-summary-control").click()
    page.get_by_role("button", name="Try it out").click()
    with page.expect_response("**/api/v1/calculate/") as reply:
        page.get_by_role("button", name="Execute").click()
    assert reply.value.status == 200
    assert all(url.startswith((live_server.url, "blob:", "data:")) for url in requested)
