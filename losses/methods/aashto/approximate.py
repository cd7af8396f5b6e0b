"""Article 5.9.3.3: the approximate estimate, for standard precast pretensioned members of normal-weight concrete."""

from collections.abc import Iterator
from dataclasses import replace

from losses.codes.aashto import SOURCE, clause, prestress
from losses.codes.aashto.code import check_strength
from losses.codes.aashto.concrete import KSI
from losses.document.member import Document
from losses.methods.aashto import temporary
from losses.methods.aashto.equivalent_tendon import LOSS_NAMES, EquivalentTendon
from losses.methods.aashto.options import COVERS, USES, AashtoOptions, code_of
from losses.methods.aashto.transfer import Transfer
from losses.methods.method import Method
from losses.response.before_deck import StressBeforeDeck
from losses.response.outcome import AtDeck, Outcome, TendonLoss
from losses.response.timing import Timing
from losses.staging.member import Member
from losses.units.kinds import NUMBER, STRESS
from losses.working.terms import ZERO, Term

ARTICLE = clause("5.9.3.3")


def run(member: Member, options: AashtoOptions) -> Outcome:
    work = member.work
    concrete = member.concrete
    steel = EquivalentTendon(member)
    _check_range(member)
    transfer = Transfer(member, options.bed_relaxation)
    cut = temporary.TemporaryTendons(member, transfer)
    steel.heading("Long-term loss")
    gamma_h = work.formula("gamma_h", "Factor for humidity", prestress.gamma_h(concrete.humidity), NUMBER, ARTICLE)
    gamma_st = prestress.gamma_st(concrete.strength_at_transfer.bare("ksi"))
    gamma_st = work.formula("gamma_st", "Factor for strength", gamma_st, NUMBER, ARTICLE)
    f_pi = steel.mean("f_pi", "Stress of all the steel before transfer", transfer.before.__getitem__)
    creep = prestress.approximate_creep(f_pi, member.steel_area, member.section.area, gamma_h, gamma_st)
    creep = work.formula("Delta_f_pCR", "Loss by creep", creep, STRESS, ARTICLE)
    shrinkage = prestress.approximate_shrinkage(gamma_h, gamma_st)
    shrinkage = work.formula("Delta_f_pSR", "Loss by shrinkage", shrinkage, STRESS, ARTICLE)
    gains = steel.gains(options.elastic_gains, transfer)
    losses = []
    around_deck: list[tuple[Term, Term]] = []
    estimate = None
    timing = Timing(member)
    if member.deck and (options.elastic_gains or cut.tendons):
        estimate = StressBeforeDeck(member, member.deck, timing)
    for tendon in member.tendons:
        if tendon.temporary:
            losses.append(cut.losses[tendon])
            around_deck.append((ZERO, ZERO))
            continue
        tendon.heading("losses")
        low = tendon.low_relaxation
        transfer.after(tendon)
        note = "For low-relaxation strand." if low else "For stress-relieved strand."
        parts: dict[str, Term] = {
            "creep": steel.share(tendon, "Delta_f_pCR", "Loss by creep", creep),
            "shrinkage": shrinkage,
            "relaxation": work.lookup(
                "Delta_f_pR", "Loss by relaxation", prestress.DELTA_F_PR[low] * KSI.value, STRESS, ARTICLE, note
            ),
        }
        long_term = parts["creep"] + shrinkage + parts["relaxation"]
        work.formula("Delta_f_pLT", "Long-term loss", long_term, STRESS, ARTICLE)
        parts |= cut.effect_on(tendon)
        if options.elastic_gains:
            parts["elastic_gain"] = steel.share(
                tendon, "Delta_f_pEG", "Elastic gain", gains.non_composite + gains.composite
            )
        losses.append(transfer.with_later(tendon, parts))
        if estimate:
            around_deck.append(steel.around_deck(tendon, _before_deck(estimate, losses[-1]), gains, "Estimate"))
    at_deck = AtDeck([before for before, _ in around_deck], [after for _, after in around_deck]) if estimate else None
    return Outcome(losses, LOSS_NAMES, transfer.shortening, at_deck=at_deck, timing=timing)


def _before_deck(estimate: StressBeforeDeck, loss: TendonLoss) -> Term:
    """The loss by cutting is over by then, so it takes no share of the time."""
    cutting = loss.parts.get("cutting", ZERO)
    return estimate.stress(replace(loss, final=loss.final + cutting)) - cutting


def _check_range(member: Member) -> None:
    def outside(what: str) -> None:
        member.work.warn("outside-range", f"The approximate estimate of AASHTO LRFD {what}. Use the refined one.")

    temporary.refuse_what_is_not_covered(member)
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


def required_inputs(document: Document, options: AashtoOptions) -> Iterator[str]:
    yield "humidity"
    yield from temporary.required_inputs(document)
    if options.bed_relaxation and any(not t.post_tensioned and t.bed_time is None for t in document.tendons):
        yield "ages.transfer"
    if not document.ages.transfer:
        yield "concrete.strength_at_transfer"


METHOD = Method(
    name="aashto-approximate",
    title="AASHTO LRFD approximate",
    source=f"{SOURCE}, articles 5.9.3.2 and 5.9.3.3",
    summary="One equation for the long-term loss of a standard pretensioned bridge girder.",
    belongs_to="aashto",
    run=run,
    code=code_of,
    options=AashtoOptions,
    uses=USES,
    covers=COVERS,
    required_inputs=required_inputs,
)
