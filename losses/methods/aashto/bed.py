"""Relaxation in the bed. The code dropped it in 2005, and some owners still count it by the earlier formula."""

from losses.methods.common.relaxation import in_bed
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import STRESS
from losses.working.terms import ZERO, Symbol, Term


class Bed:
    def __init__(self, member: Member, counted: bool) -> None:
        self.work = work = member.work
        self.loss: dict[StressedTendon, Term] = dict.fromkeys(member.tendons, ZERO)
        #: The stress of each tendon just before the concrete takes it.
        self.stress: dict[StressedTendon, Symbol] = {tendon: tendon.after_set for tendon in member.tendons}
        strands = [tendon for tendon in member.tendons if not tendon.post_tensioned]
        if not strands:
            return
        if not counted:
            work.assume("No relaxation is counted before transfer.")
            if any(tendon.input.bed_time is not None for tendon in strands):
                cure = "Turn on method.bed_relaxation, or remove it."
                work.warn("ignored-input", f"The time in the bed changes nothing, since nothing relaxes there. {cure}")
            return
        work.assume("Strands relax in the bed by Magura's law, as asked. AASHTO LRFD itself no longer counts that.")
        for tendon in strands:
            tendon.heading("in the bed")
            self.loss[tendon] = in_bed(member, tendon)
            left = tendon.jacking - self.loss[tendon]
            self.stress[tendon] = work.formula("f_pb", "Stress before release", left, STRESS, "Definition")

    def with_later(self, tendon: StressedTendon, relaxation: Term) -> Term:
        """A tendon's whole relaxation, from that after transfer."""
        if self.loss[tendon] is ZERO:
            return relaxation
        title = "Loss by relaxation, the bed included"
        return self.work.formula("Delta_f_pRT", title, self.loss[tendon] + relaxation, STRESS, "Sum")
