"""The stages of a result: their names, and whether the member is built in stages at all."""

import re

from losses.result.types import CheckedStage, ConstructionStage, MemberResult
from losses.words import capitalised
from reports.common.notation import trimmed
from reports.common.silhouette import supports_of
from reports.common.temporary_tendons import is_temporary


def stage_title(stage: CheckedStage | ConstructionStage) -> str:
    """The stage's name with a capital, and its age unless the name has it."""
    name = capitalised(stage["name"])
    says_age = re.search(r"\d d\b", name)
    return name if says_age or stage["age"] is None else f"{name}, {trimmed(stage['age'])} d"


def structure_changes(result: MemberResult) -> bool:
    """Whether a support comes or goes, or a joint closes."""
    structures = {(tuple(stage["supports"]), tuple(stage["open_joints"])) for stage in result.get("stages", [])}
    return len(structures) > 1


def is_built_in_stages(result: MemberResult) -> bool:
    """Whether more happens to the member than the stressing of internal tendons, loading and the casting of a deck."""
    if not (stages := result.get("stages")):
        return False
    tendons_change = any(
        is_temporary(tendon)
        or "earlier_pulls" in tendon
        or (tendon["system"] == "external" and index not in stages[0]["tendons"])
        for index, tendon in enumerate(result["tendons"])
    )
    settles = any(support["settlement"] for support in supports_of(result["geometry"]))
    return tendons_change or settles or structure_changes(result)
