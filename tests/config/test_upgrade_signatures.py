"""What the upgrade makes of the signatures of release 83a5b6a."""

import gzip
import json
import sqlite3
from contextlib import closing

import pytest

from harness.installation import TENDONBOOK, Installation
from tests.projects.earlier_runs import DUMP

pytestmark = pytest.mark.server

SIGNATURES = """
import json
from django.db import connection
from projects.models import AuditEntry, Review, Run
queries = {
    "reviews": Review.objects.values_list("author_name", "author_account", "checker_name", "checker_account"),
    "submitted": Run.objects.exclude(review=None).values_list("author_name", "author_account"),
    "unsubmitted": Run.objects.filter(review=None).values_list("author_name", "author_account"),
    "approvals": AuditEntry.objects.filter(action="approved")
        .values_list("user_name", "user_account", "name_from_upgrade"),
}
found = {key: sorted(set(rows)) for key, rows in queries.items()}
columns = connection.introspection.get_table_description(connection.cursor(), "projects_run")
print(json.dumps([found, columns[-1].name]))
"""


@pytest.mark.parametrize("on_postgres", [False, True], ids=["SQLite", "PostgreSQL"])
def test_kept_names_stay_and_the_trail_says_that_its_names_are_later(tmp_path, postgres, on_postgres):
    for folder in ("old/data", "new"):
        (tmp_path / folder).mkdir(parents=True)
    with closing(sqlite3.connect(tmp_path / "old/data/tendonbook.sqlite3")) as database:
        database.executescript(gzip.decompress(DUMP.read_bytes()).decode())
        database.executescript(
            "UPDATE projects_review SET author_name = 'Author then', checker_name = 'Checker then';"
            "UPDATE auth_user SET first_name = 'Renamed', last_name = '';"
        )
    Installation(tmp_path / "old").run(*TENDONBOOK, "backup", tmp_path / "backup.zip").check_returncode()
    new = Installation(tmp_path / "new", DATABASE_URL=postgres.new_database() if on_postgres else "")
    restored = new.run(*TENDONBOOK, "restore", tmp_path / "backup.zip")
    assert restored.returncode == 0, restored.stderr
    found, last_column = json.loads(new.python(SIGNATURES))
    assert found == {
        "reviews": [["Author then", "engineer", "Checker then", "checker"]],
        "submitted": [["Author then", "engineer"]],
        "unsubmitted": [["Renamed", "engineer"]],
        "approvals": [["Renamed", "checker", True]],
    }
    assert on_postgres or last_column == "result"  # or SQLite reads each result to list the runs
