from copy import deepcopy

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

import losses
from losses.examples import EXAMPLES
from projects.members.documents import save_member
from projects.models import Member, Review, Run
from projects.runs.background import queue_run
from projects.runs.calculation import run_member
from reports.common.headline import summarise


def overview_of(api, member):
    rows = api.get(f"/api/v1/projects/{member.project_id}/overview/").data["results"]
    return next(row for row in rows if row["member"] == member.pk)


@pytest.mark.parametrize("kind", ["member", "section", "layout"])
def test_an_edit_marks_the_result_out_of_date_and_leaves_the_run_alone(api, signed_in, user, sharing, kind):
    run = run_member(sharing, user)
    before = Run.objects.values().get(pk=run.pk)
    row = sharing if kind == "member" else getattr(sharing, kind)
    field = {"member": "document", "section": "definition", "layout": "tendons"}[kind]
    original = getattr(row, field)
    edited = {
        "member": lambda: original | {"humidity": 41},
        "section": lambda: {"shape": "rectangle", "width": "20 in", "depth": "24 in"},
        "layout": lambda: [original[0] | {"name": "Other"}],
    }[kind]()
    address = f"/api/v1/{kind}s/{row.pk}/"
    api.patch(address, {field: edited}, format="json")
    assert overview_of(api, sharing)["state"] == "Out of date"
    for route, pk in (("project", sharing.project_id), ("member", sharing.pk), ("run", run.pk)):
        assert "Out of date" in signed_in.get(reverse(f"{route}-detail", args=[pk])).text
    assert Run.objects.values().get(pk=run.pk) == before
    api.patch(address, {field: original}, format="json")
    assert overview_of(api, sharing)["out_of_date"] is False


def test_a_member_passes_through_its_states(api, project, user, document):
    member = save_member(project, {"name": "B1"})
    assert overview_of(api, member)["state"] == "Draft"
    save_member(project, document, member=member)
    assert overview_of(api, member)["state"] == "Not calculated"
    queued = queue_run(member, user)
    assert overview_of(api, member)["state"] == "Calculating"
    Run.objects.filter(pk=queued.pk).update(status="failed")
    assert overview_of(api, member)["state"] == "Failed"
    run = run_member(member, user)
    assert overview_of(api, member)["state"] == "Not checked"
    Review.objects.create(run=run, member=member, revision=1, state="approved")
    run_member(member, user)
    assert (overview_of(api, member)["state"], overview_of(api, member)["run"]["id"]) == ("Approved", str(run.pk))
    save_member(project, document | {"humidity": 41}, member=member)
    assert overview_of(api, member)["state"] == "Out of date"
    run_member(member, user)
    assert overview_of(api, member)["state"] == "Not checked"


def test_the_least_force_of_a_post_tensioned_member_is_the_least_of_all_stations():
    result = losses.calculate(EXAMPLES["three-span-box"].document).to_dict()
    assert summarise(result)["least_force"] == min(result["combined"]["force"]["final"])


@pytest.mark.parametrize("slug", ["harped-girder", "aashto-bulb-tee"])
def test_the_least_force_leaves_out_the_transfer_lengths(slug):
    result = losses.calculate(EXAMPLES[slug].document).to_dict()
    x, force = result["x"], result["combined"]["force"]["final"]
    transfer = 60 * 0.5 / 12  # ft: 60 diameters of a half-inch strand
    beyond = [value for place, value in zip(x, force, strict=True) if transfer <= place <= x[-1] - transfer]
    assert summarise(result)["least_force"] == min(beyond)


def test_five_hundred_members_open_in_as_many_queries_as_five(signed_in, api, project, user, sharing, no_sweep):
    run = run_member(sharing, user)

    def grow(count):
        """In turn: not calculated, current, out of date, queued and submitted."""
        shared = {"project": project, "section": sharing.section, "layout": sharing.layout}
        members = Member.objects.bulk_create(
            Member(name=f"B{index}", document=deepcopy(sharing.document), **shared) for index in range(count)
        )
        runs = Run.objects.bulk_create(
            Run(
                member=member,
                created_by=user,
                summary=run.summary,
                document=run.document | ({"humidity": 1} if index % 5 == 2 else {}),
                status="queued" if index % 5 == 3 else "finished",
            )
            for index, member in enumerate(members)
            if index % 5
        )
        Review.objects.bulk_create(Review(run=made, member=made.member, revision=1) for made in runs[3::4])

    def queries():
        counts = []
        for client, address in (
            (signed_in, reverse("project-detail", args=[project.pk])),
            (api, f"/api/v1/projects/{project.pk}/overview/?page_size=200"),
            (api, f"/api/v1/members/?project={project.pk}&page_size=200"),
        ):
            with CaptureQueriesContext(connection) as captured:
                assert client.get(address).status_code == 200
            counts.append(sum(query["sql"].startswith("SELECT") for query in captured))
        return counts

    grow(5)
    few = queries()
    grow(495)
    assert queries() == few
    assert len(signed_in.get(reverse("project-detail", args=[project.pk])).context["rows"]) == 501
