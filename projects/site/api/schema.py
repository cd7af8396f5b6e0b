"""The OpenAPI description of a stressing schedule and record."""

from losses.document.part import Part
from losses.site.calibration import GAUGE_UNITS, Calibration
from losses.site.entries import ENDS, Setup, SiteReading
from losses.site.record import STATES
from projects.common.json_schema import Schema, described, list_of, object_of


def _closed(**properties: Schema) -> Schema:
    return object_of(**properties) | {"additionalProperties": False}


def _of(kind: str, description: str = "", *, null: bool = False) -> Schema:
    return described({"type": [kind, "null"] if null else kind}, description)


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
SETUP_VALUES = _values(Setup, **{f"{end}_jack": _of("integer", "A jack's id.", null=True) for end in ENDS})

_NUMBER = _of("number")
_MAYBE = _of("number", null=True)
_TEXT = _of("string")
_END = _closed(
    end={"enum": list(ENDS)},
    jack=_of("string", null=True),
    single_strand=_of("boolean"),
    force=_of("number", "On the jack: that of one strand if it pulls them singly."),
    datum_force=_NUMBER,
    gauge_unit={"enum": list(GAUGE_UNITS)},
    pressure=_of("number", "Null without a jack, and outside its calibration.", null=True),
    datum_pressure=_MAYBE,
    stretch=_of("number", "Of the tendon, from the datum."),
    in_jack=_of("number", "Of the strand inside the jack, from the datum."),
    before_seating=_of("number", "stretch + in_jack"),
    anchor_set=_NUMBER,
    after_seating=_of("number", "stretch - anchor_set"),
    measured_before_seating=_MAYBE,
    measured_after_seating=_MAYBE,
    measured_set=_MAYBE,
    measured_pressure=_MAYBE,
)
_ACCEPTED = _closed(expected=_of("number", "All live ends together."), least=_MAYBE, most=_MAYBE)
_VERDICT = _closed(
    compared={"enum": ["before_seating", "after_seating"]},
    measured=_NUMBER,
    expected=_NUMBER,
    deviation_percent=_NUMBER,
    friction_factor=_of("number", "The multiple of the friction that explains it; null if none does.", null=True),
    mu=_MAYBE,
    least_force=_of("number", "After seating, with that friction.", null=True),
)
_TENDON = _closed(
    label=_of("string", "Names this physical tendon in a reading."),
    name=_of("string", "Names its set-up."),
    tendon=_of("integer", "Its index in the document."),
    copy=_of("integer", "From 1 to the tendon's `number`."),
    step=_of("integer", "Tendons of one step are stressed together."),
    age=_of("number", "In days.", null=True),
    jacking=_TEXT,
    strands=_of("integer", null=True),
    area=_NUMBER,
    modulus=_NUMBER,
    certified=list_of({"enum": ["area", "modulus"], "description": "Taken from a mill certificate."}),
    force=_NUMBER,
    datum_percent=_NUMBER,
    mu=_NUMBER,
    least_force=_of("number", "Along the tendon after seating, with the planned friction."),
    ends=list_of(_END),
    before_seating=_ACCEPTED,
    after_seating=_ACCEPTED,
    state={"enum": list(STATES)},
    verdict={"anyOf": [_VERDICT, {"type": "null"}]},
    date=_TEXT,
    reel=_TEXT,
    note=_TEXT,
    remarks=list_of(_TEXT),
    version=_of("integer", "Of its reading; 0 if there is none."),
    values=READING_VALUES,
    entered_by=_of("string", null=True),
)
STRESSING = _closed(
    run=_TEXT,
    run_state=_of("string", "Its state in checking."),
    out_of_date=_of("boolean"),
    engine_version=_TEXT,
    name=_TEXT,
    unit_system={"enum": ["si", "us"]},
    units={"type": "object", "additionalProperties": _TEXT},
    tolerance_percent=_NUMBER,
    rule=_of("string", "How a tendon passes."),
    counts=_closed(**{state: _of("integer") for state in STATES}),
    tendons=list_of(_TENDON),
    warnings=list_of(_TEXT),
    setups=list_of(_closed(label=_TEXT, version=_of("integer"), values=SETUP_VALUES)),
    jacks=list_of(_of("integer", "The id of a jack that a set-up uses.")),
)
