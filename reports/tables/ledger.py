"""The way from the jacking stress to the final stress at the governing station, for all tendons together."""

from dataclasses import dataclass

from losses.result.types import MemberResult, TendonStage
from reports.common.labels import STAGES, loss_parts
from reports.common.notation import decimals_for, fixed
from reports.common.tendon_stages import stages_of

BEFORE_TRANSFER = ("friction", "anchor_set")
#: What a part is called where it comes before transfer.
EARLY_NAMES = {"relaxation": "Relaxation in the bed"}
NIL = 1e-6  # of the jacking stress


@dataclass(frozen=True)
class LedgerRow:
    """A stage has a stress and a force. A part of the loss has a loss, a share of the jacking stress and a bar."""

    name: str
    stress: str = ""
    force: str = ""
    loss: str = ""
    share: str = ""
    #: The length of the bar, in percent of the longest.
    bar: str = ""
    is_gain: bool = False


def ledger_rows(result: MemberResult) -> list[LedgerRow]:
    """Each stage's stress is that of the stage before it, less the parts between them. The last row is their total."""
    at = result["governing"]["index"]
    combined = result["combined"]
    jacking = combined["stress"]["jacking"][at]
    if not jacking:
        return []
    periods = _periods(result, NIL * jacking)
    decimals = decimals_for([jacking], 5)
    force_decimals = decimals_for([combined["force"]["final"][at]])
    longest = max((abs(lost) for parts in periods.values() for lost in parts.values()), default=0) or 1

    def part(name: str, lost: float, bar: str) -> LedgerRow:
        share = fixed(100 * lost / jacking, 1)
        return LedgerRow(name, loss=fixed(lost, decimals), share=share, bar=bar, is_gain=lost < 0)

    rows = []
    for stage, parts in periods.items():
        rows += [part(name, lost, f"{100 * abs(lost) / longest:.1f}") for name, lost in parts.items()]
        stress = fixed(combined["stress"][stage][at], decimals)
        rows.append(LedgerRow(STAGES[stage], stress, fixed(combined["force"][stage][at], force_decimals)))
    return [*rows, part("Total loss", combined["losses"]["total"][at] or 0.0, "")]


def _periods(result: MemberResult, nil: float) -> dict[TendonStage, dict[str, float]]:
    """The parts that lead to each stage, by their names."""
    at = result["governing"]["index"]
    names = loss_parts(result["loss_names"])
    whole = {key: result["combined"]["losses"][key][at] or 0.0 for key in names}
    periods: dict[TendonStage, dict[str, float]] = {"jacking": {}}
    seating = {names[key]: whole.pop(key) for key in BEFORE_TRANSFER if key in whole}
    if stages_of(result["tendons"]).keys() & {"after_friction", "after_anchor_set"}:
        periods["after_anchor_set"] = seating
    early = _to_transfer(result, nil)
    later = {}
    if early is not None:
        before = [key for key in whole if abs(early.get(key, 0)) > nil]
        # Elastic shortening is the last thing to happen at transfer.
        before.sort(key=lambda key: key == "elastic_shortening")
        periods["after_transfer"] = {EARLY_NAMES.get(key, names[key]): early[key] for key in before}
    for key, lost in whole.items():
        already = (early or {}).get(key, 0.0)
        if abs(lost - already) > nil:
            is_split = abs(already) > nil or (key == "elastic_shortening" and early is not None)
            later[f"{names[key]} after transfer" if is_split else names[key]] = lost - already
    periods["final"] = later
    return periods


def _to_transfer(result: MemberResult, nil: float) -> dict[str, float] | None:
    """A run of engine 0.1 does not say. Its losses at transfer are known only where they are the elastic shortening."""
    at = result["governing"]["index"]
    combined = result["combined"]
    if "losses_to_transfer" in combined:
        return {key: values[at] or 0.0 for key, values in combined["losses_to_transfer"].items()}
    lost = (combined["stress"]["after_anchor_set"][at] or 0.0) - (combined["stress"]["after_transfer"][at] or 0.0)
    shortening = combined["losses"]["elastic_shortening"][at] or 0.0
    return {"elastic_shortening": shortening} if abs(lost - shortening) <= nil else None
