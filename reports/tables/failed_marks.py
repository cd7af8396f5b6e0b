"""The marks of a tendon schedule that fail, in sentences."""

from losses.tendon_schedule import ScheduleResult
from reports.common.notation import decimals_for, fixed, unit_text

_MAX_NAMED = 10
_MAX_DECIMALS = 9


def failed_marks(result: ScheduleResult) -> list[str]:
    """One for each limit that is exceeded, with its marks and the greatest of their stresses."""
    sentences = []
    unit = unit_text(result["units"]["stress"])
    for index, limit in enumerate(result["limits"]):
        names = [mark["mark"] for mark in result["marks"] if not mark["checks"][index]["passed"]]
        if not names:
            continue
        named = ", ".join(names[:_MAX_NAMED])
        if names[_MAX_NAMED:]:
            named += f" and {len(names) - _MAX_NAMED} more"
        value, allowed = _told_apart(limit["value"], limit["limit"])
        found = f"up to {value} {unit} in marks {named}" if names[1:] else f"{value} {unit} in mark {named}"
        sentences.append(f"{limit['name']}: {found}, where it must be at most {allowed} {unit}.")
    return sentences


def _told_apart(value: float, limit: float) -> tuple[str, str]:
    """A failure must never show as two equal numbers."""
    decimals = decimals_for([value, limit])
    while decimals < _MAX_DECIMALS and fixed(value, decimals) == fixed(limit, decimals):
        decimals += 1
    return fixed(value, decimals), fixed(limit, decimals)
