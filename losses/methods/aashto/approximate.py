"""Article 5.9.3.3: the approximate estimate, for standard precast pretensioned members of normal-weight concrete."""

from collections.abc import Iterator

from losses.codes.aashto import KSI, SOURCE, check_strength, clause
from losses.document.member import Document
from losses.methods.aashto.elastic import elastic_shortening
from losses.methods.aashto.options import AashtoOptions, code_of
from losses.methods.aashto.steel import LOSS_NAMES, Steel
from losses.methods.method import DEFLECTION_INPUTS, Method
from losses.methods.outcome import Outcome, after_transfer, final_stress
from losses.staging.member import Member
from losses.units.kinds import NUMBER, STRESS
from losses.working.terms import Term

ARTICLE = clause("5.9.3.3")
#: In ksi, by whether the steel is of low relaxation.
RELAXATION = {True: 2.4, False: 10.0}


def run(member: Member, options: AashtoOptions) -> Outcome:
    work, concrete, steel = member.work, member.concrete, Steel(member)
    _check_range(member)
    shortening = elastic_shortening(member)
    steel.heading("Long-term loss")
    humid = work.formula("gamma_h", "Factor for humidity", 1.7 - 0.01 * concrete.humidity, NUMBER, ARTICLE)
    strength = 5 / (1 + concrete.strength_at_transfer.bare("ksi"))
    strong = work.formula("gamma_st", "Factor for strength", strength, NUMBER, ARTICLE)
    before = steel.mean("f_pi", "Stress of all the steel before transfer", lambda tendon: tendon.after_set)
    creep = 10 * before * member.steel_area / member.section.area * humid * strong
    creep = work.formula("Delta_f_pCR", "Loss by creep", creep, STRESS, ARTICLE)
    shrinkage = work.formula("Delta_f_pSR", "Loss by shrinkage", 12 * humid * strong * KSI, STRESS, ARTICLE)
    on_bare, on_composite = steel.gains(options.elastic_gains)
    losses = []
    for tendon in member.tendons:
        tendon.heading("losses")
        elastic, low = shortening.losses[tendon], tendon.low_relaxation
        transferred = after_transfer(member, tendon, elastic)
        note = "For low-relaxation strand." if low else "For stress-relieved strand."
        parts: dict[str, Term] = {
            "elastic_shortening": elastic,
            "creep": steel.share(tendon, "Delta_f_pCR", "Loss by creep", creep),
            "shrinkage": shrinkage,
            "relaxation": work.lookup(
                "Delta_f_pR", "Loss by relaxation", RELAXATION[low] * KSI.value, STRESS, ARTICLE, note
            ),
        }
        lasting = parts["creep"] + shrinkage + parts["relaxation"]
        work.formula("Delta_f_pLT", "Long-term loss", lasting, STRESS, ARTICLE)
        if options.elastic_gains:
            parts["elastic_gain"] = steel.share(tendon, "Delta_f_pEG", "Elastic gain", on_bare + on_composite)
        losses.append(final_stress(member, tendon, transferred, parts))
    return Outcome(losses, LOSS_NAMES, shortening)


def _check_range(member: Member) -> None:
    def outside(what: str) -> None:
        member.work.warn("outside-range", f"The approximate estimate of AASHTO LRFD {what}. Use the refined one.")

    check_strength(member.concrete, "approximate", 10)
    member.work.assume("The approximate estimate is for average exposure and a usual schedule. No age enters it.")
    if any(tendon.post_tensioned for tendon in member.tendons):
        outside("is for pretensioned members. A post-tensioned tendon enters it with its stress after set")
    if member.concrete.input.kind != "normal":
        outside("is for normal-weight concrete")
    if not member.deck:
        outside("was fitted to girders with a composite deck, and may be low without one")
    if not all(tendon.input.steel.kind.endswith("strand") for tendon in member.tendons):
        outside("gives the relaxation of strand alone, which is taken for wire and bar too")


def needs(document: Document, options: AashtoOptions) -> Iterator[str]:
    yield "humidity"
    if not document.ages.transfer:
        yield "concrete.strength_at_transfer"


METHOD = Method(
    name="aashto-approximate",
    title="AASHTO LRFD approximate",
    source=f"{SOURCE}, articles 5.9.3.2 and 5.9.3.3",
    summary="One equation for the long-term loss of a standard pretensioned bridge girder.",
    run=run,
    code=code_of,
    options=AashtoOptions,
    uses={*DEFLECTION_INPUTS - {"concrete.cement_class"}, "deck"},
    needs=needs,
)
