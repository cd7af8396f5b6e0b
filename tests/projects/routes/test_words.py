"""Pages use engineers' words, never a key of the document, and each links to its part of the manual."""

import re
from copy import deepcopy
from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

import losses
from losses.examples import EXAMPLES
from projects.checking import reviews
from projects.imports.schedule_columns import schedule_template
from projects.manual.contents import title_of
from projects.members.documents import save_member
from projects.models import Recheck, Run, Status
from projects.runs.background import run_project
from projects.runs.calculation import run_member
from projects.templatetags.page_help import TARGETS
from tests.projects.earlier_runs import earlier_run
from tests.projects.routes.pages import every_page

#: An index, a dotted path into the document, a name with an underscore, or a piece of JSON.
KEY = re.compile(
    r"\b[a-z]{3,}\[\d+\]|\b(?:ages|concrete|deck|given|method|section|tendon)\.[a-z]\w+|\b[a-z]{3,}_[a-z]{3,}\w*|\{\""
)
#: These are about files and programs, where keys belong.
FOR_PROGRAMMERS = {"api:docs", "manual-page", "token-list", "verification"}
#: The manual itself, and what is seen before signing in.
WITHOUT_HELP = {"api:docs", "manual", "manual-page", "login", "first-account", "password-forgotten", "password-reset"}
PROBLEMS = [{"path": "tendons[0].system", "message": "Turn on method.bed_relaxation, or remove it."}]


def text_of(html):
    return unescape(re.sub(r"(?s)<(script|style)\b.*?</\1>|<[^>]*>", " ", html))


def said(client, route, *args, **query):
    """The words of the page, which must have no key among them."""
    response = client.get(reverse(route, args=[getattr(row, "pk", row) for row in args], query=query), follow=True)
    assert response.status_code == 200
    assert KEY.findall(text_of(response.text)) == [], route
    return text_of(response.text)


@pytest.fixture
def document():
    """With inputs that change nothing, of which the engine warns by their keys."""
    document = deepcopy(EXAMPLES["aci-318-double-tee"].document)
    document["tendons"][0]["anchor_set"] = "0.25 in"
    document["loads"].append({"kind": "live", "line": "0.01 kip/ft", "psi1": 0.5})
    return document | {"level_face": "soffit", "given": {"specific_creep": "0.3e-6 /psi"}, "report_at": ["3 ft"] * 21}


def test_the_engine_names_keys_that_the_search_would_find(document):
    warnings = " ".join(warning["message"] for warning in losses.calculate(document).to_dict()["warnings"])
    assert {"loads[2]", "given.specific_creep", "level_face", "anchor_set", "check_code"} <= set(KEY.findall(warnings))


@pytest.mark.usefixtures("blank_pdfs")
def test_every_page_has_no_key_and_links_to_the_manual(signed_in, user):
    pages = list(every_page(signed_in, user))
    assert len(pages) > 50
    keys = {route: KEY.findall(text_of(html)) for route, _, html in pages if route not in FOR_PROGRAMMERS}
    assert {route: found for route, found in keys.items() if found} == {}
    assert {route for route, _, html in pages if ">Help</a>" not in html} <= WITHOUT_HELP


def test_the_manual_has_every_part_that_a_page_links_to():
    assert [target for target in TARGETS.values() if title_of(target) is None] == []


def test_warnings_and_defaults(signed_in, run, member):
    assert "“Overrides › Specific creep”" in said(signed_in, "run-detail", run)
    for route in ("run-inputs", "run-working", "run-check"):
        said(signed_in, route, run)


def test_studies(signed_in, member):
    assert "“Level face”" in said(signed_in, "member-compare", member)
    assert "“Level face”" in said(signed_in, "member-vary", member, path="humidity", points=2, place="governing")
    said(signed_in, "member-force", member, question="least", by="force", only="0")


def test_changes_the_trail_and_a_conflict(signed_in, member, run, user, document):
    reviews.submit(run, user)
    document["tendons"].append(document["tendons"][0] | {"name": "Second"})
    document["concrete"]["strength_at_transfer"] = "3600 psi"
    del document["level_face"]
    later = run_member(save_member(member.project, document, member=member, user=user), user)
    assert "Warnings no longer given" in said(signed_in, "run-changes", later)
    said(signed_in, "run-check", later)
    assert "Tendon 2: added" in said(signed_in, "project-trail", member.project)
    form = {"name": "Mine", "_version": 1, "_action": "save"}
    conflict = text_of(signed_in.post(reverse("member-edit", args=[member.pk]), form).text)
    assert "Saved since you opened this form" in conflict
    assert KEY.findall(conflict) == []


def test_a_failed_run_and_calculate_all(signed_in, member, project, user):
    project_run = run_project(project, user)
    Run.objects.update(status=Status.FAILED, problems=PROBLEMS)
    pages = {
        "run-detail": Run.objects.get(),
        "member-detail": member,
        "project-detail": project,
        "project-run-detail": project_run,
    }
    for route, row in pages.items():
        assert "Tendon 1 › System: Turn on “Method › Relaxation in the bed”" in said(signed_in, route, row)


def test_a_draft(signed_in, project, document):
    document["tendons"][0] |= {"system": "glued", "jacking_force": "200 kip"}
    del document["concrete"]["strength_at_transfer"]
    member = save_member(project, document)
    for route in ("member-detail", "member-compare", "member-force"):
        assert "System" in said(signed_in, route, member)


def test_an_approved_run_that_would_now_be_refused(signed_in, project, user):
    run = earlier_run(project, user, "Overstressed tee", approved=True)
    reasons = ["tendons[0].anchor_set: This is missing."]
    Recheck.objects.create(run=run, engine_version=losses.__version__, state="refused", reasons=reasons)
    assert "Tendon 1 › Anchor set" in said(signed_in, "run-detail", run)
    said(signed_in, "project-detail", project)


def test_a_schedule_of_members_that_is_refused(signed_in, project):
    headings, row, *_ = schedule_template("si")
    kept = [index for index, heading in enumerate(headings) if not heading.startswith(("Friction", "Wobble", "Steel"))]
    table = "\n".join("\t".join(str(cells[index]) for index in kept) for cells in (headings, row))
    upload = {"file": SimpleUploadedFile("members.csv", table.encode())}
    text = text_of(signed_in.post(reverse("schedule-import", args=[project.pk]), upload).text)
    assert "Row 2, Tendon › Steel" in text
    assert KEY.findall(text) == []
