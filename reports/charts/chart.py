"""What a chart shows. `plotly_figures` and `svg_charts` draw these descriptions and add nothing to them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from losses.result.geometry import SupportGeometry
from losses.result.types import Sense
from reports.common.curves import Values, coincide
from reports.common.notation import unit_text
from reports.common.silhouette import Silhouette


@dataclass(frozen=True)
class Pen:
    """Pens differ in dash and marker as well as in colour, so that a photocopy keeps them apart."""

    colour: str
    width: float = 1.5
    dash: tuple[float, ...] = ()
    marker: str | None = None


HEAVY = Pen("#12263a", 2.4)
PENS = (
    Pen("#6b7280", 1.3, (2, 3)),
    Pen("#b45309", 1.5, (7, 3), "triangle-up"),
    Pen("#0f766e", 1.5, (9, 3, 2, 3), "square"),
    Pen("#1d5fb4", 1.5, (), "circle"),
    Pen("#9d174d", 1.5, (4, 3), "diamond"),
    Pen("#5b21b6", 1.5, (13, 4), "triangle-down"),
    Pen("#4d7c0f", 1.5, (2, 2), "square"),
    Pen("#0e7490", 1.5, (9, 3, 2, 3, 2, 3), "diamond"),
)


LIMIT = Pen("#b91c1c", 1.1)
BEYOND_LIMIT = "#f8e4e4"
FAILURE = "A check fails"
ENVELOPE_OPACITY = 0.13


@dataclass(frozen=True)
class Fill:
    """Fills differ in tone or in hatching, so that a photocopy keeps them apart."""

    colour: str
    #: A picture of the hatching, as Plotly names it.
    hatch: Literal["", "/", "\\", "x", "-", "|", "+"] = ""


@dataclass(frozen=True)
class Axis:
    label: str
    unit: str
    reversed: bool = False
    log: bool = False
    #: Curves run off the chart below this value.
    floor: float | None = None
    holds_zero: bool = False

    @property
    def title(self) -> str:
        return f"{self.label} ({unit_text(self.unit)})" if self.unit else self.label


@dataclass(frozen=True)
class Series:
    """A curve. `y` holds None where there is a gap."""

    name: str
    x: Sequence[float]
    y: Values
    pen: Pen
    #: The upper edge of an envelope, whose lower edge is `y`. The area between them is shaded.
    greatest: Values | None = None
    #: With a fill, `y` is the thickness of a layer. Positive layers stack above zero, and negative ones below it.
    fill: Fill | None = None


@dataclass(frozen=True)
class Limit:
    """A line that the curves must not cross. Its name gives its value."""

    name: str
    x: Sequence[float]
    y: Sequence[float]
    sense: Sense
    #: Whether it is only a stroke beside the mark of a failed check, whose stress is on none of the curves.
    is_local: bool = False


@dataclass(frozen=True)
class Frame:
    """What the last curve of a chart becomes at one position of its slider."""

    name: str
    y: Values


@dataclass(frozen=True)
class Elevation:
    """The member, drawn under a chart on the same x axis."""

    y: Axis
    shape: Silhouette
    #: The lowest and the highest level that is drawn.
    low: float
    high: float
    supports: Sequence[SupportGeometry]
    #: Each curve is a tendon's level, and each entry of `heights` its height above the soffit at the same x.
    tendons: Sequence[Series]
    heights: Sequence[Sequence[float]]
    struts: Sequence[tuple[float, float, float]] = ()
    #: The positions of the joints that are made solid, and of those that stay hinges.
    joints: Sequence[float] = ()
    hinges: Sequence[float] = ()

    @property
    def ticks(self) -> list[float]:
        """The lowest soffit and the highest top."""
        return [min(self.shape.soffit), max(self.shape.top)]


@dataclass(frozen=True)
class Chart:
    """`group` is the kind of chart; `tendon` is the index of the one tendon that it shows, if it shows one."""

    key: str
    title: str
    group: str
    x: Axis
    y: Axis
    series: Sequence[Series]
    elevation: Elevation | None = None
    governing: float | None = None
    tendon: int | None = None
    #: The two edges of a shaded area, on the x of the first curve.
    band: tuple[Values, Values] | None = None
    #: Values of x that are marked with an upright line.
    events: Sequence[float] = ()
    frames: Sequence[Frame] = ()
    limits: Sequence[Limit] = ()
    #: The points at which a check fails.
    failures: Sequence[tuple[float, float]] = ()
    #: It stands over the plot, and tells one panel from the next.
    heading: str = ""
    #: Further plots, which stand under this one and share its x axis and its elevation. Their curves have the
    #: same names and pens as its own, so that one legend serves all.
    below: Sequence["Chart"] = ()
    #: A sheet leaves this chart out, because the chart of the checked stages says more.
    page_only: bool = False

    @property
    def marks(self) -> list[float]:
        return [*self.events, *([] if self.governing is None else [self.governing])]

    @property
    def limits_note(self) -> str:
        """It stands over the plot, at the right."""
        names = "; ".join(limit.name for limit in self.limits)
        return names and f"{'Limits' if len(self.limits) > 1 else 'Limit'}: {names}"

    @property
    def panels(self) -> list["Chart"]:
        return [self, *self.below]


def merged(curves: Sequence[Series]) -> list[Series]:
    """Curves that coincide become one that carries all their names, so that none hides under another."""
    kept: list[Series] = []
    for curve in curves:
        same = next((index for index, other in enumerate(kept) if coincide(other.y, curve.y)), None)
        if same is None:
            kept.append(curve)
        else:
            kept[same] = replace(curve, name=f"{kept[same].name} = {curve.name[0].lower()}{curve.name[1:]}")
    return kept
