"""Real structures in spreadsheets and project files."""

import csv
import io

import pytest
from django.urls import reverse

from projects.errors import Refusal
from projects.exports import project_files
from projects.exports.results import tables_of
from projects.members.documents import save_member
from projects.models import Run
from projects.runs.calculation import run_now
from tests.reports.structures import STRUCTURES, result_of


def reopened(user, project):
    return project_files.import_project(user, io.BytesIO(project_files.pack(project)))


def rows_of(name, table):
    found = tables_of(result_of(name), {})[table]
    return [dict(zip(found.headings, row, strict=True)) for row in found.rows]


def test_the_reactions_of_every_stage_balance_the_weight(api, project, user):
    run = run_now(save_member(project, STRUCTURES["propped"]), user)
    text = api.get(reverse("api:run-csv", args=[run.pk]), {"table": "reactions"}).content.decode("utf-8-sig")
    by_stage = {}
    for row in csv.DictReader(io.StringIO(text)):
        by_stage.setdefault(row["Stage number"], []).append(row["Upward reaction (kN)"])
    sums = [sum(float(cell or 0) for cell in cells) for cells in by_stage.values()]
    assert sums == pytest.approx([200] * len(run.result["stages"]))
    assert list(by_stage.values())[-1][1] == ""


def test_the_tables_carry_stages_moments_pulls_and_removal():
    result = result_of("made-continuous")
    bottom = [value for stage in result["stages"] for value in stage["concrete"]["bottom"]]
    assert [row["Concrete, bottom (MPa)"] for row in rows_of("made-continuous", "stages")] == bottom
    moments = [row["Secondary moment: of which redistributed (kN*m)"] for row in rows_of("made-continuous", "stations")]
    assert moments == result["redistribution"]
    assert rows_of("cantilever", "reactions")[-1]["Clockwise moment on the member (kN*m)"] == pytest.approx(-2000)
    assert [row["Jacking stress (MPa)"] for row in rows_of("restressed", "pulls")] == pytest.approx([700, 1400])
    assert {row["Removed at (days)"] for row in rows_of("temporary", "tendons")} == {None, 30}


def test_a_project_of_real_structures_comes_back_whole(project, user):
    runs = [run_now(save_member(project, document | {"name": name}), user) for name, document in STRUCTURES.items()]
    imported = Run.objects.filter(member__project=reopened(user, project)).order_by("created_at")
    assert [(run.document, run.result) for run in imported] == [(run.document, run.result) for run in runs]


@pytest.mark.parametrize(
    ("key", "value"),
    [("supports", [0, 3]), ("open_joints", [0]), ("tendons", [1]), ("force", [1.0]), ("reactions", [1.0, None, 1.0])],
)
def test_a_stage_that_does_not_fit_its_member_is_refused(project, user, key, value):
    run = run_now(save_member(project, STRUCTURES["propped"]), user)
    run.result["stages"][0][key] = value
    Run.objects.filter(pk=run.pk).update(result=run.result)
    with pytest.raises(Refusal, match="stages"):
        reopened(user, project)
