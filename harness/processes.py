"""Processes that a test or a benchmark starts, watches, kills and starts again."""

import os
import re
import signal
import socket
import subprocess
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, Self, TypeVar

#: Long enough that a busy machine is no failure.
TIMEOUT_SECONDS = 120

T = TypeVar("T")


def wait_for(condition: Callable[[], T | None], what: str = "the condition", seconds: float = TIMEOUT_SECONDS) -> T:
    """Return the first true value of `condition()`."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds} s for {what}.")
        time.sleep(0.05)
    return value


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Process:
    """A command that is ready once its output matches `ready`. The options are those of `subprocess.Popen`."""

    def __init__(self, command: Iterable[object], log: Path, ready: str, **options: Any) -> None:
        self.command = [str(word) for word in command]
        self.log = log
        self.ready = ready
        self.options = options
        self._popen: subprocess.Popen[bytes] | None = None
        self._log_offset = 0

    @property
    def popen(self) -> subprocess.Popen[bytes]:
        if self._popen is None:
            raise ChildProcessError(f"{self.command} has not been started.")
        return self._popen

    @property
    def pid(self) -> int:
        return self.popen.pid

    @property
    def running(self) -> bool:
        return self._popen is not None and self._popen.poll() is None

    @property
    def output(self) -> str:
        """What the process has written since its last start."""
        return self.log.read_bytes()[self._log_offset :].decode(errors="replace")

    def start(self, wait: bool = True) -> Self:
        if self.running:
            raise ChildProcessError(f"{self.command} is running already.")
        with self.log.open("ab") as log:
            self._log_offset = log.tell()
            self._popen = subprocess.Popen(
                self.command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True, **self.options
            )
        if wait:
            self.wait_for(self.ready)
        return self

    def wait_for(self, pattern: str) -> re.Match[str]:
        def found() -> re.Match[str] | None:
            running = self.running  # read first, or a process could print the line and end in between
            match = re.search(pattern, self.output)
            if not match and not running:
                raise ChildProcessError(f"{self.command} ended:\n{self.output}")
            return match

        return wait_for(found, f"{pattern!r} in {self.log}")

    def stop(self, how: signal.Signals = signal.SIGTERM) -> int:
        """Send the signal, and return the exit status."""
        self.popen.send_signal(how)
        return self.popen.wait(TIMEOUT_SECONDS)

    def kill(self) -> None:
        if self.running:
            with suppress(ProcessLookupError):
                os.killpg(self.pid, signal.SIGKILL)
            self.popen.wait()

    def restart(self) -> Self:
        self.kill()
        return self.start()
