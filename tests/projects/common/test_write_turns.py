"""Long work leaves SQLite's write lock to others."""

from types import SimpleNamespace

import pytest
from django.db import connection

from projects.common import write_turns
from projects.jobs import states
from projects.models import Run
from projects.runs.background import queue_run
from projects.trash import deletion


@pytest.mark.skipif(connection.vendor != "sqlite", reason="only SQLite has one lock for all writers")
def test_after_each_turn_comes_a_pause_that_a_waiting_writer_cannot_miss(transactional_db, monkeypatch):
    """SQLite's busy handler (`sqliteDefaultBusyCallback`) sleeps for at most 100 ms between tries."""
    pauses = []
    work = []
    clock = SimpleNamespace(monotonic=lambda: sum(work) + sum(pauses), sleep=pauses.append)
    monkeypatch.setattr(write_turns, "time", clock)
    turns = write_turns.WriteTurns()
    for _ in range(7):
        with turns.atomic():
            work.append(0.4 * write_turns.TURN_SECONDS)
    assert len(pauses) == 2 and min(pauses) > 0.1


def test_deleting_a_project_cancels_its_runs_in_transactions_of_their_own(transactional_db, member, user, monkeypatch):
    for _ in range(2):
        queue_run(member, user)
    events = []
    cancel = states.cancel

    def watched(pk):
        events.append("cancel")
        connection.on_commit(lambda: events.append("commit"))
        return cancel(pk)

    monkeypatch.setattr(states, "cancel", watched)
    deletion.delete_project(member.project, user=user)
    assert events == ["cancel", "commit"] * 2
    assert set(Run.objects.values_list("status", flat=True)) == {"cancelled"}
