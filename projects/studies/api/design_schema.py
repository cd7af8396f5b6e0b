"""The questions of the design aids as JSON Schema."""

from losses.examples import EXAMPLES
from losses.result.schema import Schema
from losses.studies.design.unknowns import UNKNOWNS
from losses.studies.design.variation import DEFAULT_POINTS, MAX_POINTS
from projects.common.api.schema import DOCUMENT

_EXAMPLE = EXAMPLES["post-tensioned-beam"].document
_AT = {"type": "string", "default": "governing", "description": "`governing`, `least`, or a station such as `10 m`."}
_END = {"type": ["string", "number"], "description": "With its unit. Left out: a fifth from the present value."}
_ONLY = {
    "type": "array",
    "items": {"type": ["string", "integer"]},
    "minItems": 1,
    "description": "The tendons that may change, by name or index from 0. Left out: all.",
}

LEAST_QUESTION: Schema = {
    "type": "object",
    "description": "What to find.",
    "properties": {
        "document": DOCUMENT,
        "by": {"type": "string", "enum": list(UNKNOWNS), "description": "Left out: the one that suits the tendons."},
        "only": _ONLY,
    },
    "required": ["document"],
    "additionalProperties": False,
    "examples": [{"document": _EXAMPLE, "by": "strands"}],
}
FORCE_QUESTION: Schema = {
    "type": "object",
    "description": "What to find.",
    "properties": {
        "document": DOCUMENT,
        "required": {"type": "string", "description": "The effective force of all tendons together, with its unit."},
        "by": {"type": "string", "enum": list(UNKNOWNS), "default": "jacking"},
        "at": _AT,
        "only": _ONLY,
    },
    "required": ["document", "required"],
    "additionalProperties": False,
    "examples": [{"document": _EXAMPLE, "required": "3200 kN"}],
}
VARIATION_QUESTION: Schema = {
    "type": "object",
    "description": "What to vary.",
    "properties": {
        "document": DOCUMENT,
        "path": {"type": "string", "description": "One of those of `vary/inputs/`."},
        "start": _END,
        "stop": _END,
        "points": {"type": "integer", "minimum": 2, "maximum": MAX_POINTS, "default": DEFAULT_POINTS},
        "at": _AT,
    },
    "required": ["document", "path"],
    "additionalProperties": False,
    "examples": [{"document": _EXAMPLE, "path": "humidity", "points": 3}],
}
