"""A child process that does jobs one at a time, as its parent sees it. `runner_main` is the child's side."""

import json
import os
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import psutil
from django.conf import settings

from projects.models import Job

_ROOT = Path(__file__).resolve().parents[2]


class Runner:
    """`on_change` is called, from another thread, when the process has ended a job or has died."""

    def __init__(self, on_change: Callable[[], None]) -> None:
        self.busy = False
        self.progress = (0.0, "")
        self._cpu_at_start: float | None = None
        self._on_change = on_change
        # Not a fork: SQLite's locks do not survive one, and Windows has none.
        self._popen = subprocess.Popen(
            [sys.executable, "-P", "-m", "projects.jobs.runner_main"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            env=_environment(),
        )
        self._process = psutil.Process(self._popen.pid)
        self._listener = threading.Thread(target=self._listen, name="runner", daemon=True)
        self._listener.start()

    @property
    def alive(self) -> bool:
        return self._popen.poll() is None

    @property
    def job_seconds(self) -> float:
        """The processor time of the job in hand. It leaves out the start of the process."""
        with suppress(psutil.Error):
            if (start := self._cpu_at_start) is not None:
                times = self._process.cpu_times()
                return times.user + times.system - start
        return 0.0

    @property
    def megabytes(self) -> float:
        with suppress(psutil.Error):
            return self._process.memory_info().rss / 2**20
        return 0.0

    def start(self, job: Job) -> None:
        self.busy = True
        self.progress = (0.0, "")
        self._cpu_at_start = None
        assert self._popen.stdin
        with suppress(OSError):  # it has died, which `alive` tells
            self._popen.stdin.write(f"{job.pk} {job.attempts}\n".encode())

    def lower_priority(self, steps: int) -> None:
        """Only an administrator could raise it again."""
        with suppress(psutil.Error):
            if sys.platform == "win32":
                self._process.nice(psutil.BELOW_NORMAL_PRIORITY_CLASS)
            else:
                self._process.nice(min(self._process.nice() + steps, 19))

    def kill(self) -> None:
        self._popen.kill()
        with self._popen:  # closes the pipes, and waits
            self._listener.join()

    def _listen(self) -> None:
        assert self._popen.stdout
        for line in self._popen.stdout:
            match json.loads(line) if line.endswith(b"\n") else None:
                case ["started", cpu_seconds]:
                    self._cpu_at_start = cpu_seconds
                case ["progress", fraction, words]:
                    self.progress = (fraction, words)
                case ["ended"]:
                    self.busy = False
                    self._on_change()
        self._on_change()


def _environment() -> dict[str, str]:
    """The child finds this code and this data folder whatever the current folder is by now."""
    one_thread = {f"{library}_NUM_THREADS": "1" for library in ("OPENBLAS", "OMP", "MKL")}
    environment = one_thread | dict(os.environ) | {"TENDONBOOK_DATA": str(settings.DATA_FOLDER)}
    if (_ROOT / "manage.py").exists():  # a checkout, which need not be installed
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, (str(_ROOT), environment.get("PYTHONPATH"))))
    return environment
