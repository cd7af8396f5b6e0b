"""The schema of the member's shape along its length: changes of section, and curves in plan."""

from copy import copy
from typing import Any, Literal, cast

from pydantic import create_model
from pydantic.fields import FieldInfo

from losses.document import measures
from losses.document.fields import Measure, field, value
from losses.document.part import Part
from losses.document.section import Section
from losses.units import kinds

ChangeCurve = Literal["step", "straight", "parabola-flat-start", "parabola-flat-end"]


def _optional(original: FieldInfo) -> tuple[Any, FieldInfo]:
    """The same field of a section, for a change that may leave it out."""
    optional = copy(original)
    hints = cast(dict[str, Any], original.json_schema_extra)
    optional.json_schema_extra = {key: hint for key, hint in hints.items() if key != "x-required"}
    if original.is_required():
        optional.default = None
    return original.annotation, optional


_FIELDS: dict[str, Any] = {name: _optional(original) for name, original in Section.model_fields.items()}
ChangedSection = create_model(
    "ChangedSection",
    __base__=Part,
    __doc__="The keys of a section that differ from the one before, or a whole section of another shape.",
    **_FIELDS,
)


class SectionChange(Part):
    """The section at one position, and how its dimensions get there."""

    x: float = value(measures.POSITION, "x", "Where this section is reached.", typical="0 to the length", required=True)
    curve: ChangeCurve = field(
        "Transition",
        "How the dimensions get here from the section before. All but a step need the same shape at both ends.",
        default="step",
        labels={
            "step": "Step",
            "straight": "Straight taper",
            "parabola-flat-start": "Half parabola, level before",
            "parabola-flat-end": "Half parabola, level here",
        },
    )
    section: ChangedSection = field(  # type: ignore[valid-type]
        "Section", "Only what differs from the section before. Left empty: nothing differs.", default=ChangedSection
    )


class Arc(Part):
    """A circular curve of the centre line in plan."""

    start: float = value(
        measures.POSITION, "From", "Along the centre line.", typical="0 to the length", key="from", required=True
    )
    to: float = value(measures.POSITION, "To", "Along the centre line.", typical="0 to the length", required=True)
    radius: float = value(
        Measure(kinds.POSITION, "-100000 m", "100000 m"),
        "Radius",
        "A positive one has its centre on the +z side.",
        typical=("50 to 1000 m", "150 to 3000 ft"),
        required=True,
    )
