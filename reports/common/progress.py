"""How far a print has got, read from WeasyPrint's log of its steps."""

import logging
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

#: Takes a fraction from 0 to 1, and words for the person who waits.
Callback = Callable[[float, str], None]

_CALLBACK: ContextVar[Callback | None] = ContextVar("progress of printing", default=None)
_STEPS = {
    "Step 1": (0.2, "Preparing the pages"),
    "Step 3": (0.25, "Preparing the pages"),
    "Step 4": (0.3, "Preparing the pages"),
    "Step 6": (0.75, "Writing the PDF"),
    "Step 7": (0.95, "Writing the PDF"),
}
_LAYOUT_STARTS = 0.4
_LAYOUT_TAKES = 0.35
_TAGS_ON_A_PAGE = 400
_PAGE = re.compile(r"Step 5 .* Page (\d+)")


@contextmanager
def reporting_progress(callback: Callback) -> Iterator[None]:
    """Each print of this thread calls back now and then, from 0 up to 1. An exception from `callback` ends it."""
    token = _CALLBACK.set(callback)
    try:
        yield
    finally:
        _CALLBACK.reset(token)


@contextmanager
def following(page: str) -> Iterator[None]:
    """Reports the print of this HTML to the thread's callback, if it has one."""
    callback = _CALLBACK.get()
    if callback is None:
        yield
        return
    callback(0.0, "Preparing the pages")
    logger = logging.getLogger("weasyprint.progress")
    follower = _Follower(callback, expected_pages=1 + page.count("<") / _TAGS_ON_A_PAGE)
    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addFilter(follower)
    try:
        yield
    finally:
        logger.removeFilter(follower)
        logger.setLevel(level)
    callback(1.0, "Writing the PDF")


class _Follower(logging.Filter):
    """A filter rather than a handler, so that the steps stay out of the server's log."""

    def __init__(self, callback: Callback, expected_pages: float) -> None:
        super().__init__()
        self._callback = callback
        self._expected_pages = expected_pages
        self._reached = 0.0

    def filter(self, record: logging.LogRecord) -> bool:
        step = self._step(record.getMessage())
        # Pages that cite other pages are laid out a second time, which must not turn the fraction back.
        if step and step[0] > self._reached and _CALLBACK.get() is self._callback:
            self._reached = step[0]
            self._callback(*step)
        return False

    def _step(self, message: str) -> tuple[float, str] | None:
        if page := _PAGE.match(message):
            # The number of pages is only a guess, so the share nears 1 and never reaches it.
            share = 1 - 0.2 ** ((int(page[1]) - 1) / self._expected_pages)
            return _LAYOUT_STARTS + _LAYOUT_TAKES * share, f"Laying out page {page[1]}"
        return _STEPS.get(message.partition(" - ")[0])
