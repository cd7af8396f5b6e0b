"""The server, its workers and the health route, as real processes on real services."""

import os
import signal
from pathlib import Path

import pytest

from harness.installation import TENDONBOOK, WORKER_READY, Installation
from harness.processes import wait_for

pytestmark = pytest.mark.server

SEND = "from config.celery import app; app.send_task('no-such-task')"
RECEIVED = "unregistered task of type 'no-such-task'"
HEALTHY = 200, {"database": True, "broker": True, "disk": True}


def health(installation):
    """Without the count of workers, which has a test of its own."""
    status, state = installation.request("GET", "/health/")
    del state["workers"]
    return status, state


def children(process):
    return {
        int(pid) for file in Path(f"/proc/{process.pid}/task").glob("*/children") for pid in file.read_text().split()
    }


def ended(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "Z"
    except OSError:
        return True


def test_the_server_starts_a_worker_replaces_it_and_stops_it(tmp_path):
    with Installation(tmp_path) as site:
        web = site.start_web(workers=None)
        assert health(site) == HEALTHY
        (first,) = wait_for(lambda: children(web))
        os.kill(first, signal.SIGKILL)
        (second,) = wait_for(lambda: children(web) - {first})
        site.python(SEND)
        web.wait_for(RECEIVED)
        assert web.stop(signal.SIGINT) == 0
        assert ended(second)
        assert (tmp_path / "data/broker.sqlite3").stat().st_mode & 0o077 == 0


def test_health_counts_the_workers_that_are_alive(embedded_installation):
    site = embedded_installation
    site.environment["TENDONBOOK_HEARTBEAT_SECONDS"] = "0.5"
    site.start_web()
    assert site.request("GET", "/health/") == (200, HEALTHY[1] | {"workers": 0})
    worker = site.start_worker()
    assert wait_for(lambda: site.request("GET", "/health/")[1]["workers"] == 1)
    worker.kill()
    assert wait_for(lambda: site.request("GET", "/health/")[1]["workers"] == 0)


def test_a_killed_server_leaves_no_worker_behind(tmp_path):
    with Installation(tmp_path) as site:
        web = site.start_web(workers=2)
        wait_for(lambda: len(children(web)) == 2)
        workers = children(web)
        web.stop(signal.SIGKILL)
        assert wait_for(lambda: all(map(ended, workers)))


def test_a_worker_outlasts_redis_and_health_tells_what_is_down(installation, redis, postgres):
    web, worker = installation.start_web(workers=None), installation.start_worker()
    assert not children(web)
    assert health(installation) == HEALTHY

    redis.kill()
    assert health(installation) == (200, {"database": True, "broker": False, "disk": True})
    assert "broker does not answer" in installation.run(*TENDONBOOK, "worker", "--check").stderr
    late = installation.start_worker(wait=False)
    late.wait_for("Cannot connect")
    redis.start()
    late.wait_for(WORKER_READY)
    assert late.stop() == 0
    installation.python(SEND)
    worker.wait_for(RECEIVED)
    assert redis.password not in worker.output + late.output + web.output

    postgres.stop(signal.SIGINT)
    try:
        assert health(installation) == (503, {"database": False, "broker": True, "disk": True})
    finally:
        postgres.start()
    assert health(installation) == HEALTHY


@pytest.mark.parametrize(
    ("variable", "url", "message"),
    [
        ("", "", "manage migrate"),
        ("DATABASE_URL", "mysql://me:hush@127.0.0.1/x", "Cannot read DATABASE_URL"),
        ("DATABASE_URL", "postgresql://me:hush/@127.0.0.1/x", "percent-encoded"),
        ("DATABASE_URL", "postgresql://me:hush@127.0.0.1", "names no database"),
        ("REDIS_URL", "hush:6379", "Cannot read REDIS_URL"),
    ],
)
def test_a_worker_that_cannot_start_says_why_and_shows_no_password(tmp_path, variable, url, message):
    done = Installation(tmp_path, **{variable: url} if variable else {}).run(*TENDONBOOK, "worker")
    assert done.returncode == 1
    assert message in done.stderr
    assert "hush" not in done.stderr and "Traceback" not in done.stderr


def test_the_server_says_when_the_database_refuses_it(tmp_path, postgres):
    site = Installation(tmp_path, DATABASE_URL=postgres.url("missing"))
    done = site.run(*TENDONBOOK, "serve", "--port", "0")
    assert done.stderr.startswith("Cannot use the database that DATABASE_URL names")
    assert postgres.password not in done.stderr
