"""Today's code on the oldest data.

first_schema.sql.gz is a dump of the SQLite database that commit 0eb2595, the first to calculate, made from its five
examples, a member with a shared section and layout, and a draft. Never make it again with later code.
"""

import gzip
import json
import sqlite3
import time
from contextlib import closing
from pathlib import Path

import pytest

from harness.installation import TENDONBOOK, Installation
from harness.processes import TIMEOUT_SECONDS
from tests.projects.earlier_runs import DUMP

pytestmark = pytest.mark.server

OPEN_EVERYTHING = """
import json
from django.contrib.auth.models import User
from django.test import Client
from projects.models import Member, Run
client = Client(headers={"Host": "localhost"})
client.force_login(User.objects.get())
paths = ["/", "/projects/1/", f"/runs/{Run.objects.earliest('created_at').pk}/sheet.pdf"]
paths += [f"/members/{member.pk}/{page}" for member in Member.objects.all() for page in ("", "edit/")]
paths += [f"/runs/{run.pk}/{page}" for run in Run.objects.all() for page in ("", "working/", "check/")]
statuses = {path: client.get(path, follow=True).status_code for path in paths}
results = {run.pk.hex: client.get(f"/runs/{run.pk}/result.json").json() for run in Run.objects.all()}
print(json.dumps([{path: status for path, status in statuses.items() if status != 200}, results]))
"""
READ_ON_SITE = """
INSERT INTO projects_sitesettings (project_id, tolerance_percent) VALUES (1, 5);
INSERT INTO projects_stressingreading (run_id, tendon, copy, version, "values", created_by_id, created_at)
SELECT id, 0, 1, 1, '{"left": "20 mm"}', created_by_id, created_at FROM projects_run WHERE document LIKE '%Sound beam%';
"""
WIDEN_THE_RANGE = """
import json
from django.test import Client
from projects.models import StressingReading
from projects.site import jacks, stressing
run = StressingReading.objects.get().run
jacks.set_tolerance(run.member.project, run.created_by, 20)
row = stressing.RunOnSite(run).record()["tendons"][0]
client = Client(headers={"Host": "localhost"})
client.force_login(run.created_by)
shown = "1 elongation failed" in client.get("/projects/1/").text
print(json.dumps([row["tolerance_percent"], row["state"], row["entered_by_account"], shown]))
"""
ISSUE_A_FLOOR = """
from django.contrib.auth.models import User
from projects.models import Member, Project
from projects.runs.calculation import run_now
from tests.projects.small_floor import issue, save_floor
print(*set(Member.with_deleted.values_list("kind", flat=True)))
issue(run_now(save_floor(Project.objects.get(pk=1)), User.objects.get(username="engineer")))
"""
THE_FLOOR = """
import hashlib, json
from projects.models import Run
run = Run.objects.get(member__kind="tendon-schedule")
print(json.dumps([run.member.document, run.result, run.summary, hashlib.sha256(run.review.sheet.pdf).hexdigest()]))
"""
TOKEN = """
from django.contrib.auth.models import User
from projects.accounts.tokens import create_token
print(create_token(User.objects.get(username="engineer"), "Tests")[1])
"""


def test_the_oldest_data_opens_whole_after_an_upgrade_a_backup_and_a_restore(tmp_path):
    for folder in ("old/data", "new"):
        (tmp_path / folder).mkdir(parents=True)
    with closing(sqlite3.connect(tmp_path / "old/data/tendonbook.sqlite3")) as database:
        database.executescript(gzip.decompress(Path(__file__).with_name("first_schema.sql.gz").read_bytes()).decode())
        stored = {key: json.loads(result) for key, result in database.execute("SELECT id, result FROM projects_run")}
    assert len(stored) == 6
    with Installation(tmp_path / "old") as old:
        old.start_web().stop()
        taken = old.run(*TENDONBOOK, "backup", tmp_path / "backup.zip")
    assert taken.returncode == 0, taken.stderr
    new = Installation(tmp_path / "new")
    restored = new.run(*TENDONBOOK, "restore", tmp_path / "backup.zip")
    assert restored.returncode == 0, restored.stderr
    failures, results = json.loads(new.python(OPEN_EVERYTHING))
    assert failures == {}
    assert results == stored


@pytest.mark.parametrize("restored", [False, True], ids=["upgraded", "restored on PostgreSQL"])
def test_readings_of_the_release_keep_their_range_and_show_their_failure(tmp_path, postgres, restored):
    for folder in ("old/data", "new"):
        (tmp_path / folder).mkdir(parents=True)
    with closing(sqlite3.connect(tmp_path / "old/data/tendonbook.sqlite3")) as database:
        database.executescript(gzip.decompress(DUMP.read_bytes()).decode())
        database.executescript(READ_ON_SITE)
    installation = Installation(tmp_path / "old")
    if restored:
        installation.run(*TENDONBOOK, "backup", tmp_path / "backup.zip").check_returncode()
        installation = Installation(tmp_path / "new", DATABASE_URL=postgres.new_database())
        installation.run(*TENDONBOOK, "restore", tmp_path / "backup.zip").check_returncode()
    else:
        installation.run(*TENDONBOOK, "manage", "migrate").check_returncode()
    assert json.loads(installation.python(WIDEN_THE_RANGE)) == [5, "failed", "engineer", True]


def test_the_releases_members_stay_members_and_a_backup_keeps_an_issued_tendon_schedule(tmp_path, postgres):
    for folder in ("old/data", "new"):
        (tmp_path / folder).mkdir(parents=True)
    with closing(sqlite3.connect(tmp_path / "old/data/tendonbook.sqlite3")) as database:
        database.executescript(gzip.decompress(DUMP.read_bytes()).decode())
    old = Installation(tmp_path / "old", PYTHONPATH=str(Path(__file__).parents[2]))
    old.run(*TENDONBOOK, "manage", "migrate").check_returncode()
    assert old.python(ISSUE_A_FLOOR) == "member"
    old.run(*TENDONBOOK, "backup", tmp_path / "backup.zip").check_returncode()
    new = Installation(tmp_path / "new", DATABASE_URL=postgres.new_database())
    new.run(*TENDONBOOK, "restore", tmp_path / "backup.zip").check_returncode()
    assert new.python(THE_FLOOR) == old.python(THE_FLOOR)


def rechecked_runs(installation):
    """By member, as the API gives them once the server's own worker has rechecked them. Nothing asks it to."""
    installation.start_web(workers=1)
    installation.token = installation.python(TOKEN)
    deadline = time.monotonic() + TIMEOUT_SECONDS
    while True:
        rows = installation.request("GET", "/api/v1/projects/1/overview/")[1]["results"]
        if "pending" not in [(row["run"]["recheck"] or {}).get("state") for row in rows]:
            return {row["name"]: row["run"] for row in rows}
        assert time.monotonic() < deadline
        time.sleep(0.2)


@pytest.mark.parametrize("restored", [False, True], ids=["upgraded", "restored on PostgreSQL"])
def test_the_approved_runs_of_the_release_are_rechecked_and_keep_their_figures(tmp_path, postgres, restored):
    for folder in ("old/data", "new"):
        (tmp_path / folder).mkdir(parents=True)
    with closing(sqlite3.connect(tmp_path / "old/data/tendonbook.sqlite3")) as database:
        database.executescript(gzip.decompress(DUMP.read_bytes()).decode())
        rows = database.execute("SELECT summary, result FROM projects_run").fetchall()
    stored = {json.loads(result)["name"]: (json.loads(summary), json.loads(result)) for summary, result in rows}
    database_url = postgres.new_database() if restored else ""
    with Installation(tmp_path / ("new" if restored else "old"), DATABASE_URL=database_url) as installation:
        if restored:  # a backup takes the tables as they are, so this one is in the release's schema
            Installation(tmp_path / "old").run(*TENDONBOOK, "backup", tmp_path / "backup.zip").check_returncode()
            installation.run(*TENDONBOOK, "restore", tmp_path / "backup.zip").check_returncode()
        runs = rechecked_runs(installation)
        for name, (summary, result) in stored.items():
            assert runs[name]["earlier_engine"]
            assert runs[name]["summary"].items() >= summary.items()
            defaults = sum(warning["code"] == "default" for warning in result["warnings"])
            assert runs[name]["summary"]["warnings_to_act_on"] == summary["warnings"] - defaults
            assert installation.request("GET", f"/api/v1/runs/{runs[name]['id']}/result/")[1] == result
    found = {
        name: (run["summary"]["verdict"]["state"], (run["recheck"] or {}).get("state")) for name, run in runs.items()
    }
    assert found == {
        "Transfer girder": ("incomplete", "fail"),
        "Sound beam": ("incomplete", "pass"),
        "No strength": ("incomplete", "incomplete"),
        "Overstressed tee": ("fail", None),
    }
