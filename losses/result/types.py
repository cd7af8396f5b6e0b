"""The types of a result. The JSON Schema and the reference page are derived from them, docstrings included.

A result is plain JSON at run time, and nothing here checks it. Stored runs are read as they were written, and the
earliest lack a step's `tendon` and a tendon's `over_tension_in_turn`, `bending_change` and `friction_formulas`.
A report therefore reads those keys with `get`, as it does the keys that runs of engine 0.1 lack.
"""

from dataclasses import dataclass
from typing import Generic, Literal, NotRequired, TypeAlias, TypeVar

from typing_extensions import TypedDict

from losses.result.geometry import End as End
from losses.result.geometry import Geometry
from losses.result.geometry import TendonSystem as TendonSystem
from losses.units.kinds import System

#: The version of the result's layout.
FORMAT = 1

Data = TypeVar("Data", covariant=True)
Value = TypeVar("Value")


@dataclass(frozen=True)
class Result(Generic[Data]):
    """What a calculation or a study returns."""

    data: Data

    def to_dict(self) -> Data:
        """Plain data that JSON can hold."""
        return self.data


#: One value for each station of `x`.
Along: TypeAlias = list[float]
#: One value for each station of `x`, which is None where the tendon is absent.
AlongTendon: TypeAlias = list[float | None]

Quantity: TypeAlias = Literal["position", "length", "stress", "force", "moment", "area", "inertia"]
ENDS: tuple[End, ...] = ("left", "right")
Fibre: TypeAlias = Literal["top", "bottom", "deck_top", "deck_bottom"]
TendonStage: TypeAlias = Literal["jacking", "after_friction", "after_anchor_set", "after_transfer", "final"]
ConcreteStage: TypeAlias = Literal["transfer", "final", "service", "service_min", "service_max"]
CompositeStage: TypeAlias = Literal["release", "before_deck", "after_deck", "after_loads", "final", "service"]
Percentile: TypeAlias = Literal["p5", "p50", "p95"]
StepKind: TypeAlias = Literal["formula", "given", "lookup", "numeric"]
StepSection: TypeAlias = Literal["losses", "checks", "deflection", "appendix"]
Sense: TypeAlias = Literal["max", "min"]
CheckKind: TypeAlias = Literal["tendon", "compression", "tension", "cover", "elongation"]
CheckCode: TypeAlias = Literal["aci-318", "aashto", "en-1992", "is-1343"]
VerdictState: TypeAlias = Literal["pass", "fail", "incomplete"]
Standing: TypeAlias = Literal["read", "second-hand", "unconfirmed"]


class Units(TypedDict):
    """The unit of each kind of quantity."""

    position: str
    """Of a distance along the member: m or ft."""
    length: str
    """Of an elongation, a deflection, a shortening or a size of a section: mm or in."""
    stress: str
    """MPa or ksi."""
    force: str
    """kN or kip."""
    moment: str
    """kN·m or kip·ft."""
    area: str
    """mm² or in²."""
    inertia: str
    """mm⁴ or in⁴."""


# The tendons


class TendonStages(TypedDict, Generic[Value]):
    """A stress or a force of the steel at each stage."""

    jacking: Value
    """At the jack, before any loss."""
    after_friction: Value
    """After friction, before seating."""
    after_anchor_set: Value
    """After seating."""
    after_transfer: Value
    """After the immediate losses."""
    final: Value
    """After all losses."""


class Ends(TypedDict):
    """A value at each end of a tendon."""

    left: float
    """At the left end."""
    right: float
    """At the right end."""


class FarStressFormulas(TypedDict):
    """The stress at the far end, before seating."""

    exact: float
    """With the exponential loss by friction."""
    linear: float
    """With the linear approximation to it."""


class ElongationFormulas(TypedDict):
    """The elongation, before seating."""

    exact: float
    """By integration along the tendon."""
    constant_curvature: float
    """As if the curvature were constant."""
    mean_of_ends: float
    """From the mean of the stresses at the two ends."""
    no_friction: float
    """As if there were no friction."""


class FrictionFormulas(TypedDict):
    """Hand formulas beside the exact value, for the first jack."""

    far_stress: FarStressFormulas
    """The stress at the far end, before seating."""
    elongation: ElongationFormulas
    """The elongation, before seating."""


class MeasuredElongation(TypedDict):
    """A measured elongation against the expected one."""

    deviation: float
    """Its deviation from the expected elongation, as a fraction."""
    friction_factor: float | None
    """The factor on μ and wobble that would explain it; null if none does."""
    least_stress: float | None
    """The least stress along the tendon with that friction."""
    far_stress_linear: float | None
    """For one jack, the dead-end stress if it fell in a straight line."""


class EarlierPull(TypedDict):
    """A pull on a tendon that is stressed again later."""

    age: float | None
    """In days; null if it was not given."""
    jacking: Ends
    """The stress at each jack; 0 at a dead end."""
    after_anchor_set: AlongTendon
    """Along x, the stress after seating."""
    elongation: Ends
    """At each jack, before seating; 0 at a dead end."""
    elongation_from_datum: Ends
    """The elongation, counted from the mark made at `datum`."""
    set_length: Ends
    """How far the anchor set reaches from each end, as a position."""


class TendonResult(TypedDict):
    """One tendon of the document. Identical tendons give their mean stress and their total area and force.

    Of a tendon that is restressed, the stresses, the losses and the elongation are those from its last pull.
    """

    name: str
    """As given."""
    system: TendonSystem
    """As given."""
    number: int
    """The number of identical tendons, as given."""
    area: AlongTendon
    """Along x, the area of all `number` tendons."""
    stress: TendonStages[AlongTendon]
    """Along x, the stress at each stage."""
    force: TendonStages[AlongTendon]
    """Along x, the force at each stage."""
    losses: dict[str, AlongTendon]
    """Along x, the parts in `loss_names` and their sum `total`, which is `jacking` less `final`. A gain is negative."""
    elongation: Ends
    """At each jack, before seating; 0 at a dead end."""
    elongation_from_datum: Ends
    """The elongation, counted from the mark made at `datum`."""
    set_length: Ends
    """How far the anchor set reaches from each end, as a position."""
    live_load_gain: AlongTendon | None
    """Along x, the stress that live loads add; null if an input for it is missing."""
    over_tension: float
    """The extra jacking stress that would make up for the mean elastic shortening."""
    over_tension_in_turn: list[float] | None
    """For each of `number` in the order of jacking, what the tendons after it take.
    Null if it is pretensioned, or if any tendon is restressed."""
    bending_change: AlongTendon | None
    """Along x, the loss from the member's bending at transfer. It is not a further loss.
    Null for a tendon stressed later."""
    friction_formulas: FrictionFormulas | None
    """Hand formulas beside the exact value, for the first jack; null without friction."""
    shim: float | None
    """The elongation, plus the concrete's shortening along the tendon and its shrinkage before transfer.
    Null if pretensioned."""
    measured: MeasuredElongation | None
    """The `measured_elongation` against the expected one; null if none is given."""
    jacking_at_ends: NotRequired[Ends]
    """The stress at each jack. It is there if the two differ, and then the stage `jacking` has the greater."""
    earlier_pulls: NotRequired[list[EarlierPull]]
    """The pulls before the last, in order. It is there if the tendon is restressed."""
    last_pull_age: NotRequired[float]
    """In days. It is there with `earlier_pulls`."""
    removed_age: NotRequired[float]
    """In days. It is there for a temporary tendon, whose final stress is 0 and whose losses have the part `removal`."""


class Combined(TypedDict):
    """All tendons together. Where none reaches, stress and loss are null and force is 0.

    A temporary tendon counts in the forces, and in the means only where no other tendon reaches.
    """

    stress: TendonStages[AlongTendon]
    """Along x, the mean by area at each stage."""
    losses: dict[str, AlongTendon]
    """Along x, the mean by area of each part in `loss_names` and of their sum `total`. A gain is negative."""
    force: TendonStages[Along]
    """Along x, the sum at each stage."""
    losses_to_transfer: NotRequired[dict[str, AlongTendon]]
    """Along x, what of each part in `loss_names` lies between `jacking` and `after_transfer`, such as the relaxation
    in the bed. The rest of the part comes later. Runs of engine 0.1 lack it."""


# The member


class Governing(TypedDict):
    """The station of the summary, at which the working is shown first."""

    x: float
    """Its position."""
    index: int
    """Its index in `x`."""
    reason: str
    """Why it governs."""


class Moments(TypedDict):
    """The applied moments, sagging positive."""

    self_weight: Along
    """From the member's own weight."""
    permanent: Along
    """From its own weight and all permanent loads."""
    live_min: Along
    """The least from live loads."""
    live_max: Along
    """The greatest from live loads."""


class ConcreteStresses(TypedDict):
    """The stress in each fibre at each stage, compression positive. Only a member with a deck has its fibres."""

    transfer: dict[Fibre, Along]
    """At transfer."""
    final: dict[Fibre, Along]
    """After all losses, under permanent loads."""
    service: dict[Fibre, Along]
    """With all live loads on."""
    service_min: dict[Fibre, Along]
    """The least, with live loads at their worst."""
    service_max: dict[Fibre, Along]
    """The greatest, with live loads at their worst."""


class SecondaryMoment(TypedDict):
    """The moment from the supports' restraint of the prestress, sagging positive."""

    transfer: Along
    """At transfer."""
    final: Along
    """After all losses."""


class Deflection(TypedDict):
    """The deflection, downward positive."""

    transfer: Along
    """At transfer."""
    final: Along | None
    """At the final age; null if an input for it is missing."""


class Reactions(TypedDict):
    """The upward force of each support under prestress and permanent loads, in the order of the document's `supports`.

    It is 0 while a support is absent. Typed `moments` have no reactions.
    """

    transfer: list[float]
    """At transfer."""
    final: list[float]
    """At the final age."""


class ConstructionStage(TypedDict):
    """The member just before or just after an event, or in the end, under its prestress and permanent loads."""

    name: str
    """The stage in words, as in `checked_stages`. The final age is `under permanent load`."""
    age: float | None
    """In days; null if it was not given."""
    supports: list[int]
    """The supports that stand, as indices into the document's `supports`."""
    open_joints: list[int]
    """The joints that are hinges, as indices into the document's `joints`."""
    tendons: list[int]
    """The tendons that carry force, as indices into `tendons`."""
    composite: bool
    """Whether the deck acts."""
    force: Along
    """Along x, the force of all tendons."""
    concrete: dict[Fibre, Along]
    """Along x, the stress in each fibre, compression positive. The deck's fibres are there once it acts."""
    deflection: Along | None
    """Along x, downward positive, from the shape as cast; null if an input for it is missing."""
    reactions: list[float]
    """The upward force of each support; 0 while it is absent."""
    support_moments: NotRequired[list[float]]
    """The clockwise moment of each support on the member. It is there if some support resists rotation."""
    horizontal_reactions: NotRequired[list[float]]
    """The force of each support on the member, to the right. It is there if some support resists sliding."""


class CheckResult(TypedDict):
    """A value against its limit, at the station where it is worst."""

    name: str
    """What is checked."""
    clause: str
    """The source of the limit."""
    value: float
    """The value that was found."""
    limit: float
    """The value that is allowed."""
    unit: str
    """The unit of both."""
    sense: Sense
    """Whether the limit is the greatest or the least value allowed."""
    x: float
    """The station."""
    passed: bool
    """Whether the value is within the limit."""
    stage: NotRequired[str]
    """When it governs, in words. Runs of engine 0.1 lack this key and those below it."""
    utilisation: NotRequired[float | None]
    """The value over the limit, or the limit over the value where the limit is a least one. Above 1 the check fails.
    Null where the divisor is zero, as for decompression."""
    kind: NotRequired[CheckKind]
    """What the value is. A `tension` in the concrete is given by its size: the fibre's stress is minus the value."""
    source: NotRequired[int]
    """The clause's entry in `sources`, if it cites a publication."""


class StageExtreme(TypedDict):
    """The stress of one stage that is nearest to a limit, or furthest beyond it. Compression is positive."""

    stress: float
    """The stress in the fibre."""
    limit: float
    """The limit there. That of tension is negative or zero."""
    fibre: Fibre
    """The fibre."""
    x: float
    """The station."""
    utilisation: float | None
    """The stress over the limit; null where the limit is zero."""
    passed: bool
    """Whether the stress is within the limit."""


class StageStresses(TypedDict):
    """The stresses of one stage along x, as they are checked. Compression is positive."""

    least: dict[Fibre, Along]
    """In each fibre, with the live loads and any upper or lower value of the prestress at their worst."""
    greatest: dict[Fibre, Along]
    """In each fibre, likewise."""
    compression_limit: Along | None
    """Null if the stage has none."""
    tension_limit: Along | None
    """It is negative or zero. Null if the stage has none."""


class CheckedStage(TypedDict):
    """One stage at which the stresses of the member's concrete are checked."""

    name: str
    """The stage in words, as in a check's `stage`."""
    age: float | None
    """In days; null if it was not given."""
    strength: float | None
    """The concrete's strength at that age, from which the limits follow; null if it is not known."""
    compression: StageExtreme | None
    """The worst compression; null if it has no limit."""
    tension: StageExtreme | None
    """The worst tension; null if it has no limit."""
    along: NotRequired[StageStresses]
    """It is there at transfer, at the final age, and at each stage at which a check governs."""


class Verdict(TypedDict):
    """What the checks say of the member as a whole."""

    state: VerdictState
    """`fail` if a check fails; else `incomplete` if a check of stresses that the code asks for was not made; else
    `pass`."""
    code: str
    """The code and edition to which the member is checked."""
    check_code: CheckCode
    """That code, as a document names it."""
    not_checked: list[str]
    """A sentence for each limit that was not checked, with the reason; then what the program never checks."""
    missing: list[str]
    """Those sentences of `not_checked` that keep the member from a pass."""


class Source(TypedDict):
    """The clauses of one publication that the result cites and that were confirmed equally far."""

    publication: str
    """Its name and edition."""
    clauses: list[str]
    """The clauses, tables and equations. It is empty where only the publication is cited."""
    standing: Standing
    """`read` in the publication itself, known `second-hand` from programs and summaries, or `unconfirmed`."""


class ResultWarning(TypedDict):
    """Something that needs the engineer's action, such as an input outside the method's range."""

    code: str
    """The kind of warning, for a program."""
    message: str
    """The warning, for a reader."""


# The working


class StepColumn(TypedDict):
    """The heading of a column."""

    label: str
    """What the column holds."""
    unit: str
    """Its unit, which may be empty."""


class StepTable(TypedDict):
    """The figures behind a line of the working."""

    columns: list[StepColumn]
    """The heading of each column."""
    rows: list[list[str]]
    """The cells of each row, as printed."""


class Step(TypedDict):
    """One line of the working. A step of kind `formula` has `formula` and `substituted`."""

    symbol: str
    """The symbol that the line finds."""
    title: str
    """What the symbol means."""
    reference: str
    """The line's clause or equation."""
    group: str
    """The heading under which it is printed."""
    tendon: int | None
    """The tendon under which it is printed, as an index into `tendons`; null for the whole member."""
    kind: StepKind
    """How the value was found. `numeric` is an integral or a solved system."""
    x: float
    """The station."""
    everywhere: bool
    """Whether the line holds at all stations."""
    value: float
    """The figure, in `unit`."""
    text: str
    """The figure as the sheet prints it."""
    unit: str
    """The figure's own unit."""
    formula: NotRequired[str]
    """For a `formula`, the expression in symbols."""
    substituted: NotRequired[str]
    """For a `formula`, the expression in numbers with units. A calculator gives `text` from it."""
    note: NotRequired[str]
    """The line's remark, if it has one."""
    table: NotRequired[StepTable]
    """The figures behind the line, if it has any."""
    tendons: NotRequired[list[int]]
    """Every tendon that the line stands for. The earliest runs lack it."""
    section: NotRequired[StepSection]
    """The part of the sheet in which it stands. Runs of engine 0.1 lack this key and those below it."""
    check: NotRequired[int]
    """The check that the line works, as an index into `checks`."""
    source: NotRequired[int]
    """The reference's entry in `sources`, if it cites a publication."""


# A member with a deck


class CompositeSection(TypedDict):
    """The composite section in the member's concrete, at the governing station."""

    modular_ratio: float
    """The deck's modulus over the member's."""
    deck_area: float
    """The area of the deck, which is not transformed."""
    area: float
    """The transformed area."""
    inertia: float
    """The transformed second moment of area."""
    centroid: float
    """The centroid's height above the soffit."""
    depth: float
    """From the soffit to the top of the deck."""


class CompositeState(TypedDict):
    """The member at one stage."""

    age: float | None
    """In days; null if it was not given."""
    force: Along
    """Along x, the force of all tendons."""
    concrete: dict[Fibre, Along | None]
    """Along x, the stress in each fibre, compression positive. The deck's fibres are null until it acts."""
    deflection: Along | None
    """Along x, downward positive; null where it is not worked out."""


class CompositeStages(TypedDict):
    """The member at each stage of its construction."""

    release: CompositeState
    """At transfer."""
    before_deck: CompositeState
    """Just before the deck is cast."""
    after_deck: CompositeState
    """Just after the deck is cast."""
    after_loads: NotRequired[CompositeState]
    """After the later permanent loads. It is there if one comes after the deck."""
    final: CompositeState
    """After all losses."""
    service: CompositeState
    """With all live loads on."""


class CompositeResult(TypedDict):
    """The section and the stages of a member with a deck."""

    section: CompositeSection
    """The composite section in the member's concrete, at the governing station."""
    acts_from: float
    """The member's age in days when the deck starts to act."""
    stages: CompositeStages
    """The member at each stage of its construction."""


# The member through time


class TendonHistory(TypedDict):
    """One tendon through time."""

    stress: list[AlongTendon]
    """A list along x for each age. Null where the tendon is absent or not yet stressed."""


class HistoryResult(TypedDict):
    """The member at each step in time."""

    age: list[float]
    """The age of each step in days, ascending. It repeats across a load or a stressing: before, then after."""
    tendons: list[TendonHistory]
    """One entry for each tendon."""
    force: list[Along]
    """The force of all tendons: a list along x for each age."""
    deflection: list[Along]
    """A list along x for each age."""
    losses: dict[str, list[float]]
    """The parts and their `total` at each age, for all tendons at the governing station."""
    concrete: dict[Fibre, list[float | None]]
    """The stress in each fibre at each age, at the governing station, compression positive.
    The deck's fibres are null until it acts."""
    steps: int
    """The number of steps."""
    residual: float
    """The greatest unbalanced force, as a share of the tendons' force."""
    halving: float | None
    """The change of the final force with half as many steps, as a share of the loss; null with too few steps."""
    model: NotRequired[str]
    """The title of the model of creep and shrinkage. Runs of engine 0.1 lack it."""


class Band(TypedDict):
    """The 5, 50 and 95 % values at the final age."""

    p5: Along
    """The 5 % value."""
    p50: Along
    """The median."""
    p95: Along
    """The 95 % value."""


class RankedInput(TypedDict):
    """One sampled input, with its shares of the variance."""

    input: str
    """Its key in `method.uncertainty`."""
    title: str
    """Its name, for a reader."""
    scatter: str
    """Its scatter, as printed."""
    force: float
    """Its share of the variance of the force at the governing station, from 0 to 1."""
    deflection: float
    """Its share of the variance of the deflection where that band is widest, from 0 to 1."""


class UncertaintyResult(TypedDict):
    """The probability bands of a sampling, and the inputs that make them wide."""

    samples: int
    """The number of samples, as used."""
    seed: int
    """The seed, as used."""
    force: Band
    """Along x, the force at the final age."""
    deflection: Band
    """Along x, the deflection at the final age. It is positive downward, so `p5` is the greater camber."""
    ranking: list[RankedInput]
    """The inputs, by falling share of force."""


# The whole


class Heading(TypedDict):
    """The keys that the results of calculations and of studies all have."""

    format: int
    """The version of the format."""
    engine_version: str
    """The version of the engine."""
    name: str
    """The member's name."""
    unit_system: System
    """The system of `units`."""
    units: Units
    """The unit of each kind of quantity."""


class MethodExtras(TypedDict, total=False):
    """The keys that only some methods give."""

    axial_strain: Along
    """From `tadros-ghali-dilger` only: along x, at the final age."""
    curvature: Along
    """From `tadros-ghali-dilger` only: along x, at the final age, in 1/mm or 1/in."""
    history: HistoryResult
    """From a method that follows the member through time."""
    uncertainty: UncertaintyResult
    """From such a method, and absent unless it was given `uncertainty`."""


class MemberResult(Heading, MethodExtras):
    """Plain numbers, in the units that `units` names. A method may add keys of its own.

    A value "along x" is a list with an entry for each station of `x`, and `null` where the tendon is absent.
    A figure that needs an input that was left out is `null`, and a warning names the input.
    """

    method: str
    """The method's name."""
    method_title: str
    """Its title, with its variant."""
    method_source: str
    """The text that it follows."""
    geometry: Geometry
    """The section, supports and tendon lines, for drawing."""
    x: list[float]
    """The stations, from left to right. Where a value jumps, the station comes twice, its left side first."""
    governing: Governing
    """The station of the summary, at which the working is shown first."""
    key_stations: list[int]
    """The indices in `x` of the stations that tables print."""
    loss_names: dict[str, str]
    """The label of each part of the loss."""
    tendons: list[TendonResult]
    """One entry for each tendon of the document."""
    combined: Combined
    """All tendons together. Where none reaches, stress and loss are null and force is 0."""
    moments: Moments
    """Along x, the applied moments, sagging positive."""
    concrete: ConcreteStresses
    """Along x, the stress in each fibre at each stage, compression positive."""
    secondary_moment: SecondaryMoment
    """Along x, sagging positive."""
    deflection: Deflection
    """Along x, downward positive."""
    reactions: NotRequired[Reactions]
    """The upward force of each support, 0 while it is absent. Runs of engine 0.1 lack it."""
    stages: NotRequired[list[ConstructionStage]]
    """The stages in order, the final age last. A very large member has a choice of them. Runs of engine 0.1 lack it."""
    redistribution: NotRequired[Along]
    """Along x, the sagging moment that creep and shrinkage add after the structure has changed, such as the restraint
    moment of girders made continuous. It is part of the final `secondary_moment`. Only such a member has it."""
    shortening: float | None
    """Of the whole member, at the final age."""
    cracking_moment: Along | None
    """Along x, the applied sagging moment that cracks the soffit; null if an input for it is missing."""
    cracking_factor: float | None
    """The least ratio of cracking moment to service moment, sagging or hogging."""
    composite: NotRequired[CompositeResult]
    """The section and the stages of a member with a deck."""
    checks: list[CheckResult]
    """Each is a value against its limit, at the station where it is worst."""
    checked_stages: NotRequired[list[CheckedStage]]
    """Every stage at which the concrete is checked, in order. Runs of engine 0.1 lack it."""
    verdict: NotRequired[Verdict]
    """What the checks say of the member as a whole. Runs of engine 0.1 lack it."""
    warnings: list[ResultWarning]
    """Each needs the engineer's action. Runs of engine 0.1 also list their defaults here, with the code `default`."""
    defaults: NotRequired[list[str]]
    """A sentence for each value that was taken in place of an input. Runs of engine 0.1 lack it."""
    sources: NotRequired[list[Source]]
    """How far each cited clause was confirmed. Runs of engine 0.1 lack it, and say so in each clause."""
    assumptions: list[str]
    """Sentences for the sheet."""
    steps: list[Step]
    """The working. Its steps are in order, at the governing station and then at `report_at`. Last come those that
    have a station of their own, such as the working of a check."""
