"""The stages that a member's steel goes through."""

from collections.abc import Sequence

from losses.result.types import TendonResult, TendonStage
from reports.common.curves import is_nil
from reports.common.labels import STAGES

_STAGE_AFTER: dict[str, TendonStage] = {"friction": "after_friction", "anchor_set": "after_anchor_set"}


def stages_of(tendons: Sequence[TendonResult]) -> dict[TendonStage, str]:
    """The label of each stage. Pretensioned steel has no stage after a friction or an anchor set that it lacks."""
    lacking = {
        stage
        for part, stage in _STAGE_AFTER.items()
        if all(tendon["system"] == "pretensioned" and is_nil(tendon["losses"][part]) for tendon in tendons)
    }
    return {stage: label for stage, label in STAGES.items() if stage not in lacking}
