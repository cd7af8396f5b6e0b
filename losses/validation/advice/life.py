"""What stands at an age, as far as the document alone tells. The advice comes before the member and its schedule."""

from itertools import pairwise
from typing import NamedTuple

from losses.arrays import TOUCHING
from losses.document.member import Document
from losses.document.tendon import Tendon
from losses.geometry.tendons import jacking_stress, second_jacking_stress


class Span(NamedTuple):
    """The length between two supports, or a cantilever."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start


def transfer_age(document: Document) -> float:
    return document.ages.transfer or 0.0


def supports_at(document: Document, age: float) -> list[float]:
    """The positions of those that carry a stressing at this age: supports arrive before it, and leave after it."""
    return sorted(
        {
            min(support.at, document.length)
            for support in document.all_supports
            if (support.from_age or 0.0) <= age and (support.until_age is None or age <= support.until_age)
        }
    )


def hinges_at(document: Document, age: float) -> list[float]:
    return [joint.at for joint in document.joints if joint.until_age is None or age < joint.until_age]


def spans_of_every_stage(document: Document) -> list[Span]:
    """Those of the final structure come first."""
    ages = {transfer_age(document)} | {support.until_age for support in document.all_supports if support.until_age}
    stages = [document.final_supports, supports_at(document, transfer_age(document))]
    stages += [_supports_after(document, age) for age in sorted(ages)]
    spans = (Span(*ends) for supports in stages for ends in pairwise([0.0, *supports, document.length]))
    return [span for span in dict.fromkeys(spans) if span.length > TOUCHING]


def _supports_after(document: Document, age: float) -> list[float]:
    return [
        min(support.at, document.length)
        for support in document.all_supports
        if (support.from_age or 0.0) <= age and (support.until_age is None or age < support.until_age)
    ]


def stressing_age(document: Document, tendon: Tendon) -> float:
    """Of the first pull, or of the release."""
    return tendon.age or transfer_age(document)


def greatest_jacking_stress(tendon: Tendon, until: float = float("inf")) -> float:
    """Of any jack, in the pulls up to an age."""
    later = (jacking_stress(tendon, pull) for pull in tendon.restressing if pull.age <= until)
    return max(jacking_stress(tendon), second_jacking_stress(tendon), *later)
