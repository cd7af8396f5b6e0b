"""The strengths, moduli and stress limits of EN 1992-1-1:2004, applied to a concrete and a tendon."""

from dataclasses import dataclass

from losses.codes.code import Code, ConcreteStage, LimitConditions, SteelStage
from losses.codes.en1992 import CODE, limits
from losses.codes.en1992 import concrete as equations
from losses.codes.en1992.heat_curing import Cycle
from losses.codes.en1992.limits import RECOMMENDED, RECOMMENDED_K3, NationalValues
from losses.codes.en1992.maturity import MaturingModel, mean_strength
from losses.codes.en1992.model import En1992Model
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model, age_in_days
from losses.materials.rule import Rule
from losses.required_inputs import Missing
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER, STRESS
from losses.working.record import Working
from losses.working.terms import Symbol, Term, least

#: A derived strength below this, in MPa, is no basis for a stress limit.
MIN_STRENGTH = 3.0


@dataclass(frozen=True)
class En1992(Code):
    aggregate: equations.Aggregate = "quartzite"
    national: NationalValues = RECOMMENDED
    #: As `MaturingModel` takes them.
    temperature: float | None = None
    maturity: float | None = None
    cycle: Cycle = ()

    title = "EN 1992-1-1:2004"

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        E_cm = equations.E_cm(mean_strength(concrete))
        return self.for_aggregate(concrete, E_cm, f"{CODE} table 3.1", f"{CODE} 3.1.3")

    def warn_if_lightweight(self, concrete: ConcreteProperties) -> None:
        if concrete.input.kind != "normal":
            concrete.work.warn(
                "outside-range",
                f"The modulus of {self.title} is that of normal-weight concrete. "
                f"It is too high for lightweight concrete: give the moduli{concrete.whose}.",
            )

    def for_aggregate(self, concrete: ConcreteProperties, modulus: Term, clause: str, factor_clause: str) -> Rule:
        self.warn_if_lightweight(concrete)
        if (factor := equations.AGGREGATE_FACTORS[self.aggregate]) != 1:
            alpha_E = concrete.work.lookup("alpha_E", f"Factor for {self.aggregate}", factor, NUMBER, factor_clause)
            modulus = alpha_E * modulus
        return Rule(modulus, f"{clause}, {self.aggregate} aggregate")

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return Rule(equations.beta_E(self.beta_cc_at_transfer(concrete)) * concrete.modulus, f"{CODE} 3.1.3")

    def cement_coefficient(self, concrete: ConcreteProperties) -> float:
        """s of eq. 3.2."""
        return equations.S[concrete.cement_class]

    def beta_cc_at_transfer(self, concrete: ConcreteProperties) -> Term:
        """fcm(t) / fcm: from the strength at transfer where that is given, or else from the age."""
        if concrete.input.gives("strength_at_transfer"):
            return equations.f_cm(concrete.strength_at_transfer) / mean_strength(concrete)
        return self._beta_cc(concrete, concrete.transfer)

    def _adjusted_age(self, concrete: ConcreteProperties, age: Symbol) -> Symbol:
        """Heat curing changes the member's age at transfer."""
        heated = (self.cycle or self.maturity) and not concrete.is_deck and age is concrete.transfer
        if heated and isinstance(concrete.model, MaturingModel):
            return concrete.model.t_0T or age
        return age

    def _beta_cc(self, concrete: ConcreteProperties, age: Symbol) -> Term:
        """Eq. 3.2, which 10.3 limits to 1 after heat curing."""
        t = self._adjusted_age(concrete, age)
        beta_cc = equations.beta_cc(self.cement_coefficient(concrete), age_in_days(t))
        return beta_cc if t is age else least(beta_cc, 1)

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        f_ck_t = equations.f_ck_t(self._beta_cc(concrete, age), mean_strength(concrete))
        if f_ck_t.value < MIN_STRENGTH:
            raise Missing(f"{concrete.path}.strength_at_transfer", "the strength at transfer")
        if self._adjusted_age(concrete, age).value <= 3:
            concrete.work.warn(
                "outside-range",
                f"{CODE} asks for tests of the strength at an age of 3 days or less. "
                f"Its formula is used: give the strength at transfer{concrete.whose}.",
            )
        return Rule(f_ck_t / concrete.strength, f"{CODE} 3.1.2")

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        """The mean axial tensile strength, with no gain for a shallow section."""
        if concrete.strength.value <= 50 + 1e-9:
            f_ctm = equations.f_ctm_to_C50(concrete.strength)
        else:
            f_ctm = equations.f_ctm_above_C50(mean_strength(concrete))
        return Rule(f_ctm, f"{CODE} table 3.1, second-hand")

    def model(self, concrete: ConcreteProperties) -> Model:
        return En1992Model(concrete, True, self.temperature, self.maturity, self.cycle)

    def steel_limit(self, stage: SteelStage, tendon: StressedTendon) -> Rule | None:
        work = tendon.work
        national = self.national
        if stage == "jack" and national.k3:
            work.assume("Overstressing is allowed, since the force in the jack is measured to within 5 %.")
            k_3 = _share(work, "k_3", "yield strength", national.k3, RECOMMENDED_K3, "5.10.2.1")
            return Rule(k_3 * tendon.yield_strength, f"{CODE} 5.10.2.1")
        if stage == "jack":
            k_1 = _share(work, "k_1", "tensile strength", national.k1, RECOMMENDED.k1, "eq. 5.41")
            k_2 = _share(work, "k_2", "yield strength", national.k2, RECOMMENDED.k2, "eq. 5.41")
            return Rule(limits.sigma_p_max(k_1, k_2, tendon.strength, tendon.yield_strength), f"{CODE} eq. 5.41")
        if stage == ("seated" if tendon.post_tensioned else "transfer"):
            k_7 = _share(work, "k_7", "tensile strength", national.k7, RECOMMENDED.k7, "eq. 5.43")
            k_8 = _share(work, "k_8", "yield strength", national.k8, RECOMMENDED.k8, "eq. 5.43")
            return Rule(limits.sigma_pm0(k_7, k_8, tendon.strength, tendon.yield_strength), f"{CODE} eq. 5.43")
        if stage == "final":
            k_5 = _share(work, "k_5", "tensile strength", national.k5_service, RECOMMENDED.k5_service, "7.2(5)")
            return Rule(k_5 * tendon.strength, f"{CODE} 7.2(5)")
        return None

    def concrete_limit(
        self, stage: ConcreteStage, concrete: ConcreteProperties, conditions: LimitConditions
    ) -> Rule | None:
        work = concrete.work
        national = self.national
        if national == RECOMMENDED:
            work.assume(f"Stress limits are those that {CODE} recommends, with no National Annex.")
        uncracked = f"{CODE} 7.1(2), uncracked"
        match stage:
            case "transfer_compression":
                if national.k6 == RECOMMENDED.k6 or set(conditions.systems) != {"pretensioned"}:
                    return Rule(limits.sigma_c_max(concrete.strength_at_transfer), f"{CODE} eq. 5.42")
                k_6 = _share(work, "k_6", "fck(t)", national.k6, RECOMMENDED.k6, "eq. 5.42")
                return Rule(limits.sigma_c_max(concrete.strength_at_transfer, k_6), f"{CODE} 5.10.2.2")
            case "transfer_tension":
                return Rule(least(self.beta_cc_at_transfer(concrete), 1) * self._f_ctm(concrete), uncracked)
            case "permanent_compression":
                if conditions.sustained_live_load:
                    work.assume("The check under permanent load leaves out the sustained share of the live loads.")
                k_2 = _share(work, "k_2s", "cylinder strength", national.k2_service, RECOMMENDED.k2_service, "7.2(3)")
                return Rule(k_2 * concrete.strength, f"{CODE} 7.2(3)")
            case "service_compression":
                k_1 = _share(work, "k_1s", "cylinder strength", national.k1_service, RECOMMENDED.k1_service, "7.2(2)")
                return Rule(k_1 * concrete.strength, f"{CODE} 7.2(2)")
            case "service_tension":
                work.assume("Tension is held to the tensile strength. Decompression is not checked.")
                return Rule(self._f_ctm(concrete), uncracked)

    def _f_ctm(self, concrete: ConcreteProperties) -> Symbol:
        rule = self.rupture(concrete)
        return concrete.formula("f_ctm", "Mean tensile strength", rule.term, STRESS, rule.clause)


def _share(work: Working, name: str, of: str, value: float, recommended: float, clause: str) -> Symbol:
    """Record a nationally determined value."""
    if value == recommended:
        return work.lookup(name, f"Share of the {of}", value, NUMBER, f"{CODE} {clause}", "The recommended value.")
    return work.given(name, f"Share of the {of}", value, note=f"In place of the {recommended:g} of {CODE} {clause}.")
