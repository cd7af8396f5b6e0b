"""T. Y. Lin's lump sum: a fixed percentage of the stress after friction and set, for average steel and concrete.

It knows nothing of the member, and serves for a first size only.
"""

from typing import NamedTuple

from losses.codes.aci.aci_318 import ACI_318
from losses.document import measures
from losses.document.fields import value
from losses.methods.method import DEFLECTION_INPUTS, Method
from losses.methods.options import Options
from losses.response.outcome import LOSS_NAMES, Outcome, TendonLoss, after_transfer, final_stress
from losses.staging.member import Member
from losses.staging.shortening import Shortening
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER, STRESS
from losses.units.quantities import Quantity
from losses.working.terms import Term, term

LIN = "Lin's percentages, second-hand"


class Percentage(NamedTuple):
    """One part of the loss: the letters of its symbol, and its percentage in each kind of member."""

    letters: str
    pretensioned: float
    post_tensioned: float


PERCENTAGES = {
    "elastic_shortening": Percentage("ES", 3, 1),
    "creep": Percentage("CR", 6, 5),
    "shrinkage": Percentage("SH", 7, 6),
    "relaxation": Percentage("RE", 2, 3),
}


class LumpSumOptions(Options):
    total: Quantity | None = value(
        measures.LOSS_OR_FRACTION,
        "Total loss",
        "Beyond friction and set: a stress, or a fraction of the stress after set. Left empty: Lin's 18 or 15 %.",
        typical="0.15 to 0.25",
    )


def run(member: Member, options: LumpSumOptions) -> Outcome:
    work = member.work
    work.assume("The lump sum covers elastic shortening, creep, shrinkage and relaxation. Friction and set are added.")
    if options.total is None:
        work.warn(
            "lump-sum",
            "Lin's percentages take no account of this member and can be unsafe: 18 % is 34 ksi (235 MPa) where the "
            "beams of Zia et al. lose 29 to 66 ksi (200 to 455 MPa). Confirm the design by another method.",
        )
    else:
        work.warn(
            "lump-sum",
            "The given total is not checked against this member, and can be unsafe. It is divided in the proportions "
            "of Lin's percentages, so its parts and the stress after transfer are nominal.",
        )
    if len(member.schedule.stressings) > 1:
        work.assume("Each tendon has its share for elastic shortening from its own stressing on.")
    losses = [_tendon(member, tendon, options.total) for tendon in member.tendons]
    shortening = Shortening.at_once({loss.tendon: loss.parts["elastic_shortening"] for loss in losses})
    return Outcome(losses, shortening=shortening)


def _tendon(member: Member, tendon: StressedTendon, given: Quantity | None) -> TendonLoss:
    work = member.work
    tendon.heading("losses")
    percentages = {
        part: row.post_tensioned if tendon.post_tensioned else row.pretensioned for part, row in PERCENTAGES.items()
    }
    whole: Term = tendon.after_set
    if given is not None and given.is_fraction:
        fraction = work.given("k_LS", "Lump sum, as a fraction of the stress after set", float(given), NUMBER)
        whole = work.formula("Delta_f_pLS", "Lump sum", fraction * whole, STRESS, "Definition")
    elif given is not None:
        whole = work.given("Delta_f_pLS", "Lump sum", float(given), STRESS)
    out_of = 100 if given is None else sum(percentages.values())
    parts: dict[str, Term] = {}
    for part, percent in percentages.items():
        name, title = f"Delta_f_p{PERCENTAGES[part].letters}", f"Loss by {LOSS_NAMES[part].lower()}"
        parts[part] = work.formula(name, title, term(percent) / out_of * whole, STRESS, LIN)
    return final_stress(member, tendon, after_transfer(member, tendon, parts["elastic_shortening"]), parts)


METHOD = Method(
    name="lump-sum",
    title="Lump sum (Lin)",
    source="T. Y. Lin's percentages for average conditions, as lecture notes on IS 1343 quote them",
    summary="18 % for pretensioning, 15 % for post-tensioning, or a total of your own. For a first size only.",
    run=run,
    code=lambda options: ACI_318,
    options=LumpSumOptions,
    uses={*DEFLECTION_INPUTS, "deck"},
)
