"""The times in a project file that lie ahead of its import.

The newest run stands for its member, so a time in the future would put the file's run above every run made here.
"""

from collections.abc import Iterable
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any

from django.utils import timezone


class FutureTimes:
    """Note every row's values first. Then each time in the future is moved back to now, and their order is kept."""

    def __init__(self) -> None:
        self._now = timezone.now()
        self._found: set[datetime] = set()

    def __len__(self) -> int:
        return len(self._found)

    def note(self, values: Iterable[Any]) -> None:
        self._found.update(value for value in values if isinstance(value, datetime) and value > self._now)

    def moved_back(self, time: datetime) -> datetime:
        return self._moved.get(time, time)

    @cached_property
    def _moved(self) -> dict[datetime, datetime]:
        # Reading a time takes more than a microsecond, so the last of these has passed too.
        return {time: self._now + timedelta(microseconds=place) for place, time in enumerate(sorted(self._found), 1)}
