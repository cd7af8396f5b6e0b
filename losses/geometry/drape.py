"""The profile of a tendon that is given by its heights at the ends, in the spans and over the supports."""

from collections.abc import Sequence
from itertools import pairwise

from losses.document.tendon import Drape, ProfilePoint
from losses.errors import refusal

#: The low point of an end span, as a share of that span from its outer support.
LOW_POINT = 0.4


def draped_profile(drape: Drape, supports: Sequence[float], length: float, path: str) -> list[ProfilePoint]:
    """The tendon runs from end to end, and rises over each inner support. `path` is that of the drape."""
    spans = list(pairwise(supports))
    if not spans:
        raise refusal(path, "A drape needs a span between two supports. Give this tendon a profile.")
    ends = _heights(drape.ends, 2, f"{path}.ends", "end")
    lows = _heights(drape.low, len(spans), f"{path}.low", "span")
    highs = _heights(drape.high, len(spans) - 1, f"{path}.high", "inner support")

    point = ProfilePoint.model_construct
    points = [point(x=0.0, y=ends[0])]
    for place, (left, right) in enumerate(spans):
        first, last = place == 0, place == len(spans) - 1
        span = right - left
        low = left + span * (0.5 if first == last else LOW_POINT if first else 1 - LOW_POINT)
        reverse = drape.inflection * span
        if first:
            points.append(point(x=low, y=lows[place], curve="parabola-flat-end"))
        else:
            points.append(point(x=low, y=lows[place], curve="reverse", inflection=reverse / (low - left)))
        if last:
            points.append(point(x=length, y=ends[1], curve="parabola-flat-start"))
        else:
            points.append(point(x=right, y=highs[place], curve="reverse", inflection=1 - reverse / (right - low)))
    return points


def key_of_point(index: int, count: int) -> str:
    """The key of the drape from which a point of its profile comes."""
    return "ends" if index in (0, count - 1) else "low" if index % 2 else "high"


def _heights(given: float | list[float] | None, count: int, path: str, each: str) -> list[float]:
    if given is None and count:
        raise refusal(path, f"This is missing. Give the height of the tendon at each {each}.")
    if not isinstance(given, list):
        return [given or 0.0] * count
    if len(given) != count:
        raise refusal(path, f"There are {len(given)} heights. Give one for all, or one for each {each}: {count}.")
    return given
