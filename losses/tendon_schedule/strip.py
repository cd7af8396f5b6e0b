"""The ordinary member that a mark stands for: one of its tendons, in the strip of concrete that this tendon serves."""

import copy
from collections.abc import Mapping
from itertools import accumulate
from typing import Any

from losses.document import steel_sizes
from losses.document.tendon import Drape
from losses.geometry.drape import draped_profile
from losses.tendon_schedule.document import Mark, Schedule
from losses.units.kinds import AREA, FORCE, LENGTH, POSITION, Kind

#: In MPa.
DEFAULT_PRECOMPRESSION = 1.5
#: The share of the jack force that is taken to remain, in order to size the strip before its losses are known.
NOMINAL_SHARE = 0.8
#: The floor's tendons are stressed in turn, so on average half of its precompression comes after any one is anchored.
IN_TURN = {"aci-423": {"kes": 0.5}, "en-1992": {"j": 0.5}, "is-1343": {"j": 0.5}}

_MEMBER_KEYS = ("units", "check_code", "concrete", "humidity", "ages", "given")
_TENDON_KEYS = ("system", "steel", "size", "friction", "anchor_set", "datum", "jacking_stress")


def shared_parts(data: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """The keys of a member and of its tendon that a schedule gives once, as they were typed."""
    member, tendon = (
        {key: copy.deepcopy(data[key]) for key in keys if data.get(key) is not None}
        for keys in (_MEMBER_KEYS, _TENDON_KEYS)
    )
    member["method"] = copy.deepcopy(data.get("method"))
    return member, tendon


def strand_area(schedule: Schedule) -> float:
    if schedule.size is None:
        return schedule.strand_area or 0.0
    return steel_sizes.find(schedule.size, schedule.steel.kind, schedule.steel.strength).area


def jacking_stress(schedule: Schedule, mark: Mark) -> float:
    stress = schedule.jacking_stress if mark.jacking_stress is None else mark.jacking_stress
    if stress is None:
        return (schedule.jacking_force or 0.0) / strand_area(schedule)
    return stress * schedule.steel.strength if stress.is_fraction else float(stress)


def depth_of(schedule: Schedule, mark: Mark) -> float:
    return mark.depth or schedule.depth


def length_in_plan(mark: Mark) -> float:
    return (mark.left_overhang or 0.0) + sum(mark.spans) + (mark.right_overhang or 0.0)


def supports_passed(mark: Mark) -> int:
    """The number of the tendon's high points."""
    return len(mark.spans) - 1 + bool(mark.left_overhang) + bool(mark.right_overhang)


def each(heights: float | list[float] | None, count: int) -> list[float]:
    """One height for each place, from one for all or a list."""
    listed = heights if isinstance(heights, list) else [heights or 0.0]
    return listed * count if len(listed) == 1 else listed


def end_heights(schedule: Schedule, mark: Mark) -> list[float]:
    return each(depth_of(schedule, mark) / 2 if mark.ends is None else mark.ends, 2)


def precompression_of(schedule: Schedule, mark: Mark) -> float:
    return mark.precompression or schedule.precompression or DEFAULT_PRECOMPRESSION


def jack_force(schedule: Schedule, mark: Mark) -> float:
    return jacking_stress(schedule, mark) * strand_area(schedule) * mark.strands


def strip_width(schedule: Schedule, mark: Mark) -> float:
    """The width over which one tendon gives the mean precompression."""
    return NOMINAL_SHARE * jack_force(schedule, mark) / (precompression_of(schedule, mark) * depth_of(schedule, mark))


def strip_document(data: Mapping[str, Any], schedule: Schedule, index: int, name: str) -> dict[str, Any]:
    """`data` is the document that `schedule` was read from. `name` is given to the member and to its tendon."""
    mark = schedule.marks[index]
    member, tendon = shared_parts(data)
    member["method"] |= IN_TURN.get(schedule.method.name, {})
    depth = depth_of(schedule, mark)
    supports = list(accumulate(mark.spans, initial=mark.left_overhang or 0.0))

    def typed(value: float, kind: Kind) -> str:
        return _typed(value, kind, schedule)

    if schedule.size is None:
        tendon["area"] = typed(strand_area(schedule) * mark.strands, AREA)
    else:
        tendon["count"] = mark.strands
    if mark.jacking_stress is not None:
        tendon["jacking_stress"] = data["marks"][index]["jacking_stress"]
    elif schedule.jacking_force is not None:
        tendon["jacking_force"] = typed(schedule.jacking_force * mark.strands, FORCE)
    if mark.left_overhang or mark.right_overhang:
        tendon["profile"] = _profile(schedule, mark, supports)
    else:
        tendon["drape"] = _drape(schedule, mark)
    # The strip's sides do not dry. A beam dries much as the slab that is its flange does.
    drying = schedule.volume_to_surface or min(depth, schedule.depth) / 2
    return {
        "name": name,
        **member,
        "length": typed(length_in_plan(mark), POSITION),
        "supports": [typed(x, POSITION) for x in supports],
        "section": {
            "shape": "rectangle",
            "width": typed(strip_width(schedule, mark), LENGTH),
            "depth": typed(depth, LENGTH),
            "volume_to_surface": typed(drying, LENGTH),
        },
        "tendons": [{"name": name, **tendon, "jacking": mark.jacking}],
    }


def _typed(value: float, kind: Kind, schedule: Schedule) -> str:
    return f"{value / kind.size(schedule.units):.12g} {kind.unit(schedule.units).replace('**', '')}"


def _drape(schedule: Schedule, mark: Mark) -> dict[str, Any]:
    heights = {"ends": end_heights(schedule, mark), "low": each(mark.low, len(mark.spans))}
    if passed := supports_passed(mark):
        heights["high"] = each(mark.high, passed)
    drape = {key: [_typed(y, LENGTH, schedule) for y in values] for key, values in heights.items()}
    return {**drape, "inflection": schedule.inflection}


def _profile(schedule: Schedule, mark: Mark, supports: list[float]) -> list[dict[str, Any]]:
    """A drape in which each overhang is a span with no low point: the tendon falls to its anchorage, and is level."""
    left, right = mark.left_overhang, mark.right_overhang
    length = length_in_plan(mark)
    edges = [*([0.0] if left else []), *supports, *([length] if right else [])]
    lows = [*([0.0] if left else []), *each(mark.low, len(mark.spans)), *([0.0] if right else [])]
    highs = each(mark.high, supports_passed(mark))
    drape = Drape.model_construct(
        ends=end_heights(schedule, mark), low=lows, high=highs, inflection=schedule.inflection
    )
    points: list[dict[str, Any]] = [
        {"x": _typed(point.x, POSITION, schedule), "y": _typed(point.y or 0.0, LENGTH, schedule), "curve": point.curve}
        | ({"inflection": point.inflection} if point.curve == "reverse" else {})
        for point in draped_profile(drape, edges, length, "")
    ]
    # The curve reverses as far from the support as it does in the span beside, but at most halfway to the anchorage.
    if left:
        del points[1]
        points[1] |= {"curve": "reverse", "inflection": 1 - min(schedule.inflection * mark.spans[0] / left, 0.5)}
    if right:
        del points[-2]
        points[-1] |= {"curve": "reverse", "inflection": min(schedule.inflection * mark.spans[-1] / right, 0.5)}
    return points
