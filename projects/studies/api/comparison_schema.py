"""A comparison of methods as JSON Schema."""

from typing import Any

from projects.common.json_schema import BOOLEAN, INTEGER, NUMBER, TEXT, list_of, map_of, object_of, or_null
from projects.runs.result_schema import RESULT_SCHEMA

_OF_RESULT: Any = RESULT_SCHEMA["properties"]
_NUMBERS = list_of({"type": "number"})
_EXTENT = or_null(object_of("Null unless two methods give it.", least=NUMBER, greatest=NUMBER, range=NUMBER))
_NAMED = {
    "method": TEXT,
    "title": TEXT | {"description": "With the variant, where a method is run once for each."},
    "options": object_of("As the document's `method`, it repeats this calculation.", name=TEXT),
    "own": BOOLEAN | {"description": "Whether this is what the document asks for."},
}
_METHOD = object_of(
    "One method's figures at the governing station, as the mean of all tendons by area.",
    **_NAMED,
    source=TEXT,
    over_time=BOOLEAN | {"description": "False if it stops at transfer, which keeps it out of the spread."},
    jacking=NUMBER,
    losses=map_of("Parts that add up to `total`; null where the method does not give one by itself.", NUMBER),
    loss_names=_OF_RESULT["loss_names"],
    total=NUMBER,
    percent=NUMBER,
    final_stress=NUMBER,
    final_force=NUMBER,
    x=_OF_RESULT["x"],
    force=_NUMBERS | {"description": "The final force at each station of `x`."},
    warnings=_OF_RESULT["warnings"],
)
_SPREAD = object_of(
    "Over the methods that cover time; null where there are not two.",
    count=INTEGER,
    losses=map_of("By part.", _EXTENT),
    total=_EXTENT,
    percent=_EXTENT,
    final_stress=_EXTENT,
    final_force=_EXTENT,
    least_loss_by=TEXT,
    greatest_loss_by=TEXT,
    x=_OF_RESULT["x"],
    least_force=_NUMBERS,
    greatest_force=_NUMBERS,
)
_UNEVEN = object_of(
    "An input that some methods ignore.", path=TEXT, label=TEXT, used_by=list_of(TEXT), ignored_by=list_of(TEXT)
)
_LEFT_OUT = object_of(
    "A method that refused the member.",
    **_NAMED,
    problems=list_of(object_of("What would let it in.", path=TEXT, message=TEXT)),
)
COMPARISON_SCHEMA = object_of(
    "Plain numbers, in the units that `units` names.",
    **{key: _OF_RESULT[key] for key in ("format", "engine_version", "name", "unit_system", "units", "loss_names")},
    governing=object_of("The station at which the methods are compared.", x=NUMBER, reason=TEXT),
    methods=list_of(_METHOD),
    spread=or_null(_SPREAD),
    uneven_inputs=list_of(_UNEVEN),
    left_out=list_of(_LEFT_OUT),
)
