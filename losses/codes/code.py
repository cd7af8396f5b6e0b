"""What every design code offers: the properties of a concrete, and the limits to which a member is checked."""

from dataclasses import dataclass
from typing import ClassVar

from losses.codes.limits import Limits
from losses.codes.national_annex import NationalValues
from losses.document.member import Document
from losses.materials.concrete import ConcreteCode, ConcreteProperties
from losses.result.types import CheckCode
from losses.working.terms import Symbol, Term


@dataclass(frozen=True)
class CheckChoices:
    """What the engineer has chosen for the checks. Each code reads its own."""

    document: Document
    national: NationalValues
    severe_corrosion: bool


class Code(ConcreteCode):
    title: str
    modulus_needs_weight = False
    #: The code of its `limits`.
    check_code: ClassVar[CheckCode]

    def limits(self, choices: CheckChoices) -> Limits:
        raise NotImplementedError

    def strength_growth(self, concrete: ConcreteProperties, age: Symbol) -> Term:
        """A curve along which the strength grows with age. Only its shape matters."""
        return self.strength_gain(concrete, age).term
