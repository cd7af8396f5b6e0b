"""EN 1992-1-1:2004: strengths, moduli and stress limits."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from losses.codes.code import Code, ConcreteStage, Rule, SteelStage
from losses.materials import maturity
from losses.materials.concrete import ConcreteProperties
from losses.materials.deck_concrete import DeckConcrete
from losses.materials.en_1992 import CODE, En1992Model
from losses.materials.heat_curing import Cycle
from losses.materials.maturity import MaturingModel
from losses.materials.model import Model, aged
from losses.needs import Missing
from losses.units.kinds import NUMBER, STRESS
from losses.working.record import Working
from losses.working.terms import Symbol, Term, Unit, least, ln, term

if TYPE_CHECKING:
    from losses.staging.member import Member
    from losses.tendons.tendon import StressedTendon

Aggregate = Literal["quartzite", "limestone", "sandstone", "basalt"]
#: The factor on the modulus.
AGGREGATES = {"quartzite": 1.0, "limestone": 0.9, "sandstone": 0.7, "basalt": 1.2}
MPA = Unit("MPa")
#: A derived strength below this, in MPa, is no basis for a stress limit.
WEAKEST = 3.0


@dataclass(frozen=True)
class NationalValues:
    """Shares of a strength that a National Annex may set. These are the recommended ones."""

    #: Of fpk and of fp0.1k: at the jack (k1, k2), and after transfer (k7, k8).
    jacking: tuple[float, float] = (0.8, 0.9)
    initial: tuple[float, float] = (0.75, 0.85)
    #: Of fck(t), for pretensioned members. It may be raised to k6 = 0.7 on tests or experience.
    pretensioned_transfer: float = 0.6
    #: 7.2: of fck under the characteristic (k1) and quasi-permanent (k2) loads, and of fpk in service (k5).
    characteristic: float = 0.6
    quasi_permanent: float = 0.45
    tendon_in_service: float = 0.75
    #: k3, of fp0.1k. It replaces the limit at the jack, where overstressing is allowed.
    overstress: float | None = None


RECOMMENDED = NationalValues()


def _share(work: Working, name: str, of: str, value: float, recommended: float, clause: str) -> Symbol:
    """A nationally determined value, on the sheet."""
    if value == recommended:
        return work.lookup(name, f"Share of the {of}", value, NUMBER, f"{CODE} {clause}", "The recommended value.")
    return work.given(name, f"Share of the {of}", value, note=f"In place of the {recommended:g} of {CODE} {clause}.")


@dataclass(frozen=True)
class En1992(Code):
    aggregate: Aggregate = "quartzite"
    national: NationalValues = RECOMMENDED
    #: As `MaturingModel` takes them.
    temperature: float | None = None
    maturity: float | None = None
    cycle: Cycle = ()

    title = "EN 1992-1-1:2004"

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        value = 22000 * (maturity.mean_strength(concrete).bare("MPa") / 10) ** 0.3 * MPA
        return self.for_aggregate(concrete, value, f"{CODE} table 3.1", f"{CODE} 3.1.3")

    def warn_if_lightweight(self, concrete: ConcreteProperties) -> None:
        if concrete.input.kind != "normal":
            cure = f"It is too high for lightweight concrete: give the moduli{concrete.whose}"
            concrete.work.warn(
                "outside-range", f"The modulus of {self.title} is that of normal-weight concrete. {cure}."
            )

    def for_aggregate(self, concrete: ConcreteProperties, modulus: Term, clause: str, factor_clause: str) -> Rule:
        self.warn_if_lightweight(concrete)
        if (factor := AGGREGATES[self.aggregate]) != 1:
            modulus = (
                concrete.work.lookup("alpha_E", f"Factor for {self.aggregate}", factor, NUMBER, factor_clause) * modulus
            )
        return Rule(modulus, f"{clause}, {self.aggregate} aggregate")

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return Rule(self.mean_gain_at_transfer(concrete) ** 0.3 * concrete.modulus, f"{CODE} 3.1.3")

    def hardening(self, concrete: ConcreteProperties) -> float:
        return maturity.HARDENING[concrete.cement_class]

    def mean_gain_at_transfer(self, concrete: ConcreteProperties) -> Term:
        """fcm(t) / fcm: from the strength at transfer where that is given, or else from the age."""
        if concrete.input.gives("strength_at_transfer"):
            return (concrete.strength_at_transfer + maturity.MARGIN) / maturity.mean_strength(concrete)
        return self._gain(concrete, concrete.transfer)

    def _matured(self, concrete: ConcreteProperties, age: Symbol) -> Symbol:
        """Heat curing changes the member's age at transfer."""
        heated = (self.cycle or self.maturity) and not isinstance(concrete, DeckConcrete) and age is concrete.transfer
        return (concrete.model.matured or age) if heated and isinstance(concrete.model, MaturingModel) else age

    def _gain(self, concrete: ConcreteProperties, age: Symbol) -> Term:
        """beta_cc, which 10.3 limits to 1 after heat curing."""
        matured = self._matured(concrete, age)
        gain = maturity.gain(self.hardening(concrete), aged(matured))
        return gain if matured is age else least(gain, 1)

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        early = self._gain(concrete, age) * maturity.mean_strength(concrete) - maturity.MARGIN
        if early.value < WEAKEST:
            raise Missing(f"{concrete.path}.strength_at_transfer", "the strength at transfer")
        if self._matured(concrete, age).value <= 3:
            tests = f"{CODE} asks for tests of the strength at an age of 3 days or less"
            concrete.work.warn(
                "outside-range", f"{tests}. Its formula is used: give the strength at transfer{concrete.whose}."
            )
        return Rule(early / concrete.strength, f"{CODE} 3.1.2")

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        """The mean axial tensile strength, with no gain for a shallow section."""
        if concrete.strength.value <= 50 + 1e-9:
            value = 0.30 * concrete.strength.bare("MPa") ** (term(2) / 3)
        else:
            value = 2.12 * ln(1 + maturity.mean_strength(concrete).bare("MPa") / 10)
        return Rule(value * MPA, f"{CODE} table 3.1, second-hand")

    def model(self, concrete: ConcreteProperties) -> Model:
        return En1992Model(concrete, True, self.temperature, self.maturity, self.cycle)

    def steel_limit(self, stage: SteelStage, tendon: "StressedTendon") -> Rule | None:
        work, national = tendon.work, self.national

        def lesser(k: int, shares: tuple[float, float], usual: tuple[float, float], clause: str) -> Rule:
            first = _share(work, f"k_{k}", "tensile strength", shares[0], usual[0], clause)
            second = _share(work, f"k_{k + 1}", "yield strength", shares[1], usual[1], clause)
            return Rule(least(first * tendon.strength, second * tendon.yield_strength), f"{CODE} {clause}")

        if stage == "jack" and national.overstress:
            work.assume("Overstressing is allowed, since the force in the jack is measured to within 5 %.")
            share = _share(work, "k_3", "yield strength", national.overstress, 0.95, "5.10.2.1")
            return Rule(share * tendon.yield_strength, f"{CODE} 5.10.2.1")
        if stage == "jack":
            return lesser(1, national.jacking, RECOMMENDED.jacking, "eq. 5.41")
        if stage == ("seated" if tendon.post_tensioned else "transfer"):
            return lesser(7, national.initial, RECOMMENDED.initial, "eq. 5.43")
        if stage == "final":
            share = _share(
                work, "k_5", "tensile strength", national.tendon_in_service, RECOMMENDED.tendon_in_service, "7.2(5)"
            )
            return Rule(share * tendon.strength, f"{CODE} 7.2(5)")
        return None

    def concrete_limit(self, stage: ConcreteStage, member: "Member") -> Rule | None:
        concrete, work, national, usual = member.concrete, member.work, self.national, RECOMMENDED
        if national == usual:
            member.work.assume(f"Stress limits are those that {CODE} recommends, with no National Annex.")
        uncracked = f"{CODE} 7.1(2), uncracked"
        match stage:
            case "transfer_compression":
                raised = national.pretensioned_transfer
                if raised == usual.pretensioned_transfer or any(t.post_tensioned for t in member.tendons):
                    return Rule(0.6 * concrete.strength_at_transfer, f"{CODE} eq. 5.42")
                share = _share(work, "k_6", "fck(t)", raised, usual.pretensioned_transfer, "eq. 5.42")
                return Rule(share * concrete.strength_at_transfer, f"{CODE} 5.10.2.2")
            case "transfer_tension":
                return Rule(least(self.mean_gain_at_transfer(concrete), 1) * self._tensile(concrete), uncracked)
            case "permanent_compression":
                if any(load.psi2 for load in member.document.loads):
                    work.assume("The check under permanent load leaves out the sustained share of the live loads.")
                share = _share(
                    work, "k_2s", "cylinder strength", national.quasi_permanent, usual.quasi_permanent, "7.2(3)"
                )
                return Rule(share * concrete.strength, f"{CODE} 7.2(3)")
            case "service_compression":
                share = _share(
                    work, "k_1s", "cylinder strength", national.characteristic, usual.characteristic, "7.2(2)"
                )
                return Rule(share * concrete.strength, f"{CODE} 7.2(2)")
            case "service_tension":
                member.work.assume("Tension is held to the tensile strength. Decompression is not checked.")
                return Rule(self._tensile(concrete), uncracked)

    def _tensile(self, concrete: ConcreteProperties) -> Symbol:
        rule = self.rupture(concrete)
        return concrete.formula("f_ctm", "Mean tensile strength", rule.term, STRESS, rule.clause)
