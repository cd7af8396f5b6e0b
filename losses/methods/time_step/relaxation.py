"""The choice of a law of relaxation."""

from typing import Literal

from losses.codes.en1992.relaxation import FINAL_HOURS, En1992Relaxation
from losses.codes.magura import MaguraRelaxation
from losses.document.fields import field
from losses.materials.laws import RelaxationLaw
from losses.methods.common.relaxation_fields import relaxation_class_field, rho_1000_field
from losses.methods.options import Options
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon

_EN = {"relaxation": ["en-1992"]}


class RelaxationOptions(Options):
    relaxation: Literal["magura", "en-1992", "none"] = field(
        "Relaxation",
        "The steel's law at constant length. Under a changing stress it continues from the equivalent time.",
        default="magura",
        labels={"magura": "Magura, Sozen and Siess", "en-1992": "EN 1992-1-1", "none": "None"},
    )
    relaxation_class: int | None = relaxation_class_field(when=_EN)
    rho_1000: float | None = rho_1000_field(when=_EN)


def law_of(member: Member, tendon: StressedTendon, options: RelaxationOptions) -> RelaxationLaw | None:
    work = member.work
    if options.relaxation == "none":
        work.assume("The steel does not relax.")
        return None
    work.assume("Under a changing stress, relaxation continues from the equivalent time (EN 1992-1-1 Annex D).")
    if options.relaxation == "magura":
        return MaguraRelaxation(tendon)
    if 24 * (member.concrete.final.value - member.concrete.transfer.value) > FINAL_HOURS:
        final = f"EN 1992-1-1 takes the relaxation at {FINAL_HOURS:,} hours (57 years) as final"
        work.assume(f"{final}. Its law is followed beyond that, to the final age.")
    return En1992Relaxation(tendon, options.relaxation_class, options.rho_1000)
