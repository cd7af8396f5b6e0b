"""The losses up to transfer: friction, anchor set, and elastic shortening by compatibility of strain."""

from losses.codes.aci.aci_318 import ACI_318
from losses.methods.method import Method
from losses.methods.options import Options
from losses.response.outcome import Outcome, after_transfer, final_stress
from losses.staging.member import Member
from losses.staging.shortening import elastic_shortening


def run(member: Member, options: Options) -> Outcome:
    member.work.warn(
        "immediate-only",
        "Creep, shrinkage and relaxation are not included, so the final force is higher than the member will keep. "
        "Choose another method for the member in service.",
    )
    shortening = elastic_shortening(member)
    tendons = []
    for tendon, lost in shortening.losses.items():
        tendon.heading("total loss")
        tendons.append(final_stress(member, tendon, after_transfer(member, tendon, lost), {"elastic_shortening": lost}))
    return Outcome(tendons, shortening=shortening, creeps=False)


METHOD = Method(
    name="immediate",
    title="Immediate losses only",
    source="Friction law, reverse friction and compatibility of strain",
    summary="Friction, anchor set and exact elastic shortening, with no loss over time. For stressing and transfer.",
    run=run,
    code=lambda options: ACI_318,
    uses={"rebar", "deck"},
    over_time=False,
)
