"""What a method declares about itself, so that forms, the API and the sheet need not name it."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from losses.codes.code import Code
from losses.document.member import Document
from losses.job import Job, Progress
from losses.methods.options import Options
from losses.response.outcome import Outcome
from losses.result.types import CheckCode
from losses.staging.member import Member

#: What the final deflection reads, in a method that has none of its own.
DEFLECTION_INPUTS = frozenset({"humidity", "concrete.curing", "concrete.cement_class", "loads.psi2"})


#: A "staged structure" has supports or joints that come, go or settle. "Springs" are columns and yielding supports.
Feature: TypeAlias = Literal["staged structure", "springs", "transformed section", "restressing", "temporary tendons"]
USUAL_FEATURES: frozenset[Feature] = frozenset({"staged structure", "springs", "transformed section"})
EVERY_FEATURE: frozenset[Feature] = USUAL_FEATURES | {"restressing", "temporary tendons"}


def _nothing(document: Document, options: Any) -> Iterable[str]:
    return ()


@dataclass(frozen=True)
class Background:
    """What a method offers if it may take long enough to be left to a worker."""

    #: The method's `run`, with a job that it reports its progress to.
    run: Callable[[Member, Any, Job], Outcome]
    #: The parts of the calculation that may be worked apart: their number for these options, and one of them.
    batch_count: Callable[[Any], int]
    batch: Callable[[Member, Any, int, Progress], bytes]


@dataclass(frozen=True)
class Method:
    name: str
    title: str
    source: str
    summary: str
    #: From the stressed member and the options to the named parts of the loss.
    run: Callable[[Member, Any], Outcome]
    #: It gives the default moduli, the stress limits and the material model. It may depend on the options.
    code: Callable[[Any], Code]
    options: type[Options] = Options
    #: The paths of the `per_method` fields that it reads, such as "humidity" or "given.fcir".
    uses: Collection[str] = ()
    #: The paths of the fields without which it has no answer for this document.
    required_inputs: Callable[[Document, Any], Iterable[str]] = _nothing
    #: The tendon systems that its source covers. An external tendon counts as an unbonded one.
    systems: Collection[str] = ("pretensioned", "bonded", "unbonded")
    #: What it can follow of those things that not every source covers. A member with any other is refused.
    covers: Collection[Feature] = USUAL_FEATURES
    #: An option of fixed choices, such as "edition". A comparison runs the method once for each choice.
    variants: str | None = None
    #: The design code whose users would look to it first. A comparison leads with those of the member's code.
    belongs_to: CheckCode | None = None
    #: False if it stops at transfer, which keeps it out of a comparison's spread.
    over_time: bool = True
    #: It divides the steps of integration, where the losses have corners between stations.
    refinement: int = 1
    background: Background | None = None
