"""The types of the verification manual. Its JSON Schema is derived from them, docstrings included."""

from typing import Any, Literal, TypeAlias

from typing_extensions import TypedDict

#: Where the value that ours is held against comes from.
StandingName: TypeAlias = Literal["published", "measured", "second-hand", "closed form", "independent program"]


class FigureResult(TypedDict):
    """One number of a source, beside ours."""

    label: str
    """What the number is."""
    unit: str
    """The unit of every value here but `percent`."""
    standing: StandingName
    """Where the source's value comes from."""
    published: str
    """As the source prints it."""
    corrected: str | None
    """The value that ours is held against where the source errs."""
    ours: float | None
    """Null if it could not be calculated."""
    difference: float | None
    """Ours less the corrected value, or else less the published one."""
    percent: float | None
    """That difference in percent."""
    tolerance: float
    """The greatest difference that passes."""
    passed: bool
    """Whether the difference is within the tolerance."""
    note: str
    """The reason for a correction or for a wider tolerance."""
    error: str | None
    """Why ours could not be calculated."""
    document: int
    """Its member, as an index into the example's `documents`."""


class CheckedExample(TypedDict):
    """An example with its figures beside ours."""

    title: str
    """The example's title."""
    note: str
    """What was assumed to make a member of it, and the reason for any wider tolerance."""
    passed: bool
    """Whether every figure passed."""
    figures: list[FigureResult]
    """Each number of the source."""
    documents: list[dict[str, Any]]
    """Each member that a figure is read from."""


class ExampleResult(CheckedExample):
    """An example in its place in the manual."""

    id: str
    """The source's key and the example's number in it."""


class Counts(TypedDict):
    """How many examples and figures there are."""

    examples: int
    """The examples."""
    figures: int
    """Their figures."""
    corrected: int
    """The figures that are held to a corrected value."""
    measured: int
    """The figures that are held to a band about a measurement."""
    missed: int
    """The figures that are outside tolerance."""


class SourceResult(TypedDict):
    """One source and its examples."""

    key: str
    """Its name, for a program."""
    title: str
    """Its name, for a heading."""
    citation: str
    """Its full reference."""
    note: str
    """What holds for all its examples."""
    counts: Counts
    """How many examples and figures it has."""
    examples: list[ExampleResult]
    """Its examples, in order."""


class Manual(TypedDict):
    """Published examples, as this installation calculates them."""

    engine_version: str
    """The version of the engine."""
    passed: bool
    """Whether every figure passed."""
    counts: Counts
    """How many examples and figures there are in all."""
    sources: list[SourceResult]
    """The sources, in order."""
