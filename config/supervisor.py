"""Keeps the server's own workers alive for as long as it runs."""

import logging
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

COMMAND = (sys.executable, "-P", "-m", "config.cli", "worker", "--supervised")
GRACE_SECONDS = 5  # for the task in hand, when the server stops
MAX_PAUSE = 30  # seconds between the starts of a worker that keeps failing

log = logging.getLogger(__name__)


@contextmanager
def workers(count: int) -> Iterator[None]:
    stopping = threading.Event()
    keepers = [threading.Thread(target=_keep_running, args=[stopping], daemon=True) for _ in range(count)]
    for keeper in keepers:
        keeper.start()
    try:
        yield
    finally:
        stopping.set()
        for keeper in keepers:
            keeper.join()


def _keep_running(stopping: threading.Event) -> None:
    pause = 0.5
    while True:
        started = time.monotonic()
        ending = _run_one(stopping)
        if stopping.is_set():
            return
        pause = 1 if time.monotonic() - started > MAX_PAUSE else min(2 * pause, MAX_PAUSE)
        log.warning("%s. Starting another in %g s.", ending, pause)
        if stopping.wait(pause):
            return


def _run_one(stopping: threading.Event) -> str:
    try:
        # In a session of its own, so that Ctrl+C reaches the server alone.
        worker = subprocess.Popen(COMMAND, stdin=subprocess.PIPE, start_new_session=True)
    except OSError as error:
        return f"A worker could not start: {error.strerror}"
    with worker:
        while worker.poll() is None and not stopping.wait(0.2):
            pass
        worker.terminate()
        with suppress(subprocess.TimeoutExpired):
            worker.wait(GRACE_SECONDS)
        worker.kill()
    return f"Worker {worker.pid} ended with status {worker.returncode}"
