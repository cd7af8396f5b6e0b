"""EN 1992-1-1:2004 5.10.2, 5.10.3, 5.10.9 and 7.1 to 7.3.1: the limits of stress, and decompression."""

from collections.abc import Iterator
from dataclasses import dataclass

from losses.codes.en1992 import CODE
from losses.codes.en1992 import concrete as equations
from losses.codes.en1992.maturity import mean_strength
from losses.codes.limits import (
    Combination,
    ConcreteLimit,
    Decompression,
    LimitConditions,
    Limits,
    PrestressFactors,
    SteelStage,
)
from losses.codes.national_annex import RECOMMENDED, RECOMMENDED_K3, NationalValues
from losses.materials.concrete import ConcreteProperties
from losses.materials.rule import Rule
from losses.materials.strength import ConcreteAtAge
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER, STRESS
from losses.working.record import Working
from losses.working.terms import Operand, Symbol, Term, least

#: 5.10.9: r_inf and r_sup, by whether the tendon is post-tensioned and bonded.
PRESTRESS_FACTORS = {True: (0.90, 1.10), False: (0.95, 1.05)}
#: Table 7.1N: the combination under which decompression is checked. X0 and XC1 have none.
DECOMPRESSION: dict[str, Combination] = {
    **dict.fromkeys(("XC2", "XC3", "XC4"), "quasi-permanent"),
    **dict.fromkeys(("XD1", "XD2", "XD3", "XS1", "XS2", "XS3"), "frequent"),
}
#: 7.3.1(5): in mm, how far within compressed concrete a bonded tendon or its duct must lie.
DECOMPRESSION_DISTANCE = 25.0
DEFAULT_EXPOSURE = "XC3"


def sigma_p_max(k_1: Term, k_2: Term, f_pk: Term, f_p01k: Term) -> Term:
    """Eq. 5.41: the greatest stress at the jack."""
    return least(k_1 * f_pk, k_2 * f_p01k)


def sigma_c_max(f_ck_t: Term, k_6: Operand = 0.6) -> Term:
    """Eq. 5.42: the greatest compression of the concrete at transfer."""
    return k_6 * f_ck_t


def sigma_pm0(k_7: Term, k_8: Term, f_pk: Term, f_p01k: Term) -> Term:
    """Eq. 5.43: the greatest stress in the tendon just after anchoring or transfer."""
    return least(k_7 * f_pk, k_8 * f_p01k)


@dataclass(frozen=True)
class En1992Limits(Limits):
    national: NationalValues = RECOMMENDED
    #: None if it is not given.
    exposure: str | None = None

    check_code = "en-1992"

    @property
    def title(self) -> str:
        return f"{CODE}:2004"

    def steel(self, stage: SteelStage, tendon: StressedTendon, work: Working) -> Rule | None:
        national = self.national
        if stage == "jack" and national.k3:
            k_3 = _share(work, "k_3", "yield strength", national.k3, RECOMMENDED_K3, "5.10.2.1")
            return Rule(k_3 * tendon.yield_strength, f"{CODE} 5.10.2.1")
        if stage == "jack":
            k_1 = _share(work, "k_1", "tensile strength", national.k1, RECOMMENDED.k1, "eq. 5.41")
            k_2 = _share(work, "k_2", "yield strength", national.k2, RECOMMENDED.k2, "eq. 5.41")
            return Rule(sigma_p_max(k_1, k_2, tendon.strength, tendon.yield_strength), f"{CODE} eq. 5.41")
        if stage == ("seated" if tendon.post_tensioned else "transfer"):
            k_7 = _share(work, "k_7", "tensile strength", national.k7, RECOMMENDED.k7, "eq. 5.43")
            k_8 = _share(work, "k_8", "yield strength", national.k8, RECOMMENDED.k8, "eq. 5.43")
            return Rule(sigma_pm0(k_7, k_8, tendon.strength, tendon.yield_strength), f"{CODE} eq. 5.43")
        if stage == "final":
            k_5 = _share(work, "k_5", "tensile strength", national.k5_service, RECOMMENDED.k5_service, "7.2(5)")
            return Rule(k_5 * tendon.strength, f"{CODE} 7.2(5)")
        return None

    def concrete(self, limit: ConcreteLimit, concrete: ConcreteAtAge, conditions: LimitConditions) -> Rule:
        work = concrete.work
        national = self.national
        match limit:
            case "transfer_compression":
                raised = national.k6 != RECOMMENDED.k6 and set(conditions.systems) == {"pretensioned"}
                if not raised:
                    return Rule(sigma_c_max(concrete.strength), f"{CODE} eq. 5.42")
                k_6 = _share(work, "k_6", "fck(t)", national.k6, RECOMMENDED.k6, "eq. 5.42")
                return Rule(sigma_c_max(concrete.strength, k_6), f"{CODE} 5.10.2.2")
            case "permanent_compression":
                k_2 = _share(work, "k_2s", "cylinder strength", national.k2_service, RECOMMENDED.k2_service, "7.2(3)")
                return Rule(k_2 * concrete.strength, f"{CODE} 7.2(3)")
            case "service_compression":
                k_1 = _share(work, "k_1s", "cylinder strength", national.k1_service, RECOMMENDED.k1_service, "7.2(2)")
                return Rule(k_1 * concrete.strength, f"{CODE} 7.2(2)")
            case "transfer_tension" | "service_tension":
                return Rule(_f_ctm_t(concrete), f"{CODE} 7.1(2)")

    def prestress_factors(self, tendon: StressedTendon) -> PrestressFactors:
        r_inf, r_sup = PRESTRESS_FACTORS[tendon.system == "bonded"]
        return PrestressFactors(self.national.r_inf or r_inf, self.national.r_sup or r_sup, f"{CODE} 5.10.9")

    def decompression(self) -> Decompression | None:
        combination = DECOMPRESSION.get(self.exposure or DEFAULT_EXPOSURE)
        return Decompression(combination, DECOMPRESSION_DISTANCE, f"{CODE} table 7.1N") if combination else None

    def state_choices(self, conditions: LimitConditions, work: Working) -> None:
        if self.national == RECOMMENDED:
            work.default(f"The limits and factors are those that {CODE} recommends, with no National Annex.")
        if self.exposure is None and set(conditions.systems) != {"unbonded"}:
            checked = "so decompression is checked under the quasi-permanent loads"
            work.default(f"The exposure class is not given, and is taken as {DEFAULT_EXPOSURE}, {checked}.")
        if self.national.k3:
            work.assume("Overstressing is allowed, since the force in the jack is measured to within 5 %.")
        work.assume(
            "Every check of the concrete takes the upper or the lower value of the prestress, whichever is worse. "
            "The tables of stresses, and the checks of the tendons, take its mean."
        )

    def not_covered(self, conditions: LimitConditions) -> Iterator[tuple[str, str]]:
        if conditions.lightweight:
            yield "the tension of lightweight concrete", "since the limit is that of normal-weight concrete"

    def not_made(self, conditions: LimitConditions) -> Iterator[str]:
        yield (
            "Crack widths (table 7.1N) and the stress in mild steel (7.2(5)): the concrete's tension is held to its "
            "tensile strength instead."
        )
        yield "The least strength at stressing (5.10.2.2(3)): it is that of the system's technical approval."
        if set(conditions.systems) == {"unbonded"}:
            yield "Decompression (table 7.1N): the code does not ask for it where all tendons are unbonded."
        elif not self.decompression():
            yield f"Decompression (table 7.1N): the code does not ask for it in exposure class {self.exposure}."


def tensile_strength(concrete: ConcreteProperties) -> Rule:
    """Table 3.1: fctm at 28 days."""
    if concrete.strength.value <= 50 + 1e-9:
        f_ctm = equations.f_ctm_to_C50(concrete.strength)
    else:
        f_ctm = equations.f_ctm_above_C50(mean_strength(concrete))
    return Rule(f_ctm, f"{CODE} table 3.1 for fctm, second-hand")


def _f_ctm_t(concrete: ConcreteAtAge) -> Term:
    """Before 28 days the tensile strength grows as the mean compressive strength does."""
    properties = concrete.properties
    rule = tensile_strength(properties)
    f_ctm = properties.formula("f_ctm", "Mean tensile strength", rule.term, STRESS, rule.clause)
    if concrete.strength.value >= properties.strength.value:
        return f_ctm
    return equations.f_cm(concrete.strength) / equations.f_cm(properties.strength) * f_ctm


def _share(work: Working, name: str, of: str, value: float, recommended: float, clause: str) -> Symbol:
    """Record a nationally determined value."""
    if value == recommended:
        return work.lookup(name, f"Share of the {of}", value, NUMBER, f"{CODE} {clause}")
    return work.given(name, f"Share of the {of}", value, note=f"In place of the {recommended:g} of {CODE} {clause}.")
