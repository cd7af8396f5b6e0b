"""One concrete in its surroundings. A property goes on the sheet when it is first used, so only used ones appear."""

from functools import cached_property

import numpy as np

from losses.arrays import Values
from losses.document.concrete import Concrete
from losses.document.member import Document
from losses.geometry.section_changes import StationShapes
from losses.materials.laws import CreepAndShrinkageLaw
from losses.materials.rule import Rule
from losses.required_inputs import Missing, needed
from losses.units import kinds
from losses.units.kinds import Kind
from losses.working.record import Working
from losses.working.terms import Operand, Operation, Symbol, Term, greatest, least

CYLINDER_TO_CUBE = 0.8
#: The age in days to which a strength and a modulus refer.
STANDARD_AGE = 28.0


def _is_multiple_of(term: Term, symbol: Symbol) -> bool:
    return isinstance(term, Operation) and term.sign == "*" and symbol in (term.left, term.right)


class ConcreteCode:
    """What a design code must say of a concrete, for the properties that are not given."""

    def modulus(self, concrete: "ConcreteProperties") -> Rule:
        raise NotImplementedError

    def modulus_at_transfer(self, concrete: "ConcreteProperties") -> Rule:
        raise NotImplementedError

    def strength_gain(self, concrete: "ConcreteProperties", age: Symbol) -> Rule:
        """The strength at an age, as a fraction of that at 28 days."""
        raise NotImplementedError

    def rupture(self, concrete: "ConcreteProperties") -> Rule:
        raise NotImplementedError

    def model(self, concrete: "ConcreteProperties") -> CreepAndShrinkageLaw:
        """The creep and shrinkage, for whatever the method itself does not give."""
        raise NotImplementedError


class ConcreteProperties:
    """The member's concrete. A property that cannot be had raises `Missing`."""

    is_deck = False
    #: Its path in the document.
    path = "concrete"
    #: What ends its symbols, and what ends its titles.
    suffix = ""
    whose = ""

    def __init__(
        self, work: Working, code: ConcreteCode, document: Document, shape: StationShapes, typed: Concrete
    ) -> None:
        self.work = work
        self.code = code
        self.document = document
        self.shape = shape
        self.input = typed

    def given(self, name: str, title: str, value: Values, kind: Kind = kinds.NUMBER, note: str = "") -> Symbol:
        return self.work.given(self.name(name), title + self.whose, value, kind, note)

    def formula(self, name: str, title: str, of: Operand, kind: Kind, reference: str, note: str = "") -> Symbol:
        return self.work.formula(self.name(name), title + self.whose, of, kind, reference, note)

    def lookup(self, name: str, title: str, value: Values, kind: Kind, reference: str, note: str = "") -> Symbol:
        return self.work.lookup(self.name(name), title + self.whose, value, kind, reference, note)

    def name(self, name: str) -> str:
        """The symbol of one of its properties."""
        return name + ("_" if self.suffix and "_" not in name else "") + self.suffix

    def _default(self, name: str, title: str, rule: Rule, kind: Kind) -> Symbol:
        symbol = self.formula(name, title, rule.term, kind, rule.clause)
        taken = self.work.show(symbol.value, kind)
        self.work.default(f"{title}{self.whose} is not given, and is taken as {taken}.")
        return symbol

    def _converted(self, name: str, title: str, of: Operand) -> Symbol:
        self.work.default(f"The cylinder strength is taken as {CYLINDER_TO_CUBE} of the cube strength.")
        return self.formula(name, title, of, kinds.STRENGTH, "Usual ratio")

    @cached_property
    def strength(self) -> Symbol:
        title = "Cylinder strength at 28 days"
        if self.input.strength is None and self.input.cube_strength is not None:
            return self._converted("fprime_c", title, CYLINDER_TO_CUBE * self.cube_strength)
        value = needed(self.input.strength, f"{self.path}.strength", "the concrete's strength")
        return self.given("fprime_c", title, value, kinds.STRENGTH)

    @cached_property
    def cube_strength(self) -> Symbol:
        title = "Cube strength at 28 days"
        if self.input.cube_strength is None:
            return self._converted("f_cu", title, self.strength / CYLINDER_TO_CUBE)
        return self.given("f_cu", title, self.input.cube_strength, kinds.STRENGTH)

    @cached_property
    def strength_at_transfer(self) -> Symbol:
        title = "Cylinder strength at transfer"
        if self.input.strength_at_transfer is None:
            return self._default("fprime_ci", title, self._at_transfer(self.strength), kinds.STRENGTH)
        if self.input.strength is None and self.input.cube_strength is not None:
            return self._converted("fprime_ci", title, CYLINDER_TO_CUBE * self.cube_strength_at_transfer)
        return self.given("fprime_ci", title, self.input.strength_at_transfer, kinds.STRENGTH)

    @cached_property
    def cube_strength_at_transfer(self) -> Symbol:
        title = "Cube strength at transfer"
        if self.input.strength_at_transfer is None:
            return self._default("f_cui", title, self._at_transfer(self.cube_strength), kinds.STRENGTH)
        if self.input.strength is None and self.input.cube_strength is not None:
            return self.given("f_cui", title, self.input.strength_at_transfer, kinds.STRENGTH)
        return self._converted("f_cui", title, self.strength_at_transfer / CYLINDER_TO_CUBE)

    def _at_transfer(self, strength: Symbol) -> Rule:
        if not self.document.ages.transfer:
            raise Missing(f"{self.path}.strength_at_transfer", "the strength at transfer")
        gain = self.code.strength_gain(self, self.transfer)
        return gain._replace(term=least(gain.term, 1) * strength)

    @cached_property
    def unit_weight(self) -> Symbol:
        value = needed(self.input.unit_weight, f"{self.path}.unit_weight", "the concrete's unit weight")
        return self.given("w_c", "Unit weight", value, kinds.UNIT_WEIGHT)

    @cached_property
    def unit_weight_for_modulus(self) -> Symbol:
        """That of the plain concrete, which a code's modulus and its factor for light weight read."""
        if self.input.unit_weight_for_modulus is None:
            return self.unit_weight
        title = "Unit weight for the modulus"
        return self.given("w_cE", title, self.input.unit_weight_for_modulus, kinds.UNIT_WEIGHT)

    @property
    def first_loaded(self) -> float | None:
        """Its age in days when it is first loaded, if that is known. Asking for it writes no line."""
        return self.document.ages.transfer

    @property
    def _loaded_by_28_days(self) -> bool:
        return (self.first_loaded or 0) <= STANDARD_AGE

    @cached_property
    def modulus(self) -> Symbol:
        """A default is never less than a modulus that is typed for an earlier age."""
        title = "Concrete modulus at 28 days"
        if self.input.modulus is not None:
            return self.given("E_c", title, self.input.modulus, kinds.STRESS)
        rule = self.code.modulus(self)
        if self._loaded_by_28_days and rule.term.value < (self.input.modulus_at_transfer or 0):
            by_code = self.formula("E_c0", "The code's modulus at 28 days", rule.term, kinds.STRESS, rule.clause)
            rule = Rule(greatest(by_code, self.modulus_at_transfer), "No less than at transfer")
        return self._default("E_c", title, rule, kinds.STRESS)

    @cached_property
    def modulus_at_transfer(self) -> Symbol:
        """A default follows a typed modulus at 28 days, and up to that age does not exceed it."""
        title = "Concrete modulus at transfer"
        if self.input.modulus_at_transfer is not None:
            return self.given("E_ci", title, self.input.modulus_at_transfer, kinds.STRESS)
        rule = self.code.modulus_at_transfer(self)
        if self.input.modulus is not None:
            rule = self._scaled_to_typed_modulus(rule)
            if self._loaded_by_28_days and rule.term.value > self.modulus.value:
                rule = rule._replace(term=least(rule.term, self.modulus))
        return self._default("E_ci", title, rule, kinds.STRESS)

    def _scaled_to_typed_modulus(self, at_transfer: Rule) -> Rule:
        """The typed modulus times the ratio of the code's two moduli. Some codes give the rule in that form."""
        if _is_multiple_of(at_transfer.term, self.modulus) or not (self.input.strength or self.input.cube_strength):
            return at_transfer
        at_28_days = self.code.modulus(self)
        early = self.formula(
            "E_ci0", "The code's modulus at transfer", at_transfer.term, kinds.STRESS, at_transfer.clause
        )
        late = self.formula("E_c0", "The code's modulus at 28 days", at_28_days.term, kinds.STRESS, at_28_days.clause)
        return Rule(self.modulus * early / late, "Scaled from the typed modulus")

    @cached_property
    def rupture(self) -> Symbol:
        title = "Modulus of rupture"
        if self.input.modulus_of_rupture is None:
            rule = self.code.rupture(self)
            return self.formula("f_r", title, rule.term, kinds.STRESS, rule.clause)
        return self.given("f_r", title, self.input.modulus_of_rupture, kinds.STRESS)

    @cached_property
    def curing(self) -> str:
        if not self.input.gives("curing"):
            self.work.default(f"The curing{self.whose} is moist, the default.")
        return self.input.curing

    @cached_property
    def cement_class(self) -> str:
        if not self.input.gives("cement_class"):
            self.work.default(f"The cement class{self.whose} is N, the default.")
        return self.input.cement_class

    @cached_property
    def humidity(self) -> Symbol:
        value = needed(self.document.humidity, "humidity", "the humidity")
        return self.work.given("RH", "Mean relative humidity, in percent", value)

    @cached_property
    def volume_to_surface(self) -> Symbol:
        """One value a station where the section changes. So then are the creep and shrinkage that follow from it."""
        work = self.work
        title = "Volume over drying surface"
        typed = self.shape.typed_volume_to_surface
        if typed is not None and np.ptp(typed) == 0:
            return self.given("VS", title, float(np.max(typed)), kinds.LENGTH)
        if typed is not None:
            note = "As typed for each section, and interpolated between them."
            if self.shape.perimeter is not None:
                note += " A section with none has its area over its perimeter."
            return work.numeric("VS", title, typed, kinds.LENGTH, "Changes of section", note=note)
        perimeter = needed(self.shape.perimeter, "section.volume_to_surface", "the volume-to-surface ratio")
        area = work.numeric("A_g", "Gross area", self.shape.gross.area, kinds.AREA, "Outline")
        drying = work.numeric("u", "Drying perimeter", perimeter, kinds.LENGTH, "Outline")
        if self.shape.has_voids:
            work.default("Volume / surface is not given. The voids are taken to dry like the outer faces.")
        return self.formula("VS", title, area / drying, kinds.LENGTH, "Definition")

    @cached_property
    def curing_ends(self) -> Symbol:
        value = needed(self.document.ages.curing_ends, "ages.curing_ends", "the age at which curing ends")
        return self.given("t_s", "Age at the end of curing", value, kinds.AGE)

    @cached_property
    def transfer(self) -> Symbol:
        value = needed(self.document.ages.transfer, "ages.transfer", "the age at transfer")
        return self.given("t_0", "Age at transfer", value, kinds.AGE)

    @cached_property
    def final(self) -> Symbol:
        value = needed(self.document.ages.final, "ages.final", "the final age")
        return self.given("t_f", "Final age", value, kinds.AGE)

    @cached_property
    def model(self) -> CreepAndShrinkageLaw:
        return self.code.model(self)
