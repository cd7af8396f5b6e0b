"""The child process that does jobs. It reads a job's id and attempt from each line, and answers in lines of JSON."""

import json
import logging
import os
import signal
import sys
import threading
import time
from queue import SimpleQueue

import django
from django.db import Error, close_old_connections, connection

_SECONDS_BETWEEN_REPORTS = 0.1

logger = logging.getLogger("projects.jobs.runner")


class _Parent:
    """Takes standard output for itself, so that nothing else that prints can garble a message."""

    def __init__(self) -> None:
        self.jobs: SimpleQueue[tuple[int, int]] = SimpleQueue()
        self._output = os.fdopen(os.dup(1), "w", buffering=1)
        self._reported = 0.0
        os.dup2(2, 1)
        threading.Thread(target=self._listen, daemon=True).start()

    def tell(self, *message: object) -> None:
        try:
            print(json.dumps(message), file=self._output)
        except OSError:
            os._exit(0)

    def report(self, fraction: float, words: str) -> None:
        if time.monotonic() - self._reported >= _SECONDS_BETWEEN_REPORTS:
            self._reported = time.monotonic()
            self.tell("progress", float(fraction), words)

    def _listen(self) -> None:
        """The parent holds our standard input open, so that its end, however sudden, is seen here."""
        with open(sys.stdin.fileno(), "rb", buffering=0, closefd=False) as lines:
            for line in lines:
                pk, attempts = map(int, line.split())
                self.jobs.put((pk, attempts))
        os._exit(0)


def main() -> None:
    for stop in (signal.SIGINT, signal.SIGTERM):  # sent to the whole group, they are for the parent to act on
        signal.signal(stop, signal.SIG_IGN)
    parent = _Parent()
    django.setup()

    from projects.jobs import kinds
    from projects.models import Job
    from reports.common.printing import warm_up

    if parent.jobs.empty():
        warm_up()
    while True:
        pk, attempts = parent.jobs.get()
        times = os.times()
        parent.tell("started", times.user + times.system)
        try:
            close_old_connections()
            if job := Job.objects.filter(pk=pk, attempts=attempts).defer("output").first():
                kinds.perform(job, parent.report)
        except Error as error:
            logger.warning("Job %s could not use the database, and will be tried again: %s", pk, error)
            connection.close()
        parent.tell("ended")


if __name__ == "__main__":
    main()
