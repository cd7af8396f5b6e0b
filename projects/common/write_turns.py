"""Long work in short transactions. SQLite has one write lock, and everyone who saves must wait for its holder."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

TURN_SECONDS = 0.1
#: SQLite has no queue. A writer that waits tries again every 0.1 s, so it could miss a shorter pause.
PAUSE_SECONDS = 0.12


class WriteTurns:
    """Transactions that leave the lock free for a pause each time that they have held it for a turn."""

    def __init__(self) -> None:
        self._held = 0.0
        self._began = self._ended = time.monotonic()

    @contextmanager
    def atomic(self) -> Iterator[None]:
        free_for = time.monotonic() - self._ended
        if free_for >= PAUSE_SECONDS:
            self._held = 0.0
        elif self._held >= TURN_SECONDS:
            if connection.vendor == "sqlite" and not connection.in_atomic_block:  # or it would sleep with the lock
                time.sleep(PAUSE_SECONDS - free_for)
            self._held = 0.0
        with transaction.atomic():
            self._began = time.monotonic()
            yield
        self._ended = time.monotonic()
        self._held += self._ended - self._began

    @property
    def is_over(self) -> bool:
        """Whether the open transaction has used up the turn."""
        return self._held + time.monotonic() - self._began >= TURN_SECONDS
