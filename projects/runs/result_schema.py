"""A result as JSON Schema. Methods may add keys of their own."""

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

ALONG = list_of(NUMBER) | {"description": "One value for each station of `x`; null where no tendon or deck reaches."}
IF_KNOWN = or_null(ALONG) | {"description": "One value for each station of `x`; null if an input for it is missing."}
STAGES = object_of(
    "At each stage.", jacking=ALONG, after_friction=ALONG, after_anchor_set=ALONG, after_transfer=ALONG, final=ALONG
)
LOSSES = map_of("Named parts that add up to `total`, which is jacking less final. A gain is negative.", ALONG)

_TENDON = object_of(
    "One tendon of the document. Identical tendons give their mean stress and their total area and force.",
    name=TEXT,
    system=TEXT,
    number=INTEGER,
    area=ALONG,
    stress=STAGES,
    force=STAGES,
    losses=LOSSES,
    elongation=object_of("At each jack before seating; 0 at a dead end.", left=NUMBER, right=NUMBER),
    elongation_from_datum=object_of("The elongation less the part before the mark.", left=NUMBER, right=NUMBER),
    set_length=object_of("How far the anchor set reaches, as a position.", left=NUMBER, right=NUMBER),
    live_load_gain=IF_KNOWN,
    over_tension=NUMBER | {"description": "The extra jacking stress that cancels the mean elastic shortening."},
    over_tension_in_turn=or_null(list_of(NUMBER))
    | {"description": "For each of `number`, what the tendons jacked after it take; null if pretensioned."},
    bending_change=IF_KNOWN | {"description": "The loss from bending at transfer; null for a tendon stressed later."},
    friction_formulas=or_null(
        object_of(
            "Hand formulas beside the exact value, for the first jack; null without friction.",
            far_stress=object_of("Before seating.", exact=NUMBER, linear=NUMBER),
            elongation=object_of(
                "Before seating.", exact=NUMBER, constant_curvature=NUMBER, mean_of_ends=NUMBER, no_friction=NUMBER
            ),
        )
    ),
    shim=NUMBER | {"description": "Elongation plus the shortening of the concrete; null if pretensioned."},
    measured=or_null(
        object_of(
            "Null unless an elongation was measured.",
            deviation=NUMBER,
            friction_factor=NUMBER,
            least_stress=NUMBER,
            far_stress_linear=NUMBER,
        )
    ),
)
_CHECK = object_of(
    "A value against its limit, at the station where it is worst.",
    name=TEXT,
    clause=TEXT,
    value=NUMBER,
    limit=NUMBER,
    unit=TEXT,
    sense={"enum": ["max", "min"], "description": "Whether the limit is the greatest or the least value allowed."},
    x=NUMBER,
    passed=BOOLEAN,
)
_STEP = with_optional(
    object_of(
        "One line of the working. A step of kind `formula` has `formula` and `substituted`.",
        symbol=TEXT,
        title=TEXT,
        reference=TEXT,
        group=TEXT | {"description": "The heading that it stands under."},
        tendon={"type": ["integer", "null"], "description": "An index into `tendons`; null for the whole member."},
        kind={"enum": ["formula", "given", "lookup", "numeric"]},
        x=NUMBER,
        everywhere=BOOLEAN | {"description": "Whether it is the same at every station."},
        value=NUMBER,
        text=TEXT | {"description": "The value as the sheet prints it."},
        unit=TEXT,
    ),
    tendons=list_of(INTEGER) | {"description": "Every tendon that the line stands for."},
    formula=TEXT,
    substituted=TEXT | {"description": "The formula with its numbers and units, for a calculator."},
    note=TEXT,
    table=object_of("", columns=list_of(object_of("", label=TEXT, unit=TEXT)), rows=list_of(list_of({}))),
)
_EVERY_METHOD = object_of(
    "Plain numbers, in the units that `units` names. A method may add keys of its own.",
    format=INTEGER,
    engine_version=TEXT,
    name=TEXT,
    method=TEXT,
    method_title=TEXT,
    method_source=TEXT,
    unit_system={"enum": ["si", "us"]},
    units=map_of("The unit of each kind of quantity: position, length, stress, force, moment, area, inertia.", TEXT),
    geometry=object_of("The outline of the section and the line of each tendon, for drawing."),
    x=list_of({"type": "number"}) | {"description": "Stations from the left end. One repeats where a value jumps."},
    governing=object_of("The station at which the working is shown first.", x=NUMBER, index=INTEGER, reason=TEXT),
    key_stations=list_of(INTEGER) | {"description": "Indices into `x` of the stations that tables print."},
    tendons=list_of(_TENDON),
    combined=object_of(
        "All tendons; stresses are weighted by area. Where none reaches, stress and loss are null and force is 0.",
        stress=STAGES,
        force=STAGES,
        losses=LOSSES,
    ),
    loss_names=map_of("The label of each part of the loss.", TEXT),
    moments=map_of("Applied moments, sagging positive: self_weight, permanent, live_min and live_max.", IF_KNOWN),
    concrete=map_of(
        "Stresses by stage, compression positive.", map_of("By fibre: top, bottom and the deck's.", IF_KNOWN)
    ),
    secondary_moment=object_of("Sagging positive.", transfer=IF_KNOWN, final=IF_KNOWN),
    deflection=object_of("Downward positive.", transfer=IF_KNOWN, final=IF_KNOWN),
    shortening=NUMBER | {"description": "Of the whole member, at the final age."},
    cracking_moment=IF_KNOWN,
    cracking_factor=NUMBER | {"description": "The least ratio of the cracking moment to the service moment."},
    checks=list_of(_CHECK),
    warnings=list_of(object_of("Input outside a method's range, or a default that matters.", code=TEXT, message=TEXT)),
    assumptions=list_of(TEXT),
    steps=list_of(_STEP),
)
_BY_AGE = list_of(NUMBER) | {"description": "One value for each of `age`."}
_BY_AGE_ALONG = list_of(ALONG) | {"description": "For each of `age`, one value for each station of `x`."}
_HISTORY = object_of(
    "From a method that follows the member through time.",
    age=list_of({"type": "number"}) | {"description": "In days, ascending. One repeats across a load or a stressing."},
    tendons=list_of(object_of("Null where the tendon is absent or not yet stressed.", stress=_BY_AGE_ALONG)),
    force=_BY_AGE_ALONG,
    deflection=_BY_AGE_ALONG,
    losses=map_of("The parts and their `total`, for all tendons, at the governing station.", _BY_AGE),
    concrete=map_of("The stress in each fibre at the governing station, compression positive.", or_null(_BY_AGE)),
    steps=INTEGER,
    residual=NUMBER | {"description": "The greatest unbalanced force, as a share of the tendons' force."},
    halving=NUMBER | {"description": "The change with half as many steps, as a share of the loss; null if too few."},
)
_BAND = object_of("The 5, 50 and 95 % values at the final age.", p5=ALONG, p50=ALONG, p95=ALONG)
_SHARE = NUMBER | {"description": "Its share of the variance, from 0 to 1."}
_UNCERTAINTY = object_of(
    "When the method was asked to sample its inputs.",
    samples=INTEGER,
    seed=INTEGER,
    force=_BAND,
    deflection=_BAND,
    ranking=list_of(
        object_of("By falling share of force.", input=TEXT, title=TEXT, scatter=TEXT, force=_SHARE, deflection=_SHARE)
    ),
)
_DECK_STAGE = object_of(
    "The member at one stage.",
    age=NUMBER | {"description": "In days; null if it was not given."},
    force=ALONG,
    concrete=map_of("By fibre, compression positive. Those of the deck are null until it acts.", IF_KNOWN),
    deflection=IF_KNOWN | {"description": "Downward positive; null where it is not worked out."},
)
_COMPOSITE = object_of(
    "Of a member with a deck.",
    section=object_of(
        "In the member's concrete, at the governing station. `deck_area` is not transformed.",
        **dict.fromkeys(("modular_ratio", "deck_area", "area", "inertia", "centroid", "depth"), NUMBER),
    ),
    acts_from=NUMBER | {"description": "The member's age in days when the deck starts to act."},
    stages=with_optional(
        object_of(
            "`after_loads` is there if a permanent load comes after the deck.",
            **dict.fromkeys(("release", "before_deck", "after_deck", "final", "service"), _DECK_STAGE),
        ),
        after_loads=_DECK_STAGE,
    ),
)
RESULT_SCHEMA = with_optional(
    _EVERY_METHOD,
    composite=_COMPOSITE,
    history=_HISTORY,
    uncertainty=_UNCERTAINTY,
    axial_strain=list_of(NUMBER) | {"description": "Final, at each station; from a method that works it out."},
    curvature=list_of(NUMBER) | {"description": "Final, at each station, in 1/mm or 1/in; with `axial_strain`."},
) | {"additionalProperties": True}
