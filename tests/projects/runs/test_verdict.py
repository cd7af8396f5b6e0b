"""One verdict wherever a run shows, for runs of this engine and of engine 0.1."""

import csv
import io
import re
from copy import deepcopy
from html import unescape

import pytest
from django.urls import reverse
from openpyxl import load_workbook

from losses.examples import EXAMPLES
from projects.checking import reviews
from projects.members.documents import save_member
from projects.overview import project_pdf
from projects.runs.calculation import run_member, run_now
from projects.teams.people import add_person
from reports.common.headline import headline_verdict
from reports.common.verdict import verdict_of
from tests.projects.earlier_runs import earlier_run
from tests.working import work

WORDS = {"pass": "Pass", "fail": "Fail", "incomplete": "Incomplete"}
#: Each case has its state from its input: see `made`.
CASES = {"sound": "pass", "overstressed": "fail", "no losses": "incomplete", "old": "incomplete", "old failure": "fail"}


def made(case, project, user):
    if case.startswith("old"):
        return earlier_run(project, user, "Sound beam" if case == "old" else "Overstressed tee")
    document = deepcopy(EXAMPLES["post-tensioned-beam"].document)
    if case == "overstressed":  # every code's limit at the jack is below 0.9 fpu
        document["tendons"][0]["jacking_stress"] = 0.9
    if case == "no losses":  # service cannot be checked without the long-term losses
        document["method"] = {"name": "immediate"}
    return run_member(save_member(project, document), user)


def page_of(client, route, pk):
    return unescape(client.get(reverse(route, args=[pk])).text)


def verdicts_in(page):
    return set(re.findall(r">(Pass|Fail|Incomplete)[<:,.]", page))


@pytest.mark.parametrize(("case", "state"), CASES.items())
def test_every_page_file_and_reply_gives_the_same_verdict(
    client, api, project, user, outsider, blank_pdfs, case, state
):
    run = made(case, project, user)
    verdict = verdict_of(run.result)
    expected = {"state": state, "code": verdict.code}
    assert verdict.state == state and bool(verdict.code) != case.startswith("old")
    assert headline_verdict(run.summary) == expected
    assert api.get(f"/api/v1/runs/{run.pk}/").data["summary"]["verdict"] == expected
    assert api.get(f"/api/v1/projects/{project.pk}/overview/").data["results"][0]["verdict"] == expected
    assert api.get(f"/api/v1/runs/{run.pk}/changes/?before={run.pk}").data["verdict_after"] == expected

    add_person(project, outsider.username, "checker")
    reviews.submit(run, user)
    client.force_login(outsider)
    places = {"run-detail": run.pk, "run-check": run.pk, "member-detail": run.member_id, "project-detail": project.pk}
    pages = {route: page_of(client, route, pk) for route, pk in places.items()}
    pages["changes"] = client.get(reverse("run-changes", args=[run.pk]), {"before": run.pk}).text
    pdf_job = project_pdf.start(project, user)
    work(binder=pdf_job)
    pages["contents"] = blank_pdfs[-1]
    for name, page in pages.items():
        assert verdicts_in(page) == {WORDS[state]}, name
        assert verdict.code in page, name
        assert ("Earlier engine" in page) == case.startswith("old"), name
        assert state == "pass" or not re.search(r'class="[^"]*success', page), name
    assert WORDS[state] in pages["run-check"].split('id="decided-verdict"')[1].split("</p>")[0]
    assert all(text in pages[route] for text in verdict.not_checked for route in ("run-detail", "run-check"))

    table = api.get(f"/api/v1/runs/{run.pk}/result.csv?table=summary").content.decode("utf-8-sig")
    book = load_workbook(io.BytesIO(api.get(f"/api/v1/runs/{run.pk}/result.xlsx").content))
    for rows in (csv.reader(io.StringIO(table)), book["Summary"].values):
        assert [row[1] for row in rows if row[0] == "Verdict"] == [WORDS[state]]


def test_the_project_counts_each_verdict_but_no_pass_that_is_out_of_date(signed_in, project, user):
    def counts():
        return dict(re.findall(r">(\w+): (\d+)<", page_of(signed_in, "project-detail", project.pk)))

    sound, *_ = [made(case, project, user) for case in CASES]
    assert counts() == {"Pass": "1", "Fail": "2", "Incomplete": "2"}
    save_member(project, sound.document | {"humidity": 41}, member=sound.member)
    assert counts() == {"Fail": "2", "Incomplete": "2"}
    assert "Pass" not in verdicts_in(page_of(signed_in, "project-detail", project.pk))


def test_an_earlier_run_offers_a_new_one_and_is_served_unchanged(signed_in, api, project, user):
    old = made("old", project, user)
    for route, pk in (("run-detail", old.pk), ("run-check", old.pk), ("member-detail", old.member_id)):
        assert "Calculate the member again</button>" in page_of(signed_in, route, pk)
    new = run_member(old.member, user)
    assert "Earlier engine" not in page_of(signed_in, "project-detail", project.pk)
    assert [api.get(f"/api/v1/runs/{run.pk}/").data["earlier_engine"] for run in (old, new)] == [True, False]
    assert api.get(f"/api/v1/runs/{old.pk}/result/").json() == old.result
    assert api.get(f"/api/v1/runs/{new.pk}/changes/").data["warnings_removed"] == []


@pytest.mark.parametrize("case", ["sound", "old"])
def test_defaults_stand_with_the_inputs_and_are_no_warnings(signed_in, project, user, case):
    run = made(case, project, user)
    defaults = run.result.get("defaults") or [warning["message"] for warning in run.result["warnings"]]
    assert defaults
    for route in ("run-inputs", "run-check"):
        assert all(text in page_of(signed_in, route, run.pk).split('id="defaults"')[1] for text in defaults)
    for route in ("run-detail", "run-check"):
        assert 'id="warnings"' not in page_of(signed_in, route, run.pk)


def test_each_check_shows_its_stage_and_leads_to_its_working(signed_in, project, user):
    run = made("sound", project, user)
    page = page_of(signed_in, "run-check", run.pk)
    for index, check in enumerate(run.result["checks"]):
        row = page.split(f'id="check-{index}"')[1].split("</tr>")[0]
        assert check["stage"].lower() in row.lower()
        line = re.search(r'href="#(line-\d+)"', row)[1]
        assert page.split(f'id="{line}"')[0].rsplit("<h4>", 1)[1].startswith(f"Check {index + 1} ")
    stages = page.split('id="stages"')[1].split("</table>")[0]
    assert stages.count('scope="row"') == len(run.result["checked_stages"])


def test_a_pretensioned_girder_leads_with_camber_and_has_nothing_of_a_jack(signed_in, project, user):
    run = run_now(save_member(project, EXAMPLES["aashto-bulb-tee"].document), user)
    page = re.sub("<script.*?</script>", "", page_of(signed_in, "run-detail", run.pk))
    assert re.search("<dt>(.*?)</dt>", page)[1] == "Camber at release"
    page += signed_in.get(reverse("run-changes", args=[run.pk]), {"before": run.pk}).text
    labels = " ".join(re.findall("<(?:dt|th)[^>]*>([^<]*)", page)).lower()
    assert [word for word in ("elongation", "friction", "anchor set", "shim") if word in labels] == []


def test_no_page_gives_shims_to_wedge_anchored_strand(signed_in, project, user):
    for case in ("sound", "old"):
        assert "Shim (" not in page_of(signed_in, "run-detail", made(case, project, user).pk)
