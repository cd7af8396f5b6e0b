"""The size of a calculated member, and the stations along it that reports single out."""

from itertools import pairwise

from losses.result.geometry import SectionGeometry
from losses.result.types import MemberResult
from reports.common.notation import decimals_for, fixed, trimmed

MAX_SPANS = 8
MIN_OVERHANG = 0.05  # of the length; a shorter one is only a bearing


def length_of(result: MemberResult) -> float:
    length = result["geometry"]["length"]
    assert length is not None, "Only a preview can lack the length."
    return length


def section_of(result: MemberResult) -> SectionGeometry:
    section = result["geometry"]["section"]
    assert section is not None, "Only a preview can lack the section."
    return section


def is_pretensioned(result: MemberResult) -> bool:
    """Whether all its steel is, so that it has no friction and no anchor set."""
    return all(tendon["system"] == "pretensioned" for tendon in result["tendons"])


def camber_text(deflection: float, unit: str = "", decimals: int | None = None) -> str:
    """A camber says its direction in a word, so that no sign differs from that of a deflection."""
    size = fixed(abs(deflection), decimals_for([deflection], 3, 2) if decimals is None else decimals)
    direction = "" if float(size) == 0 else "up" if deflection < 0 else "down"
    return "\u00a0".join(filter(None, (size, unit, direction)))


def camber_stations(result: MemberResult) -> list[int]:
    """The stations nearest to the middle of each span and the tip of each overhang; the longest, if there are many."""
    x = result["x"]
    length = length_of(result)
    supports = result["geometry"]["supports"]
    spans = [(right - left, (left + right) / 2) for left, right in pairwise(supports)]
    tips = [(supports[0], 0.0), (length - supports[-1], length)]
    spans += [tip for tip in tips if tip[0] > MIN_OVERHANG * length]
    places = [place for _, place in sorted(spans, key=lambda span: -span[0])[:MAX_SPANS]]
    return sorted({min(range(len(x)), key=lambda index: abs(x[index] - place)) for place in places})


def station_name(result: MemberResult, station: int) -> str:
    return f"x = {trimmed(result['x'][station], 4)} {result['units']['position']}"
