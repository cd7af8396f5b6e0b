"""Requests that make the web process itself work for a second or more, such as the page of a very large result.

They take turns, one at a time for each person and few in all, so that the server keeps time and memory for the others.
A request takes its turn when it finds that it is large, and keeps it until its reply is made or it waits for a worker.
"""

import threading
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse

from losses.validation.limits import count_values
from projects.errors import Busy

MAX_AT_ONCE = 2
#: Each waiter holds a thread. A result page asks for a few of its parts at once.
MAX_WAITING = 5
MAX_WAITING_OF_A_PERSON = 3
MAX_SECONDS_OF_WAITING = 20
#: From these sizes on, a page takes about half a second.
LARGE_RESULT_BYTES = 2 * 2**20
LARGE_DOCUMENT_VALUES = 2000

_BUSY = "The server is busy with other very large members. Try again in a few seconds."

Handler = Callable[[HttpRequest], HttpResponse]


class Turns:
    """People are known by their ids."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._working: set[int] = set()
        self._waiting: list[int] = []

    def take(self, person: int) -> None:
        """Raises `Busy` if too many are waiting, or if the turn does not come soon."""
        with self._changed:
            if not self._is_free_for(person):
                self._wait(person)
            self._working.add(person)

    def give_back(self, person: int) -> None:
        with self._changed:
            self._working.remove(person)
            self._changed.notify_all()

    def _is_free_for(self, person: int) -> bool:
        return person not in self._working and len(self._working) < MAX_AT_ONCE

    def _wait(self, person: int) -> None:
        if len(self._waiting) >= MAX_WAITING or self._waiting.count(person) >= MAX_WAITING_OF_A_PERSON:
            raise Busy(_BUSY)
        self._waiting.append(person)
        try:
            if not self._changed.wait_for(lambda: self._is_free_for(person), MAX_SECONDS_OF_WAITING):
                raise Busy(_BUSY)
        finally:
            self._waiting.remove(person)


@dataclass
class _Visit:
    request: HttpRequest
    #: The person, once the request has its turn.
    holder: int | None = None


turns = Turns()
_visit: ContextVar[_Visit | None] = ContextVar("visit", default=None)


def take_turn() -> None:
    """Call it before the long work, and outside any transaction. Outside a request it does nothing."""
    visit = _visit.get()
    if visit and visit.holder is None and (person := visit.request.user.pk) is not None:
        turns.take(person)
        visit.holder = person


def take_turn_if_large(document: Any) -> None:
    if count_values(document) > LARGE_DOCUMENT_VALUES:
        take_turn()


def end_turn() -> None:
    """For a request that goes on to wait for a worker, which is no work for this process."""
    visit = _visit.get()
    if visit and visit.holder is not None:
        turns.give_back(visit.holder)
        visit.holder = None


def end_turns(get_response: Handler) -> Handler:
    """It stands outside the compression of replies, which is a part of the work."""

    def middleware(request: HttpRequest) -> HttpResponse:
        token = _visit.set(_Visit(request))
        try:
            return get_response(request)
        finally:
            end_turn()
            _visit.reset(token)

    return middleware
