"""A worker's part, played in the test's own process, where it sees the test's rows and patches."""

import pytest

from losses.job import unwatched


def work(**which):
    """Do the free jobs, or those that match, until none is left."""
    from projects.jobs import kinds

    while job := claim(**which):
        kinds.beat(job, 0.0, "")
        kinds.perform(job, unwatched)


def claim(**which):
    from projects.jobs import queue

    return queue.Turns().claim_next(queue.free_jobs().filter(**which))


@pytest.fixture(scope="session", autouse=True)
def orders_done_in_this_process():
    """An installation that a test starts has the real child processes."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("projects.jobs.dispatcher.stand_in", lambda: work(kind="order"))
        yield
