"""What both estimates start from: each tendon's stress after any relaxation in the bed and elastic shortening."""

from functools import cached_property

from losses.methods.aashto.elastic import elastic_shortening
from losses.methods.common.given_back import on_each_section, prestress_given_back
from losses.methods.common.relaxation import in_bed
from losses.response.outcome import TendonLoss, after_transfer, final_stress
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import Prestress, compression_from, prestress_of, tension_from
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import STRESS
from losses.working.terms import ZERO, Symbol, Term


class Transfer:
    """The code dropped relaxation in the bed in 2005. Some owners still count it, by the earlier formula."""

    def __init__(self, member: Member, bed_relaxation: bool) -> None:
        self.member = member
        self.work = member.work
        self.in_bed: dict[StressedTendon, Term] = dict.fromkeys(member.tendons, ZERO)
        #: The stress of each tendon just before the concrete takes it.
        self.before: dict[StressedTendon, Symbol] = {tendon: tendon.after_set for tendon in member.tendons}
        self._after: dict[StressedTendon, Term] = {}
        strands = [tendon for tendon in member.tendons if not tendon.post_tensioned]
        if strands and bed_relaxation:
            self._relax(strands)
        elif strands:
            self._leave_relaxation_out(strands)
        self.shortening = elastic_shortening(member, self.before)

    def _relax(self, strands: list[StressedTendon]) -> None:
        work = self.work
        work.assume("Strands relax in the bed by Magura's law, as asked. AASHTO LRFD itself no longer counts that.")
        for tendon in strands:
            tendon.heading("in the bed")
            self.in_bed[tendon] = in_bed(self.member, tendon)
            left = tendon.jacking - self.in_bed[tendon]
            self.before[tendon] = work.formula("f_pb", "Stress before release", left, STRESS, "Definition")

    def _leave_relaxation_out(self, strands: list[StressedTendon]) -> None:
        self.work.assume("No relaxation is counted before transfer.")
        if any(tendon.input.bed_time is not None for tendon in strands):
            cure = "Turn on method.bed_relaxation, or remove it."
            self.work.warn("ignored-input", f"The time in the bed changes nothing, since nothing relaxes there. {cure}")

    def after(self, tendon: StressedTendon) -> Term:
        """A tendon's stress after transfer. Its line stands where it is first asked for."""
        if tendon not in self._after:
            lost = self.in_bed[tendon], self.shortening.losses[tendon]
            self._after[tendon] = after_transfer(self.member, tendon, *lost)
        return self._after[tendon]

    @cached_property
    def prestress(self) -> Prestress:
        """Of all tendons after transfer. It starts the heading of the concrete's stress at the steel."""
        member = self.member
        for tendon in member.tendons:
            tendon.heading("after transfer")
            self.after(tendon)
        self.work.heading("Concrete stress at the steel", member.prestressed)
        return prestress_of(member, "t", "after transfer", list(self._after.items()))

    def concrete_stress(self, e: Term) -> Term:
        """After transfer, at an eccentricity."""
        member = self.member
        compression = compression_from(member, self.prestress, e)
        return compression - tension_from(member, e, member.loads.self_weight, self.shortening.rebar_at_transfer)

    @cached_property
    def given_back(self) -> list[Action]:
        """What supports that leave give back of the prestress that stays. It is on no sheet."""
        staying = [tendon for tendon in self.member.tendons if not tendon.temporary]
        stresses = [(each, self.before[each] - self.shortening.losses[each]) for each in staying]
        return prestress_given_back(self.member, stresses)

    @cached_property
    def all_given_back(self) -> list[Action]:
        """The same, recorded as one action on each section."""
        return on_each_section(self.member, "", self.given_back)

    def with_later(self, tendon: StressedTendon, later: dict[str, Term]) -> TendonLoss:
        """Record a tendon's whole loss, from the parts that come after transfer."""
        parts = {"elastic_shortening": self.shortening.losses[tendon], **later}
        if self.in_bed[tendon] is not ZERO:
            whole = self.in_bed[tendon] + later["relaxation"]
            title = "Loss by relaxation, the bed included"
            parts["relaxation"] = self.work.formula("Delta_f_pRT", title, whole, STRESS, "Sum")
        return final_stress(self.member, tendon, self.after(tendon), parts, self.in_bed[tendon])
