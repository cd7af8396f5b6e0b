"""The options of the time-step method, and the scatter of its inputs."""

from losses.document.fields import Number, field, value
from losses.document.part import Part
from losses.methods.time_step.models import ModelOptions
from losses.methods.time_step.relaxation import RelaxationOptions


def _variation(title: str, what: str, default: float, typical: str, source: str) -> float:
    words = f"The coefficient of variation of {what}, taken as lognormal. Left empty: {default}, {source}."
    scatter: float = value(Number(0, 0.6), title, words, typical=typical, default=default, advanced=True)
    return scatter


class Uncertainty(Part):
    """Probability bands of force and deflection, from members drawn at random about this one."""

    samples: int = value(
        Number(20, 100_000, whole=True), "Samples", "The number of members drawn.", typical="500 to 10000", default=1000
    )
    seed: int = value(
        Number(0, 2**32 - 1, whole=True), "Seed", "The same seed draws the same members.", typical="1", default=1
    )
    creep: float = _variation(
        "Scatter of creep", "the creep coefficient", 0.2, "0.2 to 0.3", "from EN 1992-1-1:2004 B.1"
    )
    shrinkage: float = _variation(
        "Scatter of shrinkage", "shrinkage", 0.3, "0.3 to 0.35", "from EN 1992-1-1:2004 3.1.4(6), for drying shrinkage"
    )
    relaxation: float = _variation(
        "Scatter of relaxation",
        "relaxation",
        0.3,
        "0.15 to 0.3",
        "our own estimate, borrowed from the JCSS Probabilistic Model Code's figure for the whole long-term loss",
    )
    modulus: float = _variation(
        "Scatter of the modulus",
        "the concrete's modulus",
        0.15,
        "0.08 to 0.15",
        "from the JCSS Probabilistic Model Code, for a modulus estimated from strength",
    )
    friction: float = _variation(
        "Scatter of friction",
        "mu and wobble together",
        0.3,
        "0.15 to 0.4",
        "our own estimate, borrowed from the JCSS Probabilistic Model Code's figure for the whole immediate loss",
    )
    humidity: float = value(
        Number(0, 20),
        "Scatter of humidity",
        "The standard deviation of the mean humidity, in percentage points. Left empty: 5, our own estimate.",
        typical="3 to 10",
        default=5.0,
        advanced=True,
    )


class TimeStepOptions(RelaxationOptions):
    model: ModelOptions = field("Material model", "Creep, shrinkage and ageing of the concrete.", default=ModelOptions)
    steps: int = value(
        Number(1, 5000, whole=True),
        "Steps",
        "Over the whole history. The sheet shows what half as many would change.",
        typical="20 to 200",
        default=40,
        advanced=True,
    )
    uncertainty: Uncertainty | None = field("Uncertainty", "Give it to have 5, 50 and 95 % bands of force and camber.")
