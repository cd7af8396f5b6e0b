"""An import writes in short transactions, and is still all or nothing for the people who use the installation."""

import io
import sqlite3
import threading
from contextlib import closing

import pytest
from django.contrib.auth.models import User
from django.db import OperationalError, connection
from django.urls import reverse
from django.utils import timezone

from projects.common import access, unfinished_imports
from projects.errors import Conflict, JobStopped
from projects.exports import project_files
from projects.exports.batches import MAX_BATCH_BYTES, MAX_BATCH_ROWS
from projects.exports.file_format import EXPORTED_TABLES
from projects.jobs import housekeeping, rechecks
from projects.models import AuditEntry, Project, ProjectImport, Recheck, Run, SiteOutcome
from projects.site import stressing
from projects.site.earlier_records import judge_stale_records
from projects.site.saving import save_readings
from projects.site.versioned_rows import RowChange
from projects.trash import deletion
from tests.projects.exports.project_file_edits import FORMAT_1, opened, with_copies, with_rows

LAST_TABLE = "Storing the audit trail"


def import_sample(user, at_last_table):
    """`at_last_table` is called once, when every other table has been stored."""
    calls = [at_last_table]

    def progress(fraction, words):
        if words == LAST_TABLE and calls:
            calls.pop()()

    return project_files.import_project(user, io.BytesIO(FORMAT_1.read_bytes()), "upload", progress)


def lose_the_database():
    raise OperationalError


@pytest.fixture
def half_imported(user, monkeypatch):
    """As a killed process leaves it."""
    with monkeypatch.context() as patch, pytest.raises(OperationalError):
        patch.setattr(unfinished_imports, "discard", lambda attempts: None)
        import_sample(user, lose_the_database)
    assert Run.objects.exists()


def row_counts():
    models = [User, ProjectImport, *(table.model for table in EXPORTED_TABLES)]
    return {model.__name__: count for model in models if (count := model._base_manager.count())}


@pytest.mark.parametrize(
    ("count", "detail", "most"), [(10_000, "", MAX_BATCH_ROWS), (8, "x" * MAX_BATCH_BYTES, 1)], ids=["many", "huge"]
)
def test_no_transaction_writes_more_than_a_batch(transactional_db, user, count, detail, most):
    seen = []

    def count_before_each_write(execute, sql, params, many, context):
        if sql.startswith('INSERT INTO "projects_auditentry"') and many:
            seen.append(sum(detail in row for row in params) if detail else len(params))
            connection.on_commit(lambda: seen.append("commit"))
        return execute(sql, params, many, context)

    with connection.execute_wrapper(count_before_each_write):
        opened(user, with_copies("audit-trail", count, detail=detail))
    assert set(seen[1::2]) == {"commit"}
    assert max(seen[::2]) == most and sum(seen[::2]) >= count


@pytest.mark.skipif(connection.vendor != "sqlite", reason="only SQLite has one lock for all writers")
def test_a_colleague_writes_while_the_rows_are_stored(transactional_db, user):
    stored_at_each_write = set()
    ended = threading.Event()

    def colleague():
        with closing(sqlite3.connect(connection.settings_dict["NAME"], timeout=60, isolation_level=None)) as database:
            while not ended.wait(0.01):
                database.execute("BEGIN IMMEDIATE")
                stored_at_each_write.add(database.execute("SELECT count(*) FROM projects_auditentry").fetchone()[0])
                database.execute("COMMIT")

    content = with_copies("audit-trail", 10_000)
    thread = threading.Thread(target=colleague)
    thread.start()
    try:
        opened(user, content)
    finally:
        ended.set()
        thread.join()
    assert any(0 < stored < 10_000 for stored in stored_at_each_write)


def test_nobody_sees_half_a_project(half_imported, user, signed_in):
    name = Project.with_deleted.get().name
    Run.objects.update(engine_version="0.0.1")
    rechecks.queue_due()
    judge_stale_records()
    assert not Recheck.objects.exists() and not SiteOutcome.objects.exists()
    assert not Project.objects.exists() and not access.deleted_projects_for(user) and not access.runs_for(user)
    assert name not in signed_in.get(reverse("project-list")).text


def test_an_import_that_fails_leaves_nothing(user):
    with pytest.raises(OperationalError):
        import_sample(user, lose_the_database)
    assert row_counts() == {"User": 1}


def test_what_a_killed_import_left_is_erased_once_it_has_long_been_silent(half_imported, user):
    left = row_counts()
    housekeeping.tidy()
    assert row_counts() == left
    ProjectImport.objects.update(written_at=timezone.now() - unfinished_imports.ABANDONED_AFTER)
    unfinished_imports.clear_abandoned(seconds=0)
    assert row_counts() not in (left, {"User": 1}) and not Project.objects.exists()
    for _ in range(10):  # each has only so long
        housekeeping.tidy()
    assert row_counts() == {"User": 1}


def test_erasing_spares_a_finished_import(user):
    opened(user, FORMAT_1.read_bytes())
    whole = row_counts()
    with pytest.raises(OperationalError):
        import_sample(user, lose_the_database)
    ProjectImport.objects.update(written_at=timezone.now() - unfinished_imports.ABANDONED_AFTER)
    housekeeping.tidy()
    assert row_counts() == whole


def test_attempts_after_a_kill_and_after_the_end_make_one_project(half_imported, user):
    project = import_sample(user, lambda: None)
    assert import_sample(user, lambda: None) == project
    assert list(Project.with_deleted.all()) == list(access.projects_for(user)) == [project]


def test_an_attempt_that_is_overtaken_gives_the_other_s_project(user):
    others = []
    project = import_sample(user, lambda: others.append(import_sample(user, lambda: None)))
    assert [project] == others == list(Project.with_deleted.all())


def test_an_attempt_that_was_given_up_for_dead_writes_no_more(user):
    with pytest.raises(Conflict, match="interrupted"):
        import_sample(user, lambda: unfinished_imports.discard(ProjectImport.objects.all()))
    assert row_counts() == {"User": 1}


def test_a_reading_entered_here_follows_the_file_s_whatever_its_version(user):
    opened(user, with_rows("stressing-readings", lambda rows: [rows[0] | {"version": 1000}]))
    run = Run.objects.get(review__state="approved")
    label = next(iter(stressing.RunOnSite(run).readings))
    save_readings(run, user, [RowChange(label, 1, {"left": "140 mm"})])
    assert stressing.RunOnSite(run).readings[label].values["left"] == "140 mm"


def post_sample(client, route, **more):
    with FORMAT_1.open("rb") as file:
        return client.post(
            reverse(route), {"file": file, **more}, **({"format": "multipart"} if "api" in route else {})
        )


def test_one_form_sent_twice_makes_one_project_and_another_form_another(signed_in):
    first, again, other = (post_sample(signed_in, "project-file-import", ticket=ticket).url for ticket in "aab")
    assert first == again != other
    for project in Project.objects.all():
        deletion.delete_project(project)
    assert post_sample(signed_in, "project-file-import", ticket="a").url not in (first, other)


def test_each_upload_to_the_api_makes_a_project(api):
    assert len({post_sample(api, "api:project-file-import").data["id"] for _ in range(2)}) == 2


def test_an_export_shows_the_project_as_it_is_now(api, project, user):
    address = reverse("api:project-file", args=[project.pk])
    api.get(address)
    Project.objects.update(name="Renamed")
    assert opened(user, api.get(address).content).name == "Renamed"


def test_with_too_many_waiting_the_routes_say_when_to_try_again(signed_in, api, project, monkeypatch):
    monkeypatch.setattr("projects.jobs.waiting.MAX_WAITERS", 0)
    for client, prefix in ((signed_in, ""), (api, "api:")):
        export = client.get(reverse(f"{prefix}project-file", args=[project.pk]))
        for reply in (export, post_sample(client, f"{prefix}project-file-import")):
            assert (reply.status_code, reply["Retry-After"]) == (503, "5")


def test_an_import_that_is_stopped_says_why_and_is_erased_at_the_next_sweep(signed_in, user, monkeypatch):
    def stopped_half_way(waiter, order):
        with monkeypatch.context() as patch, pytest.raises(OperationalError):
            patch.setattr(unfinished_imports, "discard", lambda attempts: None)
            patch.setattr(AuditEntry, "save", lambda entry: lose_the_database())
            order.function(**order.arguments, file=order.file)
        raise JobStopped("The work took too long.")

    monkeypatch.setattr("projects.jobs.waiting.Waiter.get", stopped_half_way)
    assert "Nothing was imported. The work took too long." in post_sample(signed_in, "project-file-import").text
    for _ in range(10):
        housekeeping.tidy()
    assert row_counts() == {"User": 1}
