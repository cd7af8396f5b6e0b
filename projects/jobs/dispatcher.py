"""Gives jobs to child processes and watches them, so that nobody's large job holds up another's small one.

There are places for quick jobs and places for large ones, and a person holds at most one of each. A job in a quick
place that turns out to be large moves on, or goes back to the queue if it cannot.
"""

import logging
import threading
import time
from dataclasses import dataclass, field

from django.conf import settings
from django.db import Error, connection
from django.db.models import Q, QuerySet

from projects.errors import JobStopped
from projects.jobs import kinds, presence, queue
from projects.jobs.runner import Runner
from projects.models import Job, JobKind

PLACES = 2  # of each sort
#: A job is large once it has had this much of a processor, or has lasted five times as long.
QUICK_SECONDS = 6
#: Steps of Unix's `nice`. They are few, because a job that is starved while it writes keeps SQLite's lock.
QUICK_NICENESS = 2
LARGE_NICENESS = 6
#: A process that a job has left larger than this is replaced.
MAX_IDLE_MEGABYTES = 600
_SECONDS_BETWEEN_LOOKS = 0.2
_SECONDS_BETWEEN_IDLE_LOOKS = 0.5
_SECONDS_BETWEEN_BEATS = 0.5

_CURE = "Make the member or the project smaller, or ask the administrator to raise"

logger = logging.getLogger(__name__)


@dataclass
class _JobInHand:
    job: Job
    runner: Runner
    started: float = field(default_factory=time.monotonic)
    beaten: float = -float("inf")
    lease_lost: bool = False


class Dispatcher:
    """A worker's takes every kind of job. The one that stands in for workers takes no runs, and yields to any."""

    def __init__(self, *, standing_in: bool) -> None:
        self._standing_in = standing_in
        self._in_hand: list[_JobInHand] = []
        self._idle: list[Runner] = []
        self._turns = queue.Turns()
        self._announced = -float("inf")
        self._stopping = False
        self._woken = threading.Event()
        self._thread = threading.Thread(target=self._work, name="dispatcher", daemon=True)

    def start(self) -> None:
        if not self._standing_in:
            self._announce()
            self._idle.append(self._new_runner())
        self._thread.start()

    def wake(self) -> None:
        self._woken.set()

    def stop(self) -> None:
        """Take no more jobs, and return when those in hand have ended."""
        self._stopping = True
        self.wake()
        self._thread.join()

    def _work(self) -> None:
        while self._in_hand or not self._stopping:
            self._woken.clear()
            try:
                self._look()
            except (Error, OSError) as error:
                logger.warning("Jobs are held up, and will be tried again: %s", error)
                connection.close()
                time.sleep(1)
            except Exception:
                logger.exception("Jobs are held up, and will be tried again")
                time.sleep(1)
            self._woken.wait(_SECONDS_BETWEEN_LOOKS if self._in_hand else _SECONDS_BETWEEN_IDLE_LOOKS)
        self._end_idle_runners()
        self._announce()
        connection.close()

    def _look(self) -> None:
        for held in list(self._in_hand):
            self._watch(held)
        if not self._standing_in:
            self._announce()
        elif presence.live_workers():
            self._end_idle_runners()
            return
        if not self._stopping:
            self._fill_places(large=False)
            self._fill_places(large=True)
            self._keep_a_spare()

    def _announce(self) -> None:
        if self._stopping or time.monotonic() - self._announced >= settings.RUN_HEARTBEAT_SECONDS:
            presence.announce(stopped=self._stopping)
            self._announced = time.monotonic()

    def _fill_places(self, *, large: bool) -> None:
        while len(self._holders(large)) < PLACES and (job := self._turns.claim_next(self._jobs_for(large))):
            try:
                runner = self._runner_for(job)
            except OSError:
                kinds.recover(job, queue.leased(job))
                raise
            runner.start(job)
            self._in_hand.append(_JobInHand(job, runner))
            self._beat(self._in_hand[-1])

    def _holders(self, large: bool) -> list[int | None]:
        """The people who hold the places of one sort. None is Tendonbook itself, with its rechecks."""
        return [held.job.person_id for held in self._in_hand if held.job.large == large]

    def _jobs_for(self, large: bool) -> QuerySet[Job]:
        jobs = queue.free_jobs().filter(large=large)
        for person in self._holders(large):
            jobs = jobs.filter(~Q(person=person))
        return jobs.filter(kind__in=(JobKind.ORDER, JobKind.PROJECT_PDF)) if self._standing_in else jobs

    def _runner_for(self, job: Job) -> Runner:
        """A large job gets a process of its own, which leaves the warm ones to quick jobs."""
        if job.large:
            runner = self._new_runner()
            runner.lower_priority(LARGE_NICENESS)
            return runner
        while self._idle:
            if (runner := self._idle.pop(0)).alive:
                return runner
            runner.kill()
        return self._new_runner()

    def _new_runner(self) -> Runner:
        runner = Runner(self.wake)
        runner.lower_priority(QUICK_NICENESS)
        return runner

    def _keep_a_spare(self) -> None:
        """A process takes seconds to start, so the next one starts as soon as a job is seen to last."""
        lasting = any(time.monotonic() - held.started > 1 for held in self._in_hand)
        if lasting and not self._standing_in and len(self._idle) + len(self._holders(large=False)) < PLACES:
            self._idle.append(self._new_runner())

    def _end_idle_runners(self) -> None:
        while self._idle:
            self._idle.pop().kill()

    def _watch(self, held: _JobInHand) -> None:
        job = held.job
        if not held.runner.busy or not held.runner.alive:
            self._release(held)
            if queue.leased(job).exists():
                kinds.recover(job, queue.leased(job))
        elif excess := _excess(held):
            self._release(held)
            kinds.kind_of(job).fail(job, JobStopped(excess), queue.leased(job))
        elif not job.large and _has_proved_large(held):
            self._move_on(held)
        elif time.monotonic() - held.beaten >= min(_SECONDS_BETWEEN_BEATS, settings.RUN_HEARTBEAT_SECONDS):
            self._beat(held)

    def _beat(self, held: _JobInHand) -> None:
        """A job that has just ended has lost its lease too, so its process is given until the next beat to say so."""
        if held.lease_lost:
            self._release(held)
        else:
            held.lease_lost = not kinds.beat(held.job, *held.runner.progress)
            held.beaten = time.monotonic()

    def _move_on(self, held: _JobInHand) -> None:
        holders = self._holders(large=True)
        if len(holders) < PLACES and held.job.person_id not in holders:
            held.job.large = True
            held.runner.lower_priority(LARGE_NICENESS)
            queue.mark_large(held.job)
        else:
            self._release(held)
            queue.mark_large(held.job)
            kinds.beat(held.job, 0.0, queue.WAITING_AS_LARGE)
            queue.give_back(queue.leased(held.job), died=False)

    def _release(self, held: _JobInHand) -> None:
        """Free the job's place. Its process is kept only if it has ended the job and is as good as new."""
        self._in_hand.remove(held)
        self._turns.note_end(held.job)
        runner = held.runner
        if runner.busy or not runner.alive or held.job.large or runner.megabytes > MAX_IDLE_MEGABYTES:
            runner.kill()
        else:
            self._idle.insert(0, runner)


def _has_proved_large(held: _JobInHand) -> bool:
    return held.runner.job_seconds > QUICK_SECONDS or time.monotonic() - held.started > 5 * QUICK_SECONDS


def _excess(held: _JobInHand) -> str:
    """Why the job must be stopped, if it must. Runs and their rechecks have the sweeper's hour."""
    if held.runner.megabytes > settings.JOB_MEGABYTES:
        return f"The work needed more than {settings.JOB_MEGABYTES:g} MB of memory. {_CURE} TENDONBOOK_JOB_MEGABYTES."
    if held.job.kind not in (JobKind.RUN, JobKind.RECHECK) and held.runner.job_seconds > settings.JOB_SECONDS:
        return f"The work took more than {settings.JOB_SECONDS:g} s. {_CURE} TENDONBOOK_JOB_SECONDS."
    return ""


_lock = threading.Lock()
_dispatcher: Dispatcher | None = None


def start(*, standing_in: bool = False) -> Dispatcher:
    """This process's dispatcher, which is started by the first call."""
    global _dispatcher
    with _lock:
        if _dispatcher is None:
            started = Dispatcher(standing_in=standing_in)
            started.start()
            _dispatcher = started
        return _dispatcher


def stand_in() -> None:
    """For the server while no worker lives: do orders and project PDFs in child processes of its own."""
    start(standing_in=True).wake()


def wake() -> None:
    if _dispatcher:
        _dispatcher.wake()
