"""Stresses against the limits of the method's code."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from losses.arrays import Mask, Values
from losses.codes.code import ConcreteStage, LimitConditions, SteelStage
from losses.geometry.tendons import least_cover
from losses.required_inputs import optional
from losses.response.fibres import MEMBER_FIBRES
from losses.response.outcome import DECK_STAGES
from losses.response.states import States
from losses.response.tendons import TendonFigures
from losses.result.types import Fibre, Sense
from losses.staging.member import Member
from losses.staging.prestress import tension_from
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.terms import ZERO, Term

STEEL_STAGES: dict[SteelStage, tuple[str, str]] = {
    "jack": ("j", "at the jack"),
    "anchorage": ("a", "at the anchorage after set"),
    "seated": ("i", "along the tendon after set"),
    "transfer": ("0", "after transfer"),
    "final": ("s", "in service"),
}


@dataclass(frozen=True)
class Check:
    name: str
    clause: str
    value: float
    limit: float
    x: float
    kind: kinds.Kind = kinds.STRESS
    #: Whether the limit is the most or the least that is allowed.
    sense: Sense = "max"

    @property
    def excess(self) -> float:
        return self.value - self.limit if self.sense == "max" else self.limit - self.value

    @property
    def passed(self) -> bool:
        return self.excess <= 1e-9 * max(abs(self.limit), 1)


def checks(member: Member, states: States, tendons: Sequence[TendonFigures]) -> list[Check]:
    """Of the tendons, each that fails is listed, or else the one nearest to the limit."""
    by_stage: dict[str, list[Check]] = {stage: [] for stage in (*STEEL_STAGES, "duct")}
    for figures in tendons:
        for stage, check in _steel(member, figures):
            by_stage[stage].append(check)
    found = []
    for group in filter(None, by_stage.values()):
        found += [check for check in group if not check.passed] or [_nearest(group)]
    conditions = limit_conditions(member)
    return [*found, *_concrete(member, states, conditions), *_deck(member, states, conditions)]


def limit_conditions(member: Member) -> LimitConditions:
    return LimitConditions(
        systems={tendon.system for tendon in member.tendons},
        simple_ends=member.simple_ends,
        sustained_live_load=any(load.psi2 for load in member.document.loads),
    )


def _worst(member: Member, name: str, clause: str, value: Values, limit: Values, where: Mask | None = None) -> Check:
    value, limit = (np.full(len(member.grid), each) for each in (value, limit))
    station = member.grid.peak(value - limit, where)
    return Check(name, clause, float(value[station]), float(limit[station]), float(member.grid.x[station]))


def _nearest(checks: Iterable[Check]) -> Check:
    """The check nearest to its limit, or furthest beyond it. Of equals, the first."""
    return max(checks, key=lambda check: round(check.excess, 6))


def _worse_face(member: Member, name: str, clause: str, stresses: dict[str, Values], limit: Values) -> Check:
    return _nearest(_worst(member, f"{name}, {face}", clause, stress, limit) for face, stress in stresses.items())


def _worst_gain(member: Member, tendon: StressedTendon) -> Values:
    """The rise of steel stress under those pieces of live load that stretch the tendon."""
    pieces = tension_from(member, tendon.e, member.loads.live_pieces).value
    if tendon.system == "unbonded":
        pieces = tendon.means(pieces)
    return np.maximum(pieces, 0).sum(axis=0) * tendon.modulus.value / member.concrete.modulus.value


def _steel(member: Member, figures: TendonFigures) -> Iterator[tuple[str, Check]]:
    loss = figures.loss
    tendon = loss.tendon
    tendon.heading("stress limits")
    stations = np.arange(len(member.grid))
    ends = dict(zip(("left", "right"), np.flatnonzero(tendon.present)[[0, -1]], strict=True))
    gain = _worst_gain(member, tendon) if figures.live_load_gain not in (None, ZERO) else 0
    # Inside its transfer length a strand has not reached the stress that is reported for it.
    developed = tendon.areas >= tendon.areas.max() * (1 - 1e-9)
    stresses = {
        "jack": (tendon.jacking.value, stations == ends[(tendon.layout.jacks or ["left"])[0]]),
        "transfer": (loss.after_transfer.value, developed),
        "final": (loss.final.value + gain, developed),
    }
    if tendon.post_tensioned:
        stresses["anchorage"] = (tendon.after_set.value, (stations == ends["left"]) | (stations == ends["right"]))
        stresses["seated"] = (tendon.after_set.value, tendon.present)
    for stage, (letter, where) in STEEL_STAGES.items():
        if stage in stresses and (rule := member.code.steel_limit(stage, tendon)):
            limit = member.work.formula(f"f_lim{letter}", f"Limit {where}", rule.term, kinds.STRESS, rule.clause)
            stress, among = stresses[stage]
            yield stage, _worst(member, f"{tendon.name}: stress {where}", rule.clause, stress, limit.value, among)
    if tendon.layout.duct:
        cover, x = least_cover(tendon.layout, member.shape)
        yield "duct", Check(f"{tendon.name}: concrete over the duct", "Geometry", cover, 0.0, x, kinds.LENGTH, "min")


def _concrete(member: Member, states: States, conditions: LimitConditions) -> Iterator[Check]:
    member.work.heading("Limits of concrete stress")
    early = {"at transfer": states.transfer.fibres}
    if states.last_stressing:
        early["after the last stressing"] = states.last_stressing.fibres
        member.work.assume("Stresses after the last stressing are held to the limits at transfer.")
    cast = {DECK_STAGES[key]: stage.fibres for key, stage in states.deck_stages.items() if key == "after_deck"}
    if cast:
        member.work.assume("The stresses just after the deck is cast are held to the limits in service.")
    stages: dict[ConcreteStage, tuple[str, dict[str, dict[Fibre, Term]]]] = {
        "transfer_compression": ("ci", early),
        "transfer_tension": ("ti", early),
        "permanent_compression": ("cp", {"under permanent load": states.final.fibres}),
        "service_compression": ("cs", {"in service": states.greatest} | cast),
        "service_tension": ("ts", {"in service": states.least} | cast),
    }
    for stage, (letters, cases) in stages.items():
        sense = stage.rpartition("_")[2]
        title = f"{sense} {next(iter(cases))}"
        with optional(member.work, f"The check of concrete {title}"):
            if not (rule := member.code.concrete_limit(stage, member.concrete, conditions)):
                continue
            limit = member.work.formula(
                f"f_lim{letters}", f"Limit of {title}", rule.term, kinds.STRESS, rule.clause
            ).value
            for when, fibres in cases.items():
                name = f"Concrete {sense} {when}"
                sign = 1 if sense == "compression" else -1
                faces: dict[str, Values] = {face: sign * fibres[face].value for face in MEMBER_FIBRES}
                yield _worse_face(member, name, rule.clause, faces, limit)


def _deck(member: Member, states: States, conditions: LimitConditions) -> Iterator[Check]:
    if not member.deck:
        return
    with optional(member.work, "The check of the deck's compression"):
        if rule := member.code.concrete_limit("service_compression", member.deck.concrete, conditions):
            title = "Limit of the deck's compression in service"
            limit = member.work.formula("f_limd", title, rule.term, kinds.STRESS, rule.clause).value
            faces = {"top": states.greatest["deck_top"].value, "underside": states.greatest["deck_bottom"].value}
            yield _worse_face(member, "Deck compression in service", rule.clause, faces, limit)
