"""The options of both methods, and the code that they choose."""

from typing import Literal

from pydantic import StrictBool

from losses.codes.aashto.code import Aashto
from losses.document import measures
from losses.document.fields import Number, field, value
from losses.methods.aashto.relaxation import RelaxationFormula
from losses.methods.method import DEFLECTION_INPUTS, USUAL_FEATURES, Feature
from losses.methods.options import Options

#: The optional inputs that both methods read.
USES = frozenset({*DEFLECTION_INPUTS - {"concrete.cement_class"}, "deck", "tendons.bed_time"})
COVERS: frozenset[Feature] = USUAL_FEATURES | {"temporary tendons"}


class AashtoOptions(Options):
    elastic_gains: StrictBool = field(
        "Elastic gains",
        "Count the rise of steel stress as the deck and other permanent loads come on.",
        default=False,
    )
    bed_relaxation: StrictBool = field(
        "Relaxation in the bed",
        "Count what strands lose between jacking and release, as WSDOT does. The code itself leaves it out.",
        default=False,
        advanced=True,
    )
    edition: Literal[2020, 2014] = field(
        "Edition",
        "The older one has another modulus, time factor and limit of compression at transfer.",
        default=2020,
        advanced=True,
        labels={2020: "2017 and 2020", 2014: "2007 to 2014"},
    )
    aggregate_factor: float = value(
        Number(0.5, 1.5),
        "K1",
        "The factor for the aggregate in a default modulus, the deck's included.",
        typical="1 unless tested",
        default=1.0,
        advanced=True,
    )


class RefinedOptions(AashtoOptions):
    erection_age: float | None = value(
        measures.AGE,
        "Age at erection",
        "With no deck, it ends the first period. Left empty: the age of the first permanent load after transfer.",
        typical="30 to 120 d",
    )
    deck_shrinkage: float = value(
        Number(0, 1),
        "Share of deck shrinkage",
        "It scales both the gain in the steel and the tension in the girder.",
        typical="1; some owners take 0.5 or 0",
        default=1.0,
        advanced=True,
    )
    relaxation_formula: RelaxationFormula = field(
        "Relaxation formula",
        "The commentary's also counts the ages, creep and shrinkage.",
        default="article",
        advanced=True,
        labels={"article": "The article's", "commentary": "The commentary's"},
    )


def code_of(options: AashtoOptions) -> Aashto:
    return Aashto(options.edition, options.aggregate_factor, from_transfer=True)
