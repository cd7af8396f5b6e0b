"""The OpenAPI description of a stressing schedule and record."""

from losses.document.part import Part
from losses.result.schema import Schema, schema_of
from losses.result.types import ENDS
from losses.site.calibration import Calibration
from losses.site.entries import Setup, SiteReading
from projects.site.types import SiteRecord


def _fields(part: type[Part]) -> dict[str, Schema]:
    """Without their defaults: a field that is left out has no value."""
    fields = part.model_json_schema()["properties"]
    return {name: {key: item for key, item in field.items() if key != "default"} for name, field in fields.items()}


def _values(part: type[SiteReading | Setup], **more: Schema) -> Schema:
    """The fields of a part, each of which may be null."""
    nullable = {key: {"anyOf": [field, {"type": "null"}]} for key, field in _fields(part).items()}
    return {"type": "object", "properties": nullable | more, "additionalProperties": False}


def _calibration() -> Schema:
    schema = Calibration.model_json_schema()
    points = {"type": ["array", "null"], "items": schema.pop("$defs")["Point"], "minItems": 2}
    return schema | {"properties": _fields(Calibration) | {"points": points}}


CALIBRATION = _calibration()
READING_VALUES = _values(SiteReading)
_JACK = {"type": ["integer", "null"], "description": "A jack's id."}
SETUP_VALUES = _values(Setup, **{f"{end}_jack": _JACK for end in ENDS})


def stressing_schema() -> Schema:
    schema = schema_of(SiteRecord, closed=True)
    keys = schema["properties"]
    keys["tendons"]["items"]["properties"]["values"] |= READING_VALUES
    keys["setups"]["items"]["properties"]["values"] |= SETUP_VALUES
    return schema
