"""The types of a comparison. Its JSON Schema is derived from them, docstrings included."""

from typing import Annotated, Any, Literal, TypeAlias

from pydantic import WithJsonSchema
from typing_extensions import TypedDict

from losses.errors import Problem
from losses.result.types import CheckCode, Heading, ResultWarning, Verdict
from losses.studies.types import LossTotals

#: The `method` of a member document. Its other keys depend on its `name`.
MethodOptions: TypeAlias = Annotated[
    dict[str, Any], WithJsonSchema({"type": "object", "properties": {"name": {"type": "string"}}, "required": ["name"]})
]
#: The figures of which a spread gives the extent.
SpreadFigure: TypeAlias = Literal["total", "percent", "final_stress", "final_force"]


class NamedMethod(TypedDict):
    """One of the calculations that a comparison tries."""

    method: str
    """The method's name."""
    title: str
    """With the variant, where a method is run once for each."""
    options: MethodOptions
    """As the document's `method`, it repeats this calculation."""
    own: bool
    """Whether this is what the document asks for."""
    belongs_to: CheckCode | None
    """The design code that the method is part of, or is usual with; null for a general method."""


class ComparedMethod(NamedMethod, LossTotals):
    """One method's figures at the governing station, as the mean of all tendons by area."""

    source: str
    """The text that the method follows."""
    over_time: bool
    """False if it stops at transfer, which keeps it out of the spread."""
    losses: dict[str, float | None]
    """Parts that add up to `total`; null where the method does not give one by itself."""
    loss_names: dict[str, str]
    """The label of each part of the loss."""
    x: list[float]
    """The stations, from left to right. Where a value jumps, the station comes twice."""
    force: list[float]
    """The final force at each station of `x`."""
    warnings: list[ResultWarning]
    """The warnings of its calculation."""
    defaults: list[str]
    """A sentence for each value that it took in place of an input."""
    verdict: Verdict
    """What its checks say of the member. Without a `check_code`, each method checks to its own code."""
    failed_checks: list[str]
    """The names of the checks that fail, anywhere in the member."""


class LeftOutMethod(NamedMethod):
    """A method that refused the member, that could not calculate it, or for which it is too large to compare."""

    problems: list[Problem]
    """What would let it in."""


class Extent(TypedDict):
    """The extent of one figure over the methods. It is null unless two methods give the figure."""

    least: float
    """The least value."""
    greatest: float
    """The greatest value."""
    range: float
    """The greatest less the least."""


class Spread(TypedDict):
    """How far the methods that cover time disagree."""

    count: int
    """The number of those methods."""
    losses: dict[str, Extent | None]
    """By part of the loss."""
    total: Extent
    """Of the total loss."""
    percent: Extent
    """Of the total loss in percent of the jacking stress."""
    final_stress: Extent
    """Of the stress after all losses."""
    final_force: Extent
    """Of the force after all losses."""
    least_loss_by: str
    """The title of the method with the least total loss."""
    greatest_loss_by: str
    """The title of the method with the greatest total loss."""
    x: list[float]
    """The stations, from left to right. Where a value jumps, the station comes twice."""
    least_force: list[float]
    """The least final force at each station of `x`."""
    greatest_force: list[float]
    """The greatest final force at each station of `x`."""


class UnevenInput(TypedDict):
    """An input that some methods ignore."""

    path: str
    """Its path in the document."""
    label: str
    """Its name, for a reader."""
    used_by: list[str]
    """The titles of the methods that use it."""
    ignored_by: list[str]
    """The titles of the methods over time that ignore it."""


class MissingInput(TypedDict):
    """An input that the member leaves out, and that may be supplied to let more methods in."""

    path: str
    """Its path in the document."""
    label: str
    """Its name, for a reader."""
    unit: str
    """Its usual unit, in the member's system."""
    wanted_by: list[str]
    """The titles of the methods that need it, and that lack nothing but missing inputs."""


class SuppliedInput(TypedDict):
    """A value that the member does not have, and with which every method was calculated."""

    path: str
    """Its path in the document."""
    label: str
    """Its name, for a reader."""
    value: str | float
    """As a document gives it."""


class ComparedStation(TypedDict):
    """The station at which the methods are compared."""

    x: float
    """Its position."""
    reason: str
    """Why it governs."""


class ComparisonResult(Heading):
    """Plain numbers, in the units that `units` names."""

    governing: ComparedStation
    """The station at which the methods are compared."""
    loss_names: dict[str, str]
    """The label of each part of the loss that any method gives."""
    methods: list[ComparedMethod]
    """Each method that calculated the member."""
    spread: Spread | None
    """Over the methods that cover time; null where there are not two."""
    uneven_inputs: list[UnevenInput]
    """The inputs that some methods ignore."""
    notes: list[str]
    """How to read the figures, where tendons are restressed or temporary, or an option holds for every method."""
    left_out: list[LeftOutMethod]
    """Each method that refused the member, that could not calculate it, or for which it is too large to compare."""
    check_code: CheckCode
    """The member's own code: the one to which its own method checks it."""
    missing_inputs: list[MissingInput]
    """What would let more methods in, the most wanted first."""
    supplied: list[SuppliedInput]
    """What was supplied for this comparison."""
