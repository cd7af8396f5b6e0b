"""The questions and answers of the design aids as JSON Schema."""

from typing import Any

from losses.examples import EXAMPLES
from losses.studies.design.force import UNKNOWNS
from losses.studies.design.variation import DEFAULT_POINTS, MAX_POINTS
from projects.common.json_schema import (
    BOOLEAN,
    INTEGER,
    NUMBER,
    TEXT,
    list_of,
    map_of,
    object_of,
    or_null,
    with_optional,
)
from projects.runs.result_schema import RESULT_SCHEMA

_OF_RESULT: Any = RESULT_SCHEMA["properties"]
_DOCUMENT = {"$ref": "#/components/schemas/Document"}
_EXAMPLE = EXAMPLES["post-tensioned-beam"].document
_AT = TEXT | {"default": "governing", "description": "`governing`, `least`, or a station such as `10 m`."}
_END = {"type": ["string", "number"], "description": "With its unit. Left out: a fifth from the present value."}

FORCE_QUESTION: Any = with_optional(
    object_of(
        "What to find.",
        document=_DOCUMENT,
        required=TEXT | {"description": "The effective force of all tendons together, with its unit."},
    ),
    by=TEXT | {"enum": list(UNKNOWNS), "default": "jacking"},
    at=_AT,
    only=list_of({"type": ["string", "integer"]})
    | {"minItems": 1, "description": "The tendons that may change, by name or index from 0. Left out: all."},
) | {"additionalProperties": False, "examples": [{"document": _EXAMPLE, "required": "3200 kN"}]}
VARIATION_QUESTION: Any = with_optional(
    object_of("What to vary.", document=_DOCUMENT, path=TEXT | {"description": "One of those of `vary/inputs/`."}),
    start=_END,
    stop=_END,
    points=INTEGER | {"minimum": 2, "maximum": MAX_POINTS, "default": DEFAULT_POINTS},
    at=_AT,
) | {"additionalProperties": False, "examples": [{"document": _EXAMPLE, "path": "humidity", "points": 3}]}

_ABOUT = ("format", "engine_version", "name", "method", "method_title", "unit_system", "units", "loss_names")
_HEADING = {key: _OF_RESULT[key] for key in _ABOUT} | {
    "at": TEXT | {"enum": ["governing", "least", "station"]},
    "calculations": INTEGER | {"description": "How many times the member was calculated."},
}
_FIGURES = object_of(
    "All tendons together, at the station `x`.",
    x=NUMBER,
    jacking=NUMBER,
    losses=map_of("Parts that add up to `total`.", NUMBER),
    total=NUMBER,
    percent=NUMBER,
    final_stress=NUMBER,
    final_force=NUMBER,
)
_SIZES = object_of(
    "`count` and `jacking_force` are of one of the `number` tendons; `share` is of the tensile strength.",
    count=or_null(INTEGER),
    number=INTEGER,
    share=NUMBER,
    jacking_stress=NUMBER,
    jacking_force=NUMBER,
)
_POINT = object_of(
    "One value of the input. If it is refused, `figures` is null and `problems` says why.",
    value=NUMBER,
    figures=or_null(_FIGURES),
    problems=list_of(object_of("A reason.", path=TEXT, message=TEXT)),
    failed_checks=list_of(TEXT),
    warnings=_OF_RESULT["warnings"],
)
_INPUT = object_of(
    "`value` is as the document gives it; null where the tendons differ.",
    path=TEXT,
    label=TEXT,
    value={"type": ["string", "number", "null"]},
)
DESIGN_SCHEMAS = {
    "FoundForce": object_of(
        "Plain numbers, in the units that `units` names.",
        **_HEADING,
        by=TEXT,
        required=NUMBER,
        reached=BOOLEAN | {"description": "Whether the force is left with the chosen tendons within their limits."},
        verdict=TEXT,
        notes=list_of(TEXT),
        before=_FIGURES,
        after=_FIGURES,
        tendons=list_of(object_of("Each tendon.", name=TEXT, chosen=BOOLEAN, before=_SIZES, after=_SIZES)),
        checks=_OF_RESULT["checks"],
        warnings=_OF_RESULT["warnings"],
        document=_DOCUMENT,
    ),
    "Variation": object_of(
        "Plain numbers, in the units that `units` names.",
        **_HEADING,
        input=object_of("`present` and each `value` are in `unit`.", path=TEXT, label=TEXT, unit=TEXT, present=NUMBER),
        points=list_of(_POINT),
    ),
    "NumericInputs": object_of("What can be varied.", inputs=list_of(_INPUT)),
}
