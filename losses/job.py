"""What the caller of a long calculation may hand in."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

#: Called with the fraction done and a few words. It may raise, to cancel.
Progress: TypeAlias = Callable[[float, str], None]


def unwatched(fraction: float, words: str) -> None:
    pass


@dataclass(frozen=True)
class Job:
    progress: Progress = unwatched
    #: Batches of samples that were worked out elsewhere, in order.
    batches: Sequence[bytes] | None = None


#: The job of a caller that hands nothing in.
UNWATCHED = Job()
