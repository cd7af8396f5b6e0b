"""The choice of a model of creep and shrinkage."""

from collections.abc import Iterator, Sequence
from dataclasses import fields
from typing import Annotated, Literal

from annotated_types import Len
from pydantic import AfterValidator, StrictBool

from losses.codes.aashto.code import AASHTO
from losses.codes.aashto.model import AashtoModel
from losses.codes.aci.aci_209_model import CEMENT_CONTENT, Aci209Model, Overrides
from losses.codes.aci.aci_318 import ACI_318
from losses.codes.aci.fitted_model import FittedModel, SpecimenTests
from losses.codes.aci.fitting import MIN_TIMES
from losses.codes.code import Code
from losses.codes.en1992.code import En1992
from losses.codes.en1992.concrete import Aggregate
from losses.codes.en1992.model import En1992Model
from losses.codes.mc2010.code import Mc2010
from losses.codes.mc2010.model import Mc2010Model
from losses.document import measures
from losses.document.fields import Measure, Number, cell, field, value
from losses.document.member import Document
from losses.document.part import Part
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.units import kinds

USES = frozenset({"humidity", "concrete.curing", "concrete.cement_class"})
USES |= {"deck.concrete.curing", "deck.concrete.cement_class"}

MAX_READINGS = 200

_ACI = {"name": ["aci-209"]}
_EUROPEAN = {"name": ["en-1992", "mc-2010"]}
_MEASURED = {"name": ["measured"]}
_LOADING_AGE = Measure(kinds.AGE, "0.5 d", "10000 d")
_DURATION = Measure(kinds.AGE, "0 d", "100000 d")
_CreepRow = tuple[
    Annotated[float, *cell(_LOADING_AGE, "Age at loading", "When the specimen was loaded.", "1 to 90 d")],
    Annotated[float, *cell(_DURATION, "Time under load", "From loading to this reading.", "1 to 1000 d")],
    Annotated[float, *cell(measures.CREEP, "Creep coefficient", "Creep strain over elastic strain.", "0 to 3")],
]
_ShrinkageRow = tuple[
    Annotated[float, *cell(_DURATION, "Time of drying", "From the end of curing to this reading.", "1 to 1000 d")],
    Annotated[float, *cell(measures.STRAIN, "Strain", "Shrinkage by then; shortening is positive.", "0 to 8e-4")],
]


def _fit_for(rows: Sequence[Sequence[float]]) -> Sequence[Sequence[float]]:
    """Each row ends in a duration and a reading."""
    if len({days for *_, days, reading in rows if days > 1e-3 and reading > 1e-7}) < MIN_TIMES:
        raise ValueError(f"No curve can be fitted. Give readings above zero at {MIN_TIMES} different times or more.")
    return rows


class ModelOptions(Part):
    """The model of creep, shrinkage and ageing, for the member and its deck."""

    name: Literal["aci-209", "aashto", "en-1992", "mc-2010", "measured"] = field(
        "Model",
        "It also sets the code for default moduli and stress limits.",
        default="aci-209",
        labels={
            "aci-209": "ACI 209R-92",
            "aashto": "AASHTO LRFD",
            "en-1992": "EN 1992-1-1:2004",
            "mc-2010": "fib Model Code 2010",
            "measured": "Fitted to tests",
        },
    )
    aging_modulus: StrictBool = field(
        "Ageing modulus", "The modulus grows with age. Otherwise that at 28 days holds throughout.", default=True
    )
    ultimate_creep: float | None = value(
        measures.CREEP,
        "Ultimate creep",
        "For loading at the reference age; no other factor applies. Left empty: 2.35 times the correction factors.",
        typical="1.3 to 4.15",
        when=_ACI,
    )
    ultimate_shrinkage: float | None = value(
        measures.STRAIN,
        "Ultimate shrinkage",
        "No factor applies to it. Left empty: 0.00078 times the correction factors.",
        typical="0.0004 to 0.0011",
        when=_ACI,
    )
    creep_exponent: float | None = value(
        Number(0.1, 1),
        "Creep exponent",
        "p in d^p / (creep days + d^p), after d days under load. Left empty: 0.6.",
        typical="0.4 to 0.8",
        when=_ACI,
        advanced=True,
    )
    creep_days: float | None = value(
        Number(0.1, 10000),
        "Creep days",
        "The constant in that curve. Left empty: 10.",
        typical="6 to 30",
        when=_ACI,
        advanced=True,
    )
    loading_age_exponent: float | None = value(
        Number(0, 1),
        "Loading-age exponent",
        "Creep goes with the age at loading to minus this power. Left empty: fitted to tests loaded at several ages, "
        "or else 0.118 moist and 0.094 steam cured.",
        typical="0.094 to 0.118",
        when={"name": ["aci-209", "measured"]},
        advanced=True,
    )
    reference_age: float | None = value(
        _LOADING_AGE,
        "Reference age",
        "The age at loading that the ultimate creep refers to. Left empty: 7 d moist, 3 d steam cured.",
        typical="3 to 28 d",
        when=_ACI,
        advanced=True,
    )
    shrinkage_days: float | None = value(
        Number(0.1, 100000),
        "Shrinkage days",
        "Days of drying to half the ultimate shrinkage. Left empty: 35 moist, 55 steam cured.",
        typical="20 to 130",
        when=_ACI,
        advanced=True,
    )
    slump: float | None = value(
        Measure(kinds.LENGTH, "0 mm", "305 mm"),
        "Slump",
        "Before any superplasticiser. Left empty, its factors are 1.",
        typical=("50 to 125 mm", "2 to 5 in"),
        when=_ACI,
        advanced=True,
    )
    fine_aggregate: float | None = value(
        Number(10, 100),
        "Fine aggregate",
        "In percent of all aggregate, by weight. Left empty, its factors are 1.",
        typical="30 to 60",
        when=_ACI,
        advanced=True,
    )
    cement_content: float | None = value(
        Measure(CEMENT_CONTENT, "100 kg/m3", "1200 kg/m3"),
        "Cement content",
        "Left empty, its factor is 1.",
        typical=("280 to 450 kg/m3", "470 to 750 lb/yd3"),
        when=_ACI,
        advanced=True,
    )
    air_content: float | None = value(
        Number(0, 20),
        "Air content",
        "In percent. Left empty, its factors are 1.",
        typical="1 to 8",
        when=_ACI,
        advanced=True,
    )
    aggregate: Aggregate = field(
        "Aggregate", "It scales the default modulus.", default="quartzite", when=_EUROPEAN, advanced=True
    )
    temperature: float | None = value(
        Measure(kinds.TEMPERATURE, "-40 C", "80 C"),
        "Mean temperature",
        "Of the concrete. It adjusts the ages at loading. Left empty, they are not adjusted.",
        typical=("5 to 30 C", "40 to 85 F"),
        when=_EUROPEAN,
        advanced=True,
    )
    maturity_at_transfer: float | None = value(
        _LOADING_AGE,
        "Maturity at transfer",
        "After heat curing: the member's temperature-adjusted age at transfer, by EN 1992-1-1 eq. B.10.",
        typical="3 to 10 d",
        when=_EUROPEAN,
        advanced=True,
    )
    creep_tests: Annotated[list[_CreepRow], Len(MIN_TIMES, MAX_READINGS), AfterValidator(_fit_for)] | None = field(
        "Creep tests",
        "Each reading: creep strain, without the shrinkage, over the elastic strain at loading.",
        required=True,
        when=_MEASURED,
    )
    shrinkage_tests: Annotated[list[_ShrinkageRow], Len(MIN_TIMES, MAX_READINGS), AfterValidator(_fit_for)] | None = (
        field(
            "Shrinkage tests",
            "Each reading: the strain since the end of curing, such as 0.00045.",
            required=True,
            when=_MEASURED,
        )
    )
    test_humidity: float | None = value(
        Number(40, 95),
        "Humidity of the tests",
        "In percent. Left empty, the readings are not corrected to the member's humidity.",
        typical="50",
        when=_MEASURED,
    )
    test_volume_to_surface: float | None = value(
        Measure(kinds.LENGTH, "5 mm", "500 mm"),
        "Volume / surface of the specimens",
        "Left empty, the readings are not corrected to the member's size.",
        typical=("17 to 38 mm", "0.7 to 1.5 in"),
        when=_MEASURED,
    )


def build(concrete: ConcreteProperties, options: ModelOptions) -> Model:
    aging = options.aging_modulus
    match options.name:
        case "aci-209":
            overrides = {item.name: getattr(options, item.name) for item in fields(Overrides)}
            return Aci209Model(concrete, aging, Overrides(**overrides))
        case "aashto":
            return AashtoModel(concrete, aging)
        case "en-1992":
            return En1992Model(concrete, aging, options.temperature, options.maturity_at_transfer)
        case "mc-2010":
            return Mc2010Model(concrete, aging, options.temperature, options.maturity_at_transfer)
        case "measured" if concrete.is_deck:
            concrete.work.default("The tests are of the member's concrete. The deck's follows ACI 209R-92.")
            return Aci209Model(concrete, aging)
    tests = SpecimenTests(
        creep=options.creep_tests or (),
        shrinkage=options.shrinkage_tests or (),
        humidity=options.test_humidity,
        volume_to_surface=options.test_volume_to_surface,
        loading_age_exponent=options.loading_age_exponent,
    )
    return FittedModel(concrete, aging, tests)


def code_of(options: ModelOptions) -> Code:
    match options.name:
        case "aashto":
            return AASHTO
        case "en-1992":
            return En1992(options.aggregate)
        case "mc-2010":
            return Mc2010(options.aggregate)
    return ACI_318


def required_inputs(document: Document, options: ModelOptions) -> Iterator[str]:
    """The paths of the fields without which the model has no answer."""
    yield from ("ages.curing_ends", "ages.transfer", "ages.final")
    if options.name == "measured":
        if options.test_humidity is not None or document.deck:
            yield "humidity"
        if options.test_volume_to_surface is not None:
            yield "section.volume_to_surface"
    elif options.ultimate_creep is None or options.ultimate_shrinkage is None:
        yield from ("humidity", "section.volume_to_surface")
    if options.name in _EUROPEAN["name"]:
        yield from ("concrete.strength", *(["deck.concrete.strength"] if document.deck else []))
