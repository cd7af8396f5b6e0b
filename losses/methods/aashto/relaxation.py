"""Article 5.9.3.4.2c: the relaxation of the first period, by the article's formula or the commentary's."""

from typing import Literal, NamedTuple, TypeAlias

from losses.codes.aashto import clause
from losses.codes.aashto import prestress as equations
from losses.materials.rule import Rule
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER
from losses.working.terms import Symbol, Term

RelaxationFormula: TypeAlias = Literal["article", "commentary"]


class CommentaryTerms(NamedTuple):
    """What the commentary's formula needs of the period: the age at its end, its two other losses, and Kid."""

    age: Symbol
    shrinkage: Term
    creep: Term
    restraint: Term


def relaxation(member: Member, tendon: StressedTendon, f_pt: Term, commentary: CommentaryTerms | None) -> Rule:
    """It records the divisor. `f_pt` is the stress after transfer."""
    reference = clause("C5.9.3.4.2c" if commentary else "5.9.3.4.2c")
    note = "For low-relaxation steel." if tendon.low_relaxation else "For steel of normal relaxation."
    divisor = equations.K_L["commentary" if commentary else "article"][tendon.low_relaxation]
    K_L = member.work.lookup("K_L", "Relaxation factor", divisor, NUMBER, reference, note)
    if not commentary:
        return Rule(equations.delta_f_pR1(f_pt, K_L, tendon.yield_strength), reference)
    age, shrinkage, creep, K_id = commentary
    t_i = member.concrete.transfer.bare("d")
    loss = equations.delta_f_pR1_commentary(
        f_pt, K_L, tendon.yield_strength, age.bare("d"), t_i, shrinkage, creep, K_id
    )
    return Rule(loss, reference)
