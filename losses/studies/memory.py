"""Keeping a study within the memory of one calculation."""

import gc

from losses.workload import Workload

_WORTH_COLLECTING_MEGABYTES = 100


def release_memory(work: Workload) -> None:
    """Free what a large calculation has left behind, before the next one starts.

    Its parts refer to each other, and Python's collector counts objects and not bytes, so it would come too late.
    """
    if work.megabytes > _WORTH_COLLECTING_MEGABYTES:
        gc.collect()
