"""A project with a row in every table, in which everything that people can name has one name."""

from copy import deepcopy
from datetime import date
from types import SimpleNamespace

from django.contrib.auth.models import User

from losses.examples import EXAMPLES
from projects.checking import comments, reviews
from projects.common.names import signing
from projects.members.documents import save_member
from projects.members.shared import save_layout, save_section
from projects.models import ProjectRun, Run
from projects.runs.calculation import run_member
from projects.site import jacks, stressing
from projects.site.saving import save_readings, save_setups
from projects.site.versioned_rows import RowChange
from projects.teams.people import add_person
from projects.teams.projects import create_project
from projects.trash import deletion

CALIBRATION = {"gauge_unit": "bar", "ram_area": "40000 mm2", "strand_length": "400 mm"}


def whole_job(user, name, checker_name=None):
    """`run` is approved and stressed. `returned` came before it, and `waiting` is under way."""
    checker = User.objects.create(username="checker", first_name=checker_name or name)
    project = create_project(user, name, name, job_number=name[:32], client=name[:120])
    add_person(project, "checker", "checker")
    document = deepcopy(EXAMPLES["post-tensioned-beam"].document)
    document["tendons"][0]["name"] = document["loads"][0]["name"] = name
    document["tendons"].append(document["tendons"][0] | {"name": f"{name} 2", "number": 1})  # so charts name them
    section = save_section(project, name, document["section"], user=user)
    layout = save_layout(project, name, document["tendons"], user=user)
    shared = {"name": name, "section": section, "layout": layout, "user": user}
    member = save_member(project, document, **shared)
    returned = run_member(member, user)
    reviews.submit(returned, user, name)
    comment = reviews.comment(returned, checker, name, 1)
    comments.reply(returned, comment.pk, user, name)
    comments.close(returned, comment.pk, checker)
    reviews.send_back(returned, checker, name)
    document["loads"][0]["name"] = f"{name} 2"
    member = save_member(project, document, member=member, **shared)
    run = run_member(member, user)
    reviews.submit(run, user, name)
    reviews.verify_source(run, checker, 0)
    review = reviews.approve(run, checker, name)

    jacks.set_tolerance(project, user, 5)
    jack = jacks.add_jack(project, user, name, CALIBRATION, name, date(2026, 3, 31))
    site = stressing.RunOnSite(run)
    save_setups(run, user, [RowChange(next(iter(site.setups)), 0, {"left_jack": jack.pk})])
    reading = {"left": "150 mm", "reel": name, "note": name}
    save_readings(run, user, [RowChange(next(iter(site.readings)), 0, reading)])

    deletion.delete_member(save_member(project, {}, name=name, user=user), user=user)
    project_run = ProjectRun.objects.create(project=project, created_by=user, **signing("author", user))
    project_run.kept_runs.create(run=run)
    queued = {"status": "queued", "progress": 0, "engine_version": run.engine_version, "document": run.document}
    waiting = Run.objects.create(
        member=member, project_run=project_run, created_by=user, **signing("author", user), **queued
    )
    rows = {"project": project, "section": section, "layout": layout, "member": member, "project_run": project_run}
    return SimpleNamespace(**rows, run=run, returned=returned, waiting=waiting, review=review, jack=jack)
