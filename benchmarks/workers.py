"""A sampling on one Celery worker and on two, with a Redis and a PostgreSQL of their own."""

import json
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from io import StringIO
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.measuring import Row
from benchmarks.members import composite_girder
from harness.installation import Installation
from harness.servers import Postgres, Redis
from losses.methods.time_step.sampling import BATCH

SAMPLES = 20_000
REPEATS = 5
#: Run in the installation. It queues the member and waits, and prints the seconds and the bands. A small sampling
#: goes first, untimed, in which this process loads its libraries and connects.
SUBMIT = """
import json, time
from django.contrib.auth.models import User
from projects.members.documents import save_member
from projects.teams.projects import create_project
from projects.runs.calculation import run_member
user = User.objects.get()
project = create_project(user, {name!r})
for place, document in enumerate({documents!r}):
    member = save_member(project, document, name=str(place))
    start = time.perf_counter()
    run = run_member(member, user)
    while run.status in ("queued", "running"):
        time.sleep(0.1)
        run.refresh_from_db(fields=["status"])
    seconds = time.perf_counter() - start
run.refresh_from_db()
print(json.dumps([seconds, run.result["uncertainty"]]))
"""


def rows() -> Iterator[Row]:
    logs = StringIO()
    try:
        with redirect_stdout(logs), _site(workers=1) as alone, _site(workers=2) as pair:
            rounds = [(_run(alone, turn), _run(pair, turn)) for turn in range(REPEATS)]
    except Exception:
        print(logs.getvalue(), file=sys.stderr)
        raise
    if any(bands != same for (_, bands), (_, same) in rounds):
        raise RuntimeError("One worker and two gave different bands.")
    ones, twos = ([seconds for seconds, _ in side] for side in zip(*rounds, strict=True))
    ratios = [one / two for one, two in zip(ones, twos, strict=True)]
    yield Row(f"{SAMPLES:,} samples on one worker", "", f"{median(ones):.1f} s")
    yield Row("Two workers, times as fast as one", "1.7 ×", f"{median(ones) / median(twos):.2f} ×")
    yield Row("The same in the worst and the best round", "", f"{min(ratios):.2f} ×, {max(ratios):.2f} ×")


@contextmanager
def _site(workers: int) -> Iterator[Installation]:
    with (
        tempfile.TemporaryDirectory() as folder,
        Redis() as redis,
        Postgres() as postgres,
        Installation(Path(folder), DATABASE_URL=postgres.new_database(), REDIS_URL=redis.url) as site,
    ):
        site.prepare()
        for _ in range(workers):
            site.start_worker()
        yield site


def _run(site: Installation, turn: int) -> Any:
    documents = [composite_girder(2 * BATCH), composite_girder(SAMPLES)]
    return json.loads(site.python(SUBMIT.format(name=f"Round {turn}", documents=documents)))
