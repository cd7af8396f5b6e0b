"""The stresses of the tendons against the limits of the code."""

from collections.abc import Iterator

import numpy as np

from losses.arrays import Mask, Values
from losses.codes.limits import SteelStage
from losses.geometry.tendons import jacking_stresses
from losses.required_inputs import Missing
from losses.response.checks.check import Check, Limit, Omissions, failed_or_nearest, worst_station
from losses.response.outcome import LOSS_NAMES, Outcome, TendonLoss
from losses.staging.member import Member
from losses.staging.prestress import tension_from
from losses.tendons.tendon import Pull, StressedTendon
from losses.units.kinds import STRESS
from losses.working.record import Table, Working
from losses.working.terms import ZERO, Symbol, Term

#: The letter of each stage in a symbol, and its words.
STEEL_STAGES: dict[SteelStage, tuple[str, str]] = {
    "jack": ("j", "at the jack"),
    "anchorage": ("a", "at the anchorage after set"),
    "seated": ("i", "along the tendon after set"),
    "transfer": ("0", "after transfer"),
    "final": ("s", "in service"),
}
_WHEN: dict[SteelStage, str] = {
    "jack": "at jacking",
    "anchorage": "after set",
    "seated": "after set",
    "transfer": "after transfer",
    "final": "in service",
}
NO_LOSS_OVER_TIME = "since this method has no loss over time"


def steel_checks(member: Member, outcome: Outcome, omissions: Omissions) -> Iterator[Check]:
    """For each limit, every tendon that fails it, or else the one nearest to it."""
    for stage in STEEL_STAGES:
        checks = [_check(member, outcome, loss, stage, omissions) for loss in outcome.tendons]
        if stage in ("jack", "anchorage", "seated"):
            earlier = ((loss, pull) for loss in outcome.tendons for pull in loss.tendon.pulls[:-1])
            checks += [_check(member, outcome, loss, stage, omissions, pull) for loss, pull in earlier]
        yield from failed_or_nearest(list(filter(None, checks)))


def _check(
    member: Member,
    outcome: Outcome,
    loss: TendonLoss,
    stage: SteelStage,
    omissions: Omissions,
    earlier: Pull | None = None,
) -> Check | None:
    """`earlier` is a pull before the tendon's last."""
    tendon = loss.tendon
    if stage == "final" and tendon.temporary:
        return None
    if stage in ("anchorage", "seated") and not tendon.post_tensioned:
        return None
    tendon.heading("strength of the steel")
    work = member.work.draft()
    if not (rule := member.limits.steel(stage, tendon, work)):
        return None
    letter, where = STEEL_STAGES[stage]
    if stage == "final" and not outcome.creeps:
        omissions.add("the tendons' stress in service", NO_LOSS_OVER_TIME)
        return None
    allowed = Limit(work.formula(f"f_lim{letter}", f"Limit {where}", rule.term, STRESS, rule.clause), rule.clause)
    try:
        stress = _stress(member, outcome, loss, stage, work, earlier or tendon)
    except Missing as missing:
        omissions.for_want_of("the tendons' stress in service", missing)
        return None
    station, x = worst_station(member, stress, allowed, "tendon", _stations(member, tendon, stage))
    name = f"{tendon.name}: stress {where}"
    if earlier:
        name += f", pull {1 + [pull is earlier for pull in tendon.pulls].index(True)}"
    return Check(name, _WHEN[stage], "tendon", stress, allowed, work, station, x, tendon=tendon.layout.index)


def _stations(member: Member, tendon: StressedTendon, stage: SteelStage) -> Mask:
    stations = np.arange(len(member.grid))
    left, right = (stations == end for end in np.flatnonzero(tendon.present)[[0, -1]])
    match stage:
        case "jack":
            jacks = jacking_stresses(tendon.layout)
            return np.asarray(right if jacks and max(jacks, key=jacks.__getitem__) == "right" else left)
        case "anchorage":
            return np.asarray(left | right)
        case "seated":
            return tendon.present
    return tendon.developed


def _stress(
    member: Member, outcome: Outcome, loss: TendonLoss, stage: SteelStage, work: Working, pull: Pull | StressedTendon
) -> Symbol:
    tendon = loss.tendon
    by_stage: dict[SteelStage, dict[str, Term]] = {"jack": {}, "final": loss.parts}
    if stage == "transfer":
        parts = loss.to_transfer
    else:
        parts = by_stage.get(stage, {"friction": pull.friction, "anchor_set": pull.anchor_set})
    names = {**LOSS_NAMES, **outcome.loss_names}
    rows = [(names[part], member.along(lost)) for part, lost in parts.items() if lost is not ZERO]
    stress: Term = pull.jacking
    if rows:
        table = Table([("", None), *((name, STRESS) for name, _ in rows)], [("Loss", *(lost for _, lost in rows))])
        stress -= work.numeric("Delta_f_psum", "Losses by then", sum(lost for _, lost in rows), STRESS, "Sum", table)
    if stage == "final" and member.loads.live_moments.size:
        title = "Rise under the live loads that stretch the tendon"
        stress += work.numeric("Delta_f_pQ", title, _worst_gain(member, tendon), STRESS, "Compatibility")
    return work.formula("f_p", f"Stress {STEEL_STAGES[stage][1]}", stress, STRESS, "Definition")


def _worst_gain(member: Member, tendon: StressedTendon) -> Values:
    pieces = tension_from(member, tendon.e, member.loads.live_pieces).value
    if tendon.unbonded:
        pieces = tendon.means(pieces)
    return np.maximum(pieces, 0).sum(axis=0) * tendon.modulus.value / member.concrete.modulus.value
