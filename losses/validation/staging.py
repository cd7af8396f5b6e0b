"""Checks of the supports, the joints and the pulls, and of the structure that they make at each age."""

from collections.abc import Sequence
from itertools import pairwise

from losses.arrays import TOUCHING
from losses.document.member import Document
from losses.document.part import Part
from losses.document.supports import Column, Support
from losses.document.tendon import Tendon
from losses.geometry.tendons import Layout
from losses.staging.events import AddSupport, CloseJoint, RemoveSupports
from losses.staging.schedule import Schedule, Stage, load_path, schedule_of
from losses.staging.supports import supports_of
from losses.structure.stability import loose_piece
from losses.structure.supports import FREE
from losses.units.kinds import AGE, POSITION
from losses.validation import limits, requirements
from losses.validation.findings import Findings
from losses.validation.member import age_in_life

#: In mm. Two supports that are closer make a clamp, not a span.
SHORTEST_SPAN = 10.0
#: Of a load's greatest typed moment, the share that may stand at a hinge.
ROUNDING = 0.01


def check_supports(found: Findings) -> None:
    for index, support in enumerate(getattr(found.document, "supports", None) or []):
        for step in (_place, _life, _settlement):
            found.attempt(step, found, support, index)
        for place, column in enumerate(getattr(support, "columns", [])):
            found.attempt(_column, found, column, f"supports[{index}].columns[{place}]")
    found.attempt(_joints, found)


def check(found: Findings, layouts: Sequence[Layout]) -> None:
    """The stages are checked once all that they are made of is in order."""
    tendons = getattr(found.document, "tendons", [])
    for index, tendon in enumerate(tendons):
        found.attempt(_pulls_and_removal, found, tendon, f"tendons[{index}]")
    found.attempt(_some_tendon_stays, found)
    faulty = any(item["path"].startswith(("supports", "joints", "ages", "length")) for item in found.problems)
    if faulty or not layouts or len(layouts) < len(tendons):
        return
    document = found.document
    if not (schedule := found.attempt(lambda: schedule_of(document, layouts, supports_of(document)))):
        return
    limits.require_few_stages(found, schedule)
    _stable(found, schedule)
    if document.joints:
        _across_open_joints(found, schedule, layouts)
        _clamps_at_open_joints(found, schedule)
    found.attempt(_typed_moments, found, schedule)


def _event_age(found: Findings, part: Part, path: str, name: str) -> float | None:
    age_in_life(found, part, path, name)
    age: float | None = getattr(part, name)
    return age


def _when(found: Findings, age: float | None) -> str:
    return "at transfer" if age is None else f"at {AGE.show(age, found.system)}"


def _place(found: Findings, support: Support, index: int) -> None:
    path = f"supports[{index}]" if support.model_fields_set == {"at"} else f"supports[{index}].at"
    found.within_length(path, support.at)
    for before in reversed(found.document.all_supports[:index]):
        if support.at >= before.at + SHORTEST_SPAN:
            return
        if abs(support.at - before.at) > TOUCHING:
            found.add(path, "This is not right of the support before. List them from left to right.")
            return
        if not (_follows(found.document, before, support) or _follows(found.document, support, before)):
            cure = "Move one, or let one leave by the age at which the other arrives."
            found.add(path, f"Another support stands here at the same time. {cure}")
            return


def _follows(document: Document, first: Support, second: Support) -> bool:
    if first.until_age is None or second.from_age in (None, document.ages.transfer):
        return False
    return first.until_age <= (second.from_age or 0.0)


def _life(found: Findings, support: Support, index: int) -> None:
    path = f"supports[{index}]"
    arrives, leaves = (_event_age(found, support, path, name) for name in ("from_age", "until_age"))
    if arrives is not None and leaves is not None and leaves < arrives:
        shown = AGE.show(arrives, found.system)
        found.reject(support, path, "until_age", f"The support cannot leave before it arrives. Give {shown} or more.")


def _settlement(found: Findings, support: Support, index: int) -> None:
    path = f"supports[{index}]"
    age = _event_age(found, support, path, "settlement_age")
    if age is None:
        return
    if age < (support.from_age or 0.0) or (support.until_age is not None and age >= support.until_age):
        cure = "Give an age from its arrival, and before it leaves."
        found.add(f"{path}.settlement_age", f"The support does not stand {_when(found, age)}. {cure}")


def _column(found: Findings, column: Column, path: str) -> None:
    found.one_of(column, path, requirements.COLUMN)
    if column.gives("width") and column.depth is None:
        found.add(f"{path}.width", f"A round column has none. {requirements.COLUMN.cure}")


def _joints(found: Findings) -> None:
    document = found.document
    for index, joint in enumerate(document.joints):
        found.attempt(_event_age, found, joint, f"joints[{index}]", "until_age")
        if not SHORTEST_SPAN <= joint.at <= document.length - SHORTEST_SPAN:
            shown = POSITION.show(document.length, found.system, 7)
            found.add(f"joints[{index}].at", f"A joint lies inside the member. Give a position between 0 and {shown}.")
        elif index and joint.at < document.joints[index - 1].at + SHORTEST_SPAN:
            found.add(f"joints[{index}].at", "This is not right of the joint before. List them from left to right.")
        elif any(TOUCHING < abs(joint.at - support.at) < SHORTEST_SPAN for support in document.all_supports):
            found.add(f"joints[{index}].at", "This just misses a support. Give both the same position.")


def _pulls_and_removal(found: Findings, tendon: Tendon, path: str) -> None:
    ages = found.document.ages
    last = (tendon.age if tendon.post_tensioned else None) or ages.transfer
    for place, pull in enumerate(tendon.restressing):
        age = _event_age(found, pull, f"{path}.restressing[{place}]", "age") or 0.0
        if age <= (last or 0.0):
            message = f"This is not after the pull before, {_when(found, last)}. Give a later age."
            found.reject(pull, f"{path}.restressing[{place}]", "age", message)
        last = age
    removed = _event_age(found, tendon, path, "removed_age")
    if removed is not None and removed < (last or 0.0):
        message = f"The tendon is stressed {_when(found, last)}, which is later. Give that age or more."
        found.reject(tendon, path, "removed_age", message)


def _some_tendon_stays(found: Findings) -> None:
    tendons = found.document.tendons
    if all(tendon.removed_age is not None for tendon in tendons):
        message = "With every tendon removed, the member is not prestressed in the end. Let at least one stay."
        found.add(f"tendons[{len(tendons) - 1}].removed_age", message)


def _stable(found: Findings, schedule: Schedule) -> None:
    """Supports arrive and joints close before anything else of an age, so only a removal can loosen the member."""
    length = found.document.length
    if piece := loose_piece(length, schedule.as_cast.supports, schedule.as_cast.joints):
        _mechanism(found, "supports", None, piece, schedule.as_cast)
        return
    for event in schedule.removals:
        stage = schedule.after(event)
        if piece := loose_piece(length, stage.supports, stage.joints):
            nearest = min(event.supports, key=lambda support: max(piece[0] - support.at, support.at - piece[1]))
            _mechanism(found, f"supports[{nearest.index}].until_age", event.age, piece, stage)
            return


def _mechanism(found: Findings, path: str, age: float | None, piece: tuple[float, float], stage: Stage) -> None:
    start, end = (POSITION.show(x, found.system) for x in piece)
    what = f"the part from {start} to {end}" if stage.joints else "it"
    fault = f"The member is a mechanism {_when(found, age)}: {what} is free to move."
    found.add(path, f"{fault} It needs two supports, or one that resists rotation.")
    for index, joint in enumerate(found.document.joints):
        if joint.at in piece and joint.at in stage.joints:
            found.add(f"joints[{index}].until_age", f"{fault} Close this joint by then, or add a support.")
            return


def _across_open_joints(found: Findings, schedule: Schedule, layouts: Sequence[Layout]) -> None:
    named: set[int] = set()
    for layout in layouts:
        event = schedule.stressing_of[layout.index]
        hinges, line = schedule.after(event).joints, layout.profile
        for index, joint in enumerate(found.document.joints):
            if joint.at in hinges and line.start + TOUCHING < joint.at < line.end - TOUCHING:
                where = POSITION.show(joint.at, found.system)
                fault = f"{layout.name} is stressed {_when(found, event.age)} across the open joint at {where}."
                if layout.tendon.post_tensioned:
                    found.add(f"{layout.path}.age", f"{fault} Stress it once the joint is closed, or end it there.")
                else:
                    found.add(f"{layout.path}.profile", f"{fault} Give each precast part its own strands.")
                if index not in named:
                    found.add(f"joints[{index}].until_age", f"{fault} Close the joint by then, or change the tendon.")
                named.add(index)
                break


def _clamps_at_open_joints(found: Findings, schedule: Schedule) -> None:
    """It would not be known which side of the hinge such a support holds."""
    for index, joint in enumerate(found.document.joints):
        for support in supports_of(found.document):
            if support.rotational == FREE or abs(support.at - joint.at) > TOUCHING:
                continue
            arrives = found.document.all_supports[support.index].from_age or found.document.ages.transfer
            if joint.until_age is None or (arrives or 0.0) < joint.until_age:
                cure = "Give a plain support until the joint closes, and this one from then."
                fault = f"This resists rotation {_when(found, arrives)}, at joint {index + 1}, which is still open."
                found.add(f"supports[{support.index}].from_age", f"{fault} {cure}")


def _typed_moments(found: Findings, schedule: Schedule) -> None:
    """They have no reactions and are not redistributed, so they must be those of the final structure."""
    changes = [event for event in schedule.events if isinstance(event, AddSupport | CloseJoint | RemoveSupports)]
    for index, load in enumerate(found.document.loads):
        if not load.moments:
            continue
        path = load_path(index)
        if changes and load.kind == "permanent":
            stage, final = schedule.after(schedule.loading_of[path]), schedule.final
            if (stage.supports, stage.joints, stage.removals) != (final.supports, final.joints, final.removals):
                fault = f"The structure changes {_when(found, changes[-1].age)}, and typed moments cannot follow that."
                found.add(f"{path}.age", f"{fault} Give that age or more, or give the load as line and point loads.")
        greatest = max(abs(moment) for _, moment in load.moments)
        for hinge in schedule.final.joints:
            for (x, moment), (end, following) in pairwise(load.moments):
                if x <= hinge <= end and x < end:
                    if abs(moment + (following - moment) * (hinge - x) / (end - x)) > ROUNDING * greatest:
                        where = POSITION.show(hinge, found.system)
                        found.add(f"{path}.moments", f"The hinge at {where} can carry no moment. Give 0 there.")
                    break
