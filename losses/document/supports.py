"""The schema of the supports and the joints."""

from typing import Annotated, Any, Literal

from annotated_types import Len
from pydantic import GetJsonSchemaHandler, ValidatorFunctionWrapHandler, WrapValidator
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from losses.document import measures
from losses.document.fields import Measure, cell, field, stiffness, value
from losses.document.part import Part
from losses.units import kinds

_COLUMN_SIZES = ("300 to 1500 mm", "12 to 60 in")


class Column(Part):
    """A column that is cast with the member, below it or above. It stays elastic and uncracked."""

    depth: float | None = value(
        measures.SIZE,
        "Size along the member",
        "Of a rectangular column. Give this and its width, or a diameter.",
        typical=_COLUMN_SIZES,
    )
    width: float | None = value(measures.SIZE, "Size across it", "Of a rectangular column.", typical=_COLUMN_SIZES)
    diameter: float | None = value(measures.SIZE, "Diameter", "Of a round column.", typical=_COLUMN_SIZES)
    height: float = value(
        Measure(kinds.POSITION, "0.1 m", "500 m"),
        "Height",
        "From the member's centroid to the column's far end.",
        typical=("3 to 12 m", "10 to 40 ft"),
        required=True,
    )
    far_end: Literal["fixed", "pinned"] = field(
        "Far end",
        "Whether the end away from the member is held against rotation.",
        required=True,
        labels={"fixed": "Fixed", "pinned": "Pinned"},
    )
    modulus: float | None = value(
        measures.CONCRETE_MODULUS,
        "Modulus",
        "Left empty: that of the member at 28 days. Lower it for a column that cracks or creeps.",
        typical=("28000 to 42000 MPa", "3800 to 6000 ksi"),
    )


class Support(Part):
    """A bearing, a prop or a column. With its position alone, it is a rigid sliding bearing that is always there."""

    at: float = value(
        measures.POSITION, "At", "Distance from the member's left end.", typical="0 to the length", required=True
    )
    from_age: float | None = value(
        measures.AGE,
        "From age",
        "When it arrives, touching the member without force. Left empty: it is there at transfer.",
        typical="2 to 60 d",
    )
    until_age: float | None = value(
        measures.AGE,
        "Until age",
        "When it leaves, and gives back all that it carried. Left empty: it stays.",
        typical="2 to 90 d",
    )
    columns: Annotated[list[Column], Len(0, 8)] = field(
        "Columns", "They give the rotational and the horizontal stiffness, unless those are typed.", default=list
    )
    rotational_stiffness: float | None = stiffness(
        Measure(kinds.MOMENT, "0 kN*m", "1000000000 MN*m"),
        "Rotational stiffness",
        'The moment that turns it by a radian, or "fixed". Left empty: that of its columns, or none.',
        typical=("50000 to 500000 kN*m", "40000 to 400000 kip*ft"),
    )
    horizontal_stiffness: float | None = stiffness(
        Measure(kinds.LINE_LOAD, "0 kN/m", "1000000000 MN/m"),
        "Horizontal stiffness",
        'Along the member, at its centroid, or "fixed". Left empty: that of its columns, or none.',
        typical=("5000 to 100000 kN/m", "300 to 7000 kip/ft"),
    )
    vertical_stiffness: float | None = stiffness(
        Measure(kinds.LINE_LOAD, "1 kN/m", "1000000000 MN/m"),
        "Vertical stiffness",
        "Of a support that yields, such as a pad or a prop. Left empty: it is rigid.",
        typical=("1e5 to 1e7 kN/m", "7000 to 700000 kip/ft"),
    )
    settlement: float | None = value(
        Measure(kinds.LENGTH, "-1 m", "1 m"),
        "Settlement",
        "Downward, and all at once. A support that is jacked up has a negative one.",
        typical=("5 to 25 mm", "0.25 to 1 in"),
    )
    settlement_age: float | None = value(
        measures.AGE, "Age at settlement", "A settlement needs it.", typical="28 to 365 d"
    )


def _position_or_support(given: Any, read: ValidatorFunctionWrapHandler) -> Any:
    return read(given) if isinstance(given, dict) else Support.model_construct(at=measures.POSITION(given))


class _PositionOrObject:
    """The schema of a position, which also admits the object."""

    def __get_pydantic_json_schema__(self, schema: CoreSchema, describe: GetJsonSchemaHandler) -> JsonSchemaValue:
        position = cell(measures.POSITION, "x", "Distance from the member's left end.", "0 to the length")[1]
        either = {"type": ["string", "object"], "anyOf": [{"type": "string"}, describe(schema)]}
        return (position.json_schema or {}) | either


PositionOrSupport = Annotated[Support, WrapValidator(_position_or_support), _PositionOrObject()]


class Joint(Part):
    """A hinge at the member's centroid, as between two precast girders, which is later made solid."""

    at: float = value(
        measures.POSITION, "At", "Distance from the member's left end.", typical="inside the length", required=True
    )
    until_age: float | None = value(
        measures.AGE, "Solid from", "The age at which it closes. Left empty: it stays a hinge.", typical="28 to 120 d"
    )
