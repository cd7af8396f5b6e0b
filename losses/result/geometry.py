"""The types of a result's `geometry`, from which the member is drawn."""

from typing import Literal, NotRequired, TypeAlias

from typing_extensions import TypedDict

#: Pairs of coordinates.
Points: TypeAlias = list[list[float]]
End: TypeAlias = Literal["left", "right"]
TendonSystem: TypeAlias = Literal["pretensioned", "bonded", "unbonded", "external"]
SupportKind: TypeAlias = Literal["bearing", "fixed", "column", "spring"]
Fixity: TypeAlias = Literal["free", "spring", "fixed"]


class SectionGeometry(TypedDict):
    """The gross section. A point is `[z, y]`."""

    shape: str
    """Its `shape` in the document."""
    outline: Points | None
    """Null for a section that is given by its properties."""
    voids: list[Points]
    """The outline of each void."""
    depth: float
    """From the soffit to the top, without the deck."""
    centroid: float
    """Its height above the soffit."""
    area: float
    """The gross area."""
    inertia: float
    """The second moment of area about the centroid."""
    volume_to_surface: float | None
    """The ratio of volume to drying surface; null if it is not known."""


class DeckGeometry(TypedDict):
    """The deck with its haunch."""

    outline: Points
    """Its points, each `[z, y]`."""


class RebarGeometry(TypedDict):
    """One layer of mild steel."""

    y: float
    """Its height above the soffit."""
    area: float
    """The area of the whole layer."""


class TendonGeometry(TypedDict):
    """The line of one tendon of the document."""

    name: str
    """The tendon's name."""
    system: TendonSystem
    """As given."""
    x: list[float]
    """The positions at which the line is drawn. A step of the section comes twice, its left side first."""
    y: list[float]
    """The height above the soffit at each of them."""
    z: list[float]
    """The offset from the centre line at each of them."""
    points: Points
    """The points of the profile, each `[x, y]`."""
    jacks: list[End]
    """The live ends, in the order of jacking. It is empty for a pretensioned tendon."""
    bonded: list[float]
    """The two positions between which the tendon carries force."""
    diameter: float | None
    """Of the duct, or else of the strand; null if neither is given."""
    marks: Points
    """Where its strands or ducts pass the section at `cut`, each `[z, y]`."""
    end_marks: NotRequired[Points]
    """The same at the left end. The earliest runs lack it."""
    strands: NotRequired[int]
    """The number of pretensioned strands, or 0. The earliest runs lack it."""
    harped: NotRequired[bool]
    """Whether the strands are harped. The earliest runs lack it."""
    level: NotRequired[list[float]]
    """At each of `x`, the height above the soffit at x = 0. It is there if the section varies."""
    plan: NotRequired[Points]
    """Its line in the coordinates of the member's `plan`. It is there if the member is curved."""
    deviators: NotRequired[Points]
    """The points between its anchors, each `[x, y]`. It is there for an external tendon."""
    restressed_ages: NotRequired[list[float]]
    """In days, the age of each further pull. It is there if the tendon is restressed."""
    removed_age: NotRequired[float]
    """In days. It is there for a temporary tendon."""


class ElevationGeometry(TypedDict):
    """The faces of a member whose section varies. Each is a height above the soffit at x = 0, without the deck."""

    x: list[float]
    """The positions at which they are drawn. A step comes twice, its left side first."""
    top: list[float]
    """The top at each of them."""
    soffit: list[float]
    """The soffit at each of them."""
    centroid: list[float]
    """The centroid of the gross section at each of them."""
    changes: list[float]
    """The positions at which the section steps, or a taper or a haunch starts or ends."""


class SupportGeometry(TypedDict):
    """One entry of the document's `supports`."""

    x: float
    """Its position."""
    kind: SupportKind
    """`fixed` if it cannot turn; else `column` if it has columns, `spring` if it has a spring, or `bearing`."""
    rotation: Fixity
    """How it holds the member against rotation. A column is a spring."""
    horizontal: Fixity
    """How it holds the member along its length."""
    vertical: Fixity
    """How it holds the member up."""
    columns: list[Literal["fixed", "pinned"]]
    """The far end of each of its columns."""
    from_age: float | None
    """In days, when it arrives; null if it is there at transfer."""
    until_age: float | None
    """In days, when it leaves; null if it stays."""
    settlement: float | None
    """Downward; null without one."""
    settlement_age: float | None
    """In days; null without one."""


class JointGeometry(TypedDict):
    """One entry of the document's `joints`."""

    x: float
    """Its position."""
    until_age: float | None
    """In days, when it is made solid; null if it stays a hinge."""


class ArcGeometry(TypedDict):
    """One curve of the centre line."""

    start: float
    """The position at which it starts."""
    end: float
    """The position at which it ends."""
    radius: float
    """In the unit of a position. A positive one has its centre on the +z side."""


class PlanGeometry(TypedDict):
    """A curved member from above. A point is two positions from the left end: along its first direction, and to +z."""

    x: list[float]
    """The positions along the centre line at which it is drawn."""
    centre_line: Points
    """The point at each of them."""
    heading: list[float]
    """At each of them, the angle in radians through which the line has turned towards +z."""
    edges: list[Points]
    """The edge on the -z side, and that on the +z side, without the deck."""
    arcs: list[ArcGeometry]
    """The curves, from left to right."""


class Geometry(TypedDict):
    """The section, supports and tendon lines, for drawing. A preview leaves null or empty what it cannot read."""

    length: float | None
    """The member's length, as a position."""
    supports: list[float]
    """The position of each support on which the member ends up. A cantilever has only one."""
    section: SectionGeometry | None
    """The gross section at `cut`. A point is `[z, y]`."""
    deck: DeckGeometry | None
    """The deck with its haunch at `cut`; null without one."""
    rebar: list[RebarGeometry]
    """The layers of mild steel at `cut`."""
    cut: float | None
    """The position at which the section is drawn."""
    tendons: list[TendonGeometry]
    """The line of each tendon."""
    elevation: NotRequired[ElevationGeometry]
    """The top, the soffit and the centroid above the soffit at x = 0. It is there if the section varies."""
    end_section: NotRequired[SectionGeometry]
    """The gross section at the left end, to which `end_marks` belong. It is there if the section varies."""
    all_supports: NotRequired[list[SupportGeometry]]
    """Each entry of the document's `supports`. It is there if one of them gives more than its position."""
    joints: NotRequired[list[JointGeometry]]
    """Each entry of the document's `joints`. It is there if the member has any."""
    plan: NotRequired[PlanGeometry]
    """The member from above. It is there if the member is curved in plan."""
