"""A concrete with its model, apart from any analysis."""

import numpy as np

from losses.materials.concrete import ConcreteProperties
from losses.materials.deck_concrete import DeckConcrete
from losses.methods.time_step import models
from losses.units.kinds import AGE
from losses.validation import read
from losses.working.record import Working
from losses.working.terms import Symbol
from tests.losses.members import member, tendon

DURATIONS = (1, 3, 7, 14, 28, 56, 90, 180, 365)
#: Readings on known curves: creep 2.0 (t0 / 7)^-0.15 d^0.5 / (8 + d^0.5), shrinkage 600e-6 d^0.9 / (30 + d^0.9).
TESTS = {
    "creep_tests": [
        [f"{t0} d", f"{d} d", 2.0 * (t0 / 7) ** -0.15 * d**0.5 / (8 + d**0.5)] for t0 in (7, 28) for d in DURATIONS
    ],
    "shrinkage_tests": [[f"{d} d", 600e-6 * d**0.9 / (30 + d**0.9)] for d in DURATIONS],
}
NAMES = ("aci-209", "aashto", "en-1992", "mc-2010", "measured")
DECK = {
    "width": "2 m",
    "thickness": "200 mm",
    "age": "60 d",
    "concrete": {"strength": "4 ksi", "unit_weight": "150 pcf"},
}


def days(value):
    return Symbol("t", np.asarray(value, dtype=float)[()], AGE)


def document(name, *, humidity=70, size="100 mm", cured=7, transfer=7, final=10000, options=None, **concrete):
    """`size` is volume / surface. Other keywords are fields of the concrete."""
    model = {"name": name} | (TESTS if name == "measured" else {}) | (options or {})
    return member(
        tendon(),
        method={"name": "time-step", "model": model},
        section={"shape": "rectangle", "width": "400 mm", "depth": "1000 mm", "volume_to_surface": size},
        concrete={"strength": "40 MPa", "unit_weight": "24 kN/m3"} | concrete,
        ages={"curing_ends": f"{cured} d", "transfer": f"{transfer} d", "final": f"{final} d"},
        humidity=humidity,
    )


def model_of(name, deck=None, **changes):
    """The model of the member's concrete, or of the deck's if there is one."""
    reading = read(document(name, **changes) | {"deck": deck})
    options, typed = reading.options.model, reading.document
    properties = ConcreteProperties(
        Working("si"), models.code_of(options), typed, reading.sections.along(np.zeros(1)), typed.concrete
    )
    return models.build(DeckConcrete(properties, typed.deck) if deck else properties, options)


def creep(model, age, loaded):
    return model.creep(days(age), days(loaded)).value


def shrinkage(model, age):
    return model.shrinkage(days(age)).value


def warnings(model):
    return " ".join(model.concrete.work.warnings)
