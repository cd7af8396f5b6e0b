"""The schema of the whole document."""

from typing import Annotated, Any, Literal

from annotated_types import Len

from losses.document import checking, measures
from losses.document.concrete import Concrete, Deck, Rebar
from losses.document.fields import (
    CODE,
    MAX_ROWS,
    MAX_SPANS,
    Measure,
    Number,
    Table,
    cell,
    field,
    text,
    value,
    value_or_table,
    value_or_word,
)
from losses.document.part import Part
from losses.document.section import Section
from losses.document.shape import Arc, SectionChange
from losses.document.supports import Joint, PositionOrSupport, Support
from losses.document.tendon import Tendon
from losses.result.types import CheckCode
from losses.units import kinds
from losses.units.quantities import Quantity

_X = cell(measures.POSITION, "x", "Distance from the member's left end.", "0 to the length")
_M = cell(measures.MOMENT, "M", "Bending moment at x, sagging positive.", "up to wL²/8 for a line load w")
_RELAXATION = cell(measures.LOSS, "stress", "Intrinsic relaxation at x.", ("20 to 110 MPa", "3 to 16 ksi"))
_Position = Annotated[float, *_X]
_Moment = tuple[_Position, Annotated[float, *_M]]
#: What is typed for the age of a load that the composite section carries from its start.
AFTER_DECK = "after deck"


class DeckAge(float):
    """A load's age that follows the deck. It is infinite until the checks have looked the deck up."""


class Ages(Part):
    """Ages of the member, counted from its casting."""

    curing_ends: float | None = value(
        measures.AGE,
        "End of curing",
        "The age at which drying starts.",
        typical="1 to 7 d",
        offered={CODE: ["", "aci-318", "en-1992", "is-1343", "time-step"]},
    )
    transfer: float | None = value(
        measures.AGE, "Transfer", "The age at release, or at the first stressing.", typical="1 to 28 d"
    )
    final: float | None = value(
        measures.AGE, "Final", "The age for which the losses are wanted.", typical="10000 to 36500 d"
    )


class Load(Part):
    """One load. Give one of a line load, a point load, an axial force and a table of moments."""

    refuses_stray_fields = False

    name: str = text("Name", "As it is to appear on the sheet.", default="")
    kind: Literal["permanent", "live"] = field(
        "Kind", "A live load is placed span by span, at its worst.", required=True
    )
    line: float | None = value(
        measures.LINE_LOAD, "Line load", "Downward, per length.", typical=("2 to 50 kN/m", "0.1 to 3 kip/ft")
    )
    start: float | None = value(
        measures.POSITION,
        "From",
        "Start of the line load. Left empty: the left end.",
        typical="0 to the length",
        key="from",
    )
    to: float | None = value(
        measures.POSITION, "To", "End of the line load. Left empty: the right end.", typical="0 to the length"
    )
    point: float | None = value(measures.FORCE, "Point load", "Downward.", typical=("10 to 500 kN", "2 to 100 kip"))
    at: float | None = value(measures.POSITION, "At", "Where the point load acts.", typical="0 to the length")
    axial: float | None = value(
        measures.FORCE,
        "Axial force",
        "Along the centroid; compression is positive.",
        typical="0, except in a frame",
        advanced=True,
    )
    moments: Annotated[list[_Moment], Len(2, MAX_ROWS)] | None = field(
        "Moments", "From another program, sagging positive, joined by straight lines from end to end.", advanced=True
    )
    age: float | None = value_or_word(
        measures.AGE,
        AFTER_DECK,
        DeckAge("inf"),
        "Age",
        f'When the load comes on, or "{AFTER_DECK}" for as soon as the deck acts. Left empty: just after transfer.',
        typical="28 to 180 d",
        when={"kind": ["permanent"]},
    )
    psi2: float = value(
        Number(0, 1),
        "ψ2",
        "The sustained share of a live load. It enters the check of sustained compression, and some methods' losses.",
        typical="0 for traffic, 0.3 for offices, 0.8 for storage",
        default=0.0,
        when={"kind": ["live"]},
        offered={CODE: ["", "aci-318", "en-1992", "is-1343", "time-step"]},
    )
    psi1: float | None = value(
        Number(0, 1),
        "ψ1",
        "The frequent share of a live load, for decompression in the exposure classes XD and XS. Left empty: 1.",
        typical="0.5 for offices, 0.75 for traffic, 0.9 for storage",
        when={"kind": ["live"]},
        check_codes=["en-1992"],
        advanced=True,
    )


class Given(Part):
    """Values that take the place of computed ones. The sheet marks them as given."""

    creep_coefficient: float | None = value(
        measures.CREEP, "Creep coefficient", "From transfer to the final age.", typical="1.2 to 3", per_method=True
    )
    specific_creep: float | None = value(
        Measure(kinds.PER_STRESS, "0 /MPa", "0.001 /MPa"),
        "Specific creep",
        "Creep strain per unit of stress, in place of the coefficient.",
        typical=("20e-6 to 80e-6 /MPa", "0.15e-6 to 0.6e-6 /psi"),
        per_method=True,
    )
    shrinkage: float | None = value(
        measures.STRAIN, "Shrinkage", "Strain from transfer to the final age.", typical="2e-4 to 6e-4", per_method=True
    )
    relaxation: Quantity | Table | None = value_or_table(
        measures.LOSS_OR_FRACTION,
        (_X, _RELAXATION),
        "Relaxation",
        "Intrinsic, from transfer to the final age: a stress, a fraction of the initial stress, or stresses along x.",
        typical="0.02 to 0.08",
        per_method=True,
    )
    shrinkage_before_transfer: float | None = value(
        measures.STRAIN, "Shrinkage before transfer", "It enters only the thickness of shims.", typical="0 to 2e-4"
    )
    fcir: float | None = value(
        measures.CONCRETE_STRESS,
        "fcir",
        "Net concrete compression at the tendons' centroid just after transfer.",
        typical=("3 to 15 MPa", "400 to 2200 psi"),
        per_method=True,
    )
    fcds: float | None = value(
        measures.CONCRETE_STRESS,
        "fcds",
        "Concrete tension at the tendons' centroid from the superimposed permanent loads.",
        typical=("0 to 6 MPa", "0 to 800 psi"),
        per_method=True,
    )
    fcpa: float | None = value(
        measures.CONCRETE_STRESS,
        "fcpa",
        "Mean concrete compression along unbonded tendons just after transfer.",
        typical=("1 to 5 MPa", "150 to 700 psi"),
        per_method=True,
    )


class Document(Part):
    """A prestressed member, its loads and the method by which its losses are found."""

    format: int = value(Number(1, 1, whole=True), "Format", "The version of this format.", default=1)
    name: str = text("Name", "The member's mark or description.", default="")
    units: kinds.System = field(
        "Units",
        "The units of the result. Inputs may mix them freely.",
        required=True,
        labels={"si": "SI (m, mm, kN, MPa)", "us": "US (ft, in, kip, ksi)"},
    )
    method: dict[str, Any] = field("Method", "How the losses are found.", required=True)
    check_code: CheckCode | None = checking.check_code_field()
    member_class: checking.MemberClass = checking.member_class_field()
    exposure: checking.Exposure | None = checking.exposure_field()
    service_iii_factor: float | None = checking.service_iii_factor_field()
    cover: float | None = checking.cover_field()
    length: float = value(
        Measure(kinds.POSITION, "0.1 m", "2000 m"),
        "Length",
        "Of the whole member, end to end.",
        typical=("6 to 150 m", "20 to 500 ft"),
        required=True,
    )
    supports: Annotated[list[PositionOrSupport], Len(1, MAX_SPANS + 1)] | None = field(
        "Supports", "From left to right. Left empty: the two ends. More than two make a continuous member."
    )
    joints: Annotated[list[Joint], Len(0, MAX_SPANS)] = field(
        "Joints", "From left to right: hinges between precast parts, and when they close.", default=list, advanced=True
    )
    section: Section = field("Section", "The concrete cross-section.", required=True)
    section_changes: Annotated[list[SectionChange], Len(0, 400)] = field(
        "Changes of section",
        "From left to right: drop panels, end blocks, tapers and haunches. The last section holds to the end.",
        default=list,
        advanced=True,
    )
    level_face: Literal["top", "soffit"] = field(
        "Level face",
        "The face that stays level when the depth changes.",
        default="top",
        advanced=True,
        labels={"top": "Top", "soffit": "Soffit"},
    )
    plan: Annotated[list[Arc], Len(0, 50)] = field(
        "Curves in plan",
        "From left to right: arcs of the centre line, which is straight elsewhere.",
        default=list,
        advanced=True,
    )
    concrete: Concrete = field("Concrete", "The member's concrete.", required=True)
    humidity: float | None = value(
        Number(0, 100), "Humidity (%)", "Mean relative humidity around the member.", typical="40 to 80", per_method=True
    )
    ages: Ages = field("Ages", "Counted from the casting of the member.", default=Ages)
    tendons: Annotated[list[Tendon], Len(1, 200)] = field("Tendons", "Ducts, or groups of strands.", required=True)
    self_weight: float | None = value(
        Measure(kinds.LINE_LOAD, "0 kN/m", "100000 kN/m"),
        "Self weight",
        "It acts from transfer. Left empty: area times unit weight.",
        typical=("3 to 150 kN/m", "0.2 to 10 kip/ft"),
    )
    loads: Annotated[list[Load], Len(0, 200)] = field("Loads", "Service loads other than self weight.", default=list)
    deck: Deck | None = field("Deck", "A cast-in-place composite topping.", per_method=True, advanced=True)
    rebar: Annotated[list[Rebar], Len(0, 50)] = field(
        "Mild steel", "Layers of ordinary reinforcement.", default=list, per_method=True, advanced=True
    )
    given: Given = field("Overrides", "Values in place of computed ones.", default=Given, advanced=True)
    report_at: Annotated[list[_Position], Len(0, 1000)] = field(
        "Output stations",
        "Further stations. The sheet prints the working at the first twenty.",
        default=list,
        advanced=True,
    )

    @property
    def all_supports(self) -> list[Support]:
        """The entries of `supports`, or else a bearing at each end."""
        return self.supports or [Support.model_construct(at=x) for x in (0.0, self.length)]

    @property
    def final_supports(self) -> list[float]:
        """The positions of the supports on which the member ends up."""
        return [min(support.at, self.length) for support in self.all_supports if support.until_age is None]

    @property
    def has_temporary_supports(self) -> bool:
        return len(self.final_supports) < len(self.all_supports)
