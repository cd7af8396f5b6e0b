"""Today's code on the oldest data.

first_schema.sql.gz is a dump of the SQLite database that commit 0eb2595, the first to calculate, made from its five
examples, a member with a shared section and layout, and a draft. Never make it again with later code.
"""

import gzip
import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from harness.installation import TENDONBOOK, Installation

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
