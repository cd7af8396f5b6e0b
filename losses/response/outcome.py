"""What a method hands back: the named parts of each tendon's loss, and whatever else it works out itself."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from losses.arrays import Array
from losses.errors import refusal
from losses.response.instants import DeckStageKey, Instant
from losses.response.timing import Timing
from losses.result.types import Fibre, MethodExtras
from losses.staging.member import Member
from losses.staging.shortening import Shortening
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.terms import ZERO, Term, total

LOSS_NAMES = {
    "friction": "Friction",
    "anchor_set": "Anchor set",
    "elastic_shortening": "Elastic shortening",
    "creep": "Creep",
    "shrinkage": "Shrinkage",
    "relaxation": "Relaxation",
}
#: The part of its loss that leaves a temporary tendon with no stress.
REMOVAL = "removal"
#: The heading of a method's lines for deflection and shortening. The deflection's then move to their own station.
MOVEMENT = "Movement of the member"


@dataclass(frozen=True)
class TendonLoss:
    tendon: StressedTendon
    parts: dict[str, Term]
    after_transfer: Term
    total: Term
    final: Term
    #: The part of the relaxation that comes before release.
    in_bed: Term = ZERO

    @property
    def before_removal(self) -> Term:
        """The stress at the end of the tendon's life."""
        return self.parts.get(REMOVAL, self.final)

    @property
    def before_transfer(self) -> Term:
        """The stress just before the concrete takes it."""
        return self.tendon.jacking - total(self._before_transfer.values())

    @property
    def to_transfer(self) -> dict[str, Term]:
        """What of each part lies between the jacking stress and `after_transfer`."""
        return self._before_transfer | {"elastic_shortening": self.before_transfer - self.after_transfer}

    @property
    def _before_transfer(self) -> dict[str, Term]:
        early: list[str] = ["friction", "anchor_set", "heat_curing"]
        return {name: self.parts[name] for name in early if name in self.parts} | {"relaxation": self.in_bed}


@dataclass(frozen=True)
class State:
    """The concrete at one stage: compression in each fibre, and the secondary moment."""

    fibres: dict[Fibre, Term]
    secondary: Term


@dataclass(frozen=True)
class Movement:
    """Deflections along the member, and its shortening. None for what could not be found."""

    transfer: Term
    final: Term | None = None
    shortening: Term | None = None
    stages: Mapping[DeckStageKey, Term] = field(default_factory=dict)


@dataclass(frozen=True)
class DeckStage:
    """The force of all tendons and the compression in each fibre, at one of `DECK_STAGES`."""

    age: float | None
    force: Term
    fibres: dict[Fibre, Term]


@dataclass(frozen=True)
class AtDeck:
    """From a method that divides its loss at the casting of the deck. The rest acts on the composite section."""

    #: The stress of each tendon just before the deck is cast.
    before: Sequence[Term]
    #: And just after, from a method that counts the elastic gain.
    after: Sequence[Term] | None = None
    #: The tension that would hold the shrinking deck at its length. It is let go on the composite section.
    shrinkage_force: Term = ZERO
    #: Whether that holds only the deck's excess over the member's own shrinkage.
    holds_only_the_excess: bool = False


@dataclass(frozen=True)
class SolvedStage:
    """One instant, solved at every station."""

    instant: Instant
    tendon_stresses: Sequence[Array]
    #: The compression and the sagging moment in the member's own concrete.
    axial: Array
    moment: Array
    #: Empty until the deck acts.
    deck_fibres: dict[Fibre, Array]
    reactions: Array
    deflection: Array
    #: How it was solved, as the working says.
    how: str


@dataclass
class Outcome:
    #: In the order of the member's tendons.
    tendons: list[TendonLoss]
    #: The labels of the method's own parts of the loss.
    loss_names: Mapping[str, str] = field(default_factory=dict)
    #: From a method that solves elastic shortening exactly, for the forces in mild steel and in a staged member.
    shortening: Shortening | None = None
    #: False if the final state is elastic.
    creeps: bool = True
    #: The method's own states and movement. Otherwise they follow from the tendon stresses.
    transfer: State | None = None
    last_stressing: State | None = None
    final: State | None = None
    movement: Movement | None = None
    #: From a method with its own `final`: the part of its secondary moment that follows changes of the structure.
    redistribution: Term | None = None
    at_deck: AtDeck | None = None
    #: From a method that has put shares of the creep on the sheet itself, so that they are not printed twice.
    timing: Timing | None = None
    #: From a method with its own `final`.
    deck_stages: Mapping[DeckStageKey, DeckStage] = field(default_factory=dict)
    #: From such a method: every instant that is to be checked, in order. It can be read once.
    solved_stages: Iterable[SolvedStage] | None = None
    #: Called with the states at transfer and final, to warn of stresses outside the method's range.
    review: Callable[[State, State], None] | None = None
    #: Further keys of the result, as plain data in its units.
    extra: MethodExtras = field(default_factory=MethodExtras)


def after_transfer(member: Member, tendon: StressedTendon, *lost: Term) -> Term:
    """Record the stress that is left after these losses beyond friction and set."""
    stress: Term = tendon.after_set
    for part in lost:
        stress = stress - part
    if stress is not tendon.after_set:
        stress = member.work.formula("f_p0", "Stress after transfer", stress, kinds.STRESS, "Definition")
    _require_tension(member, tendon, stress)
    return stress


def final_stress(
    member: Member, tendon: StressedTendon, transferred: Term, parts: Mapping[str, Term], in_bed: Term = ZERO
) -> TendonLoss:
    """Record the total loss and the final stress. `parts` are all those beyond friction and set."""
    work, named = member.work, {"friction": tendon.friction, "anchor_set": tendon.anchor_set, **parts}
    if tendon.temporary:
        title = f"Stress that is let go when it is removed at {tendon.input.removed_age:g} d"
        left = tendon.jacking - total(named.values())
        named[REMOVAL] = work.formula("Delta_f_pCUT", title, left, kinds.STRESS, "Definition")
        _require_tension(member, tendon, named[REMOVAL])
        return TendonLoss(tendon, dict.fromkeys(LOSS_NAMES, ZERO) | named, transferred, tendon.jacking, ZERO, in_bed)
    lost = work.formula("Delta_f_pT", "Total loss", total(named.values()), kinds.STRESS, "Sum")
    final = work.formula("f_pe", "Effective stress after all losses", tendon.jacking - lost, kinds.STRESS, "Definition")
    _require_tension(member, tendon, final)
    return TendonLoss(tendon, dict.fromkeys(LOSS_NAMES, ZERO) | named, transferred, lost, final, in_bed)


def on_concrete(member: Member, loss: TendonLoss) -> Term:
    """The final stress that the concrete's stresses follow from. A transformed section has the gain in it."""
    if not member.definition.transformed_section or loss.tendon.temporary or loss.tendon.unbonded:
        return loss.final
    return loss.final + loss.parts.get("elastic_gain", ZERO)


def _require_tension(member: Member, tendon: StressedTendon, stress: Term) -> None:
    """A slack tendon is a warning. The member is refused once all of its tendons are slack."""
    slack = tendon.present & ~(member.along(stress) > 0)
    if not slack.any() or tendon in member.slack:
        return
    member.slack.add(tendon)
    where = member.work.show(member.grid.x[np.argmax(slack)], kinds.POSITION)
    cure = "Raise the jacking stress, or check the section, the steel area and the concrete's modulus."
    if len(member.slack) == len(member.tendons):
        raise refusal(tendon.layout.path, f"The losses take the whole prestress at x = {where}. {cure}")
    found = f"The losses take the whole prestress of {tendon.name} at x = {where}"
    counted = "It is counted with the compression that follows, which is right only for bonded steel."
    member.work.warn(
        "slack-tendon", f"{found}, so that it goes slack. {counted} Raise its jacking stress or remove it."
    )
