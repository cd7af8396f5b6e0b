"""What a chart shows. `plotly_figures` and `svg_charts` draw these descriptions and add nothing to them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reports.common.curves import Values, coincide
from reports.common.notation import unit_text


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


@dataclass(frozen=True)
class Axis:
    label: str
    unit: str
    reversed: bool = False
    log: bool = False
    #: Curves run off the chart below this value.
    floor: float | None = None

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


@dataclass(frozen=True)
class Frame:
    """What the last curve of a chart becomes at one position of its slider."""

    name: str
    y: Values


@dataclass(frozen=True)
class Elevation:
    """The member, drawn under a chart on the same x axis."""

    y: Axis
    length: float
    depth: float
    centroid: float
    supports: Sequence[float]
    tendons: Sequence[Series]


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

    @property
    def marks(self) -> list[float]:
        return [*self.events, *([] if self.governing is None else [self.governing])]

    @property
    def outline(self) -> list[tuple[float, float]]:
        """The band as a polygon."""
        if not self.band:
            return []
        low, high = (
            [(x, y) for x, y in zip(self.series[0].x, edge, strict=True) if y is not None] for edge in self.band
        )
        return low + high[::-1]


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
