"""Whether a member is quick, middling or large, which decides where and when its work is done.

The answers come from a count of the document, and take milliseconds. A draft, or anything else, has an answer too.
"""

from typing import Any

from losses.size import Size, size_of
from losses.workload import workload_of

#: Of the estimate, which may be half of the true time.
QUICK_SECONDS = 0.2
LONG_CALCULATION_SECONDS = 3.0
LARGE_SECONDS = 8.0


def is_quick(document: Any) -> bool:
    """Whether it is calculated and written as JSON in about 0.3 s, so that a web request may do that itself."""
    size = size_of(document)
    return not size.samples and workload_of(size).seconds + _writing_seconds(size) <= QUICK_SECONDS


def is_long_to_calculate(document: Any) -> bool:
    """Whether its calculation alone takes several seconds. Many a member is large only to print."""
    size = size_of(document)
    return workload_of(size).seconds + _writing_seconds(size) > LONG_CALCULATION_SECONDS


def is_large(document: Any) -> bool:
    """Whether calculating it and printing its sheet take well over 6 s."""
    size = size_of(document)
    return workload_of(size).seconds + _printing_seconds(size) > LARGE_SECONDS


def without_sampling(document: Any) -> Any:
    """The document for work that draws no samples, which take nearly all of such a member's time."""
    if not isinstance(document, dict) or not isinstance(method := document.get("method"), dict):
        return document
    return document | {"method": {key: value for key, value in method.items() if key != "uncertainty"}}


def _writing_seconds(size: Size) -> float:
    """A result has lists by station for each tendon, and about as many as three tendons have for the member."""
    return 2.5e-5 * size.panels * (3 + size.tendons)


def _printing_seconds(size: Size) -> float:
    """A full sheet lists every input, charts every station, and has a table of reactions by stage."""
    stages = 0.05 * size.ages + 0.002 * size.ages * size.supports
    return 2.0 + 4e-4 * size.values + 3e-3 * size.panels + 4e-5 * size.panels * size.tendons + stages
