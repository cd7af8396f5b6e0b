"""The printed names of a result's stages, fibres and parts of the loss, in the order in which they are printed."""

from collections.abc import Mapping

from losses.result.types import CompositeStage, ConcreteStage, Fibre, Percentile, TendonStage

STAGES: dict[TendonStage, str] = {
    "jacking": "At jacking",
    "after_friction": "After friction",
    "after_anchor_set": "After anchor set",
    "after_transfer": "After transfer",
    "final": "Final",
}
CONCRETE_STAGES: dict[ConcreteStage, str] = {
    "transfer": "Transfer",
    "final": "Final",
    "service": "Service",
    "service_min": "Service, least",
    "service_max": "Service, greatest",
}
DECK_STAGES: dict[CompositeStage, str] = {
    "release": "Release",
    "before_deck": "Erection, before the deck",
    "after_deck": "After the deck is cast",
    "after_loads": "After later loads",
    "final": "Final",
    "service": "Service",
}
FIBRES: dict[Fibre, str] = {
    "bottom": "bottom fibre",
    "top": "top fibre",
    "deck_top": "top of deck",
    "deck_bottom": "underside of deck",
}
PERCENTILES: dict[Percentile, str] = {"p5": "5 %", "p50": "50 %", "p95": "95 %"}


def loss_parts(loss_names: Mapping[str, str]) -> dict[str, str]:
    """The label of each part of the loss, without the total."""
    return {key: name for key, name in loss_names.items() if key != "total"}
