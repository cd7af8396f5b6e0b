"""The general method of the PCI Committee on Prestress Losses (1975), as eq. 22 of Tadros, Ghali and Dilger gives it.

The loss is the sum over intervals of CR + SH + RET, each from the stresses at the start of its interval. The
committee's own figures could not be checked against its report.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from losses.codes.aci.aci_318 import ACI_318, modulus_inputs
from losses.codes.pci1975 import UNCONFIRMED
from losses.codes.pci1975.equations import CR, INTERVAL_ENDS, RELAXATION_DIVISORS, RET, SH
from losses.codes.pci1975.model import TabulatedLosses
from losses.document.member import Document
from losses.errors import refusal
from losses.methods.common import relaxation
from losses.methods.common.given_back import on_each_section, prestress_given_back
from losses.methods.common.sliding import as_felt_by
from losses.methods.method import DEFLECTION_INPUTS, Method
from losses.methods.options import Options
from losses.response.outcome import Outcome, TendonLoss, after_transfer, final_stress
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import Prestress, prestress_of, tension_from
from losses.staging.schedule import Stage
from losses.staging.shortening import elastic_shortening
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AGE, NUMBER, STRESS
from losses.working.terms import ZERO, Choice, Symbol, Term, greatest, total

EQ_22 = "Tadros et al. eq. 22"
PARTS = {"creep": "CR", "shrinkage": "SH", "relaxation": "RET"}
#: Intervals x tendons, each with its lines of working.
MAX_TENDON_INTERVALS = 2000
#: That times the stations, which sets the memory.
MAX_STATES = 4_000_000


@dataclass
class TendonState:
    """A tendon on its way through the intervals."""

    tendon: StressedTendon
    stressed: Symbol
    #: Pretensioned steel was jacked this long before transfer.
    in_bed: Term = ZERO
    #: The present stress, and the hours since jacking.
    stress: Term = ZERO
    hours: Term = ZERO
    transferred: Term = ZERO
    #: The ultimate losses, that by creep for a unit of concrete stress, and the divisor of relaxation.
    creep: Term = ZERO
    shrinkage: Term = ZERO
    divisor: Term = ZERO
    #: The multiple of the committee's relaxation that agrees with a given one.
    scale: Term | None = None
    lost: dict[str, list[Term]] = field(default_factory=lambda: {part: [] for part in PARTS})


class Pci1975Losses:
    def __init__(self, member: Member) -> None:
        self.member = member
        self.work = member.work
        self.concrete = member.concrete
        self.given = member.document.given
        self.tables = TabulatedLosses(member.concrete)
        self.creep_given = self.given.creep_coefficient is not None or self.given.specific_creep is not None
        self._loads: dict[int, list[Action]] = {}

    def run(self) -> Outcome:
        self._advise()
        steel = [self._before_transfer(tendon) for tendon in self.member.tendons]
        self.shortening = elastic_shortening(self.member, [each.stress for each in steel])
        self.work.heading("Creep and shrinkage with time")
        creep = self.member.creep_and_shrinkage.creep if self.creep_given else self.tables.ultimate_creep()
        shrinkage = (
            self.tables.ultimate_shrinkage()
            if self.given.shrinkage is None
            else self.member.creep_and_shrinkage.shrinkage
        )
        ages = self._ages()
        self.auc = [self.tables.auc(str(place), age) for place, age in enumerate(ages)]
        self.aus = [self.tables.aus(str(place), age) for place, age in enumerate(ages)]
        for each in steel:
            self._transfer(each, creep, shrinkage)
        for place in range(1, len(ages)):
            self._interval(place, ages[place - 1], ages[place], steel)
        return Outcome([self._total(each) for each in steel], shortening=self.shortening)

    def _advise(self) -> None:
        work = self.work
        given = self.given
        replaced = {"creep": self.creep_given, "shrinkage": given.shrinkage, "relaxation": given.relaxation}
        tabled = ", ".join(name for name, value in replaced.items() if value is None or value is False)
        cure = f" Check them against your copy, or give your own values for {tabled}." if tabled else ""
        used = "tables and constants" if tabled else "curves against time, which share out the given values,"
        work.warn("unconfirmed", f"The committee's {used} could not be checked against its 1975 report.{cure}")
        if any(tendon.input.steel.kind == "bar" for tendon in self.member.tendons) and given.relaxation is None:
            work.warn("outside-range", "PCI 1975 has no relaxation for bars. That of stress-relieved wire is used.")
        if self.member.document.rebar:
            work.warn("outside-range", "PCI 1975 counts no restraint of creep and shrinkage by mild steel.")
        work.assume(
            "Each interval takes the stresses at its start, the concrete's at the tendon's own level. Later loads "
            "change the creep from their ages on; their elastic gain is not counted. The losses ignore humidity."
        )

    def _ages(self) -> list[Symbol]:
        member = self.member
        first = self.concrete.transfer
        last = self.concrete.final
        events = [*INTERVAL_ENDS, *(event.age for event in (*member.schedule.stressings, *member.schedule.loadings))]
        ends = sorted({age for age in events if age is not None and first.value < age < last.value})
        most = min(MAX_TENDON_INTERVALS, MAX_STATES // len(member.grid)) // len(member.tendons)
        if len(ends) + 1 > most:
            found = f"The ages of loads and tendons make {len(ends) + 1} intervals, and this member allows {most}."
            raise refusal("tendons", f"{found} Let them share ages, or group the tendons.")
        inner = [
            self.work.lookup(f"t_e{place}", f"Age at the end of interval {place}", age, AGE, "Intervals")
            for place, age in enumerate(ends, 1)
        ]
        return [first, *inner, last]

    def _hours(self, name: str, title: str, days: Term) -> Symbol:
        hours = greatest(24 * days, 1)
        return self.work.formula(name, f"Hours from jacking to {title}", hours, NUMBER, "Definition")

    def _since_jacking(self, steel: TendonState, age: Symbol) -> Term:
        return age.bare("d") - steel.stressed.bare("d") + steel.in_bed

    def _before_transfer(self, tendon: StressedTendon) -> TendonState:
        member = self.member
        work = self.work
        tendon.heading("relaxation" if tendon.post_tensioned else "relaxation in the bed")
        steel = TendonState(tendon, member.stressing_age(tendon), stress=tendon.after_set)
        _ = tendon.yield_strength  # asking for it records it under this heading
        divisor = RELAXATION_DIVISORS[tendon.low_relaxation]
        steel.divisor = work.lookup("K_r", "Divisor of the relaxation", divisor, NUMBER, UNCONFIRMED)
        if not tendon.post_tensioned:
            steel.in_bed = relaxation.bed_time(member, tendon).bare("d")
            steel.hours = self._hours("h_0", "release", steel.in_bed)
            lost = RET(tendon.jacking, steel.tendon.yield_strength, steel.divisor, ZERO, steel.hours)
            lost = work.formula("RET_0", "Relaxation in the bed", lost, STRESS, UNCONFIRMED)
            steel.lost["relaxation"].append(lost)
            steel.stress = work.formula("f_pb", "Stress before release", tendon.jacking - lost, STRESS, "Definition")
        return steel

    def _transfer(self, steel: TendonState, creep: Term, shrinkage: Term) -> None:
        """The stress that the intervals start from, and the ultimate losses. Given values end at the final age."""
        member = self.member
        work = self.work
        tendon = steel.tendon
        tendon.heading("start of the intervals")
        steel.transferred = after_transfer(member, tendon, *steel.lost["relaxation"], self.shortening.losses[tendon])
        steel.stress = steel.transferred
        if (to_come := self.shortening.later[tendon]) is not ZERO:
            title = "Stress until the next tendons are stressed"
            steel.stress = work.formula("f_s0", title, steel.transferred + to_come, STRESS, "Definition")
        auc = self.auc[-1]
        aus = self.aus[-1] - self.aus[0]
        if self.creep_given:
            creep = creep * tendon.modulus / self.concrete.modulus / auc if auc.value else ZERO
        if self.given.shrinkage is not None:
            shrinkage = shrinkage * tendon.modulus / aus if aus.value else ZERO
            if self.given.shrinkage and not aus.value:
                work.warn("outside-range", "The given shrinkage is not used, since curing lasts to the final age.")
        title = "Creep loss for a unit of stress, at AUC = 1"
        how = "Given" if self.creep_given else UNCONFIRMED
        steel.creep = as_felt_by(tendon, work.formula("K_CR", title, creep, NUMBER, how), "factor of creep")
        title = "Shrinkage loss at AUS = 1"
        how = UNCONFIRMED if self.given.shrinkage is None else "Given"
        steel.shrinkage = as_felt_by(tendon, work.formula("K_SH", title, shrinkage, STRESS, how), "shrinkage loss")
        if (given := relaxation.given_relaxation(member, steel.transferred)) is not None:
            end = self._hours("h_f", "the final age", self._since_jacking(steel, self.concrete.final))
            if end.value > max(steel.hours.value, 1):
                tabled = RET(steel.transferred, steel.tendon.yield_strength, steel.divisor, steel.hours, end)
                scale = Choice(tabled.value > 0, given / tabled, 0)
                steel.scale = work.formula("K_RE", "Given relaxation over the committee's", scale, NUMBER, "Given")

    def _interval(self, place: int, start: Symbol, end: Symbol, steel: list[TendonState]) -> None:
        member = self.member
        title = f"interval {place}, {start.value:g} to {end.value:g} d"
        stage = member.schedule.at(start.value)
        acting = [steel[tendon.layout.index] for tendon in member.stressed_in(stage)]
        if not acting:
            return
        self.work.heading(title.capitalize(), member.prestressed)
        stresses = [(each.tendon, each.stress) for each in acting]
        alone = member.schedule.before_composite if stage.composite else stage
        prestress = prestress_of(member, f"i{place}", "at its start", stresses, alone)
        loads = self._loads_by(place, stage)
        loads += on_each_section(member, f"i{place}", prestress_given_back(member, stresses, alone, stage))
        for each in acting:
            each.tendon.heading(title)
            self._step(place, each, self._concrete_stress(place, each.tendon, prestress, loads), end)

    def _loads_by(self, place: int, stage: Stage) -> list[Action]:
        member = self.member
        loads = self.member.loads
        on = loads.superimposed(stage.loads)
        if len(on) == len(loads.permanent):
            self._loads[len(on)] = [loads.on_non_composite, loads.on_composite]
        elif len(on) not in self._loads:
            self._loads[len(on)] = [
                loads.sum(f"sd{letter}i{place}", f"the loads by then on the {name} section", actions)
                for letter, name, actions in (
                    ("", "non-composite", [action for action in on if not action.composite]),
                    ("c", "composite", [action for action in on if action.composite]),
                )
            ]
        all_stressed = len(stage.stressed) == len(member.tendons)
        rebar = self.shortening.rebar if all_stressed else self.shortening.rebar_at_transfer
        return [loads.self_weight, *self._loads[len(on)], rebar]

    def _concrete_stress(self, place: int, tendon: StressedTendon, prestress: Prestress, loads: list[Action]) -> Term:
        member = self.member
        title = "Concrete stress at the tendon"
        non_composite = [action for action in loads if not action.composite]
        force = prestress.axial + total(a.axial for a in non_composite)
        moment = total(a.moment for a in non_composite)
        stress = force / member.section.area - (prestress.moment + moment) * tendon.e / member.section.inertia
        stress -= tension_from(member, tendon.e, *(action for action in loads if action.composite))
        stress = self.work.formula(f"f_c{place}", title, stress, STRESS, "Elastic section")
        if tendon.unbonded:
            return tendon.averaged(f"f_cm{place}", "Its mean along the tendon", stress)
        return stress

    def _step(self, place: int, steel: TendonState, concrete: Term, end: Symbol) -> None:
        hours = self._hours(f"h_{place}", "its end", self._since_jacking(steel, end))
        relaxed = RET(steel.stress, steel.tendon.yield_strength, steel.divisor, steel.hours, hours)
        losses = {
            "creep": CR(steel.creep, self.auc[place], self.auc[place - 1], concrete),
            "shrinkage": SH(steel.shrinkage, self.aus[place], self.aus[place - 1]),
            "relaxation": relaxed if steel.scale is None else steel.scale * relaxed,
        }
        stress = steel.stress
        for part, loss in losses.items():
            lost = self.work.formula(f"{PARTS[part]}_{place}", part.capitalize(), loss, STRESS, UNCONFIRMED)
            steel.lost[part].append(lost)
            stress -= lost
        if end is not self.concrete.final:
            if (shortened := self.shortening.by_age[steel.tendon].get(end.value)) is not None:
                title = "Elastic loss from the tendons stressed at its end"
                stress -= self.work.numeric(f"ES_{place}", title, shortened, STRESS, "Compatibility")
            steel.stress = self.work.formula(f"f_s{place}", "Steel stress at its end", stress, STRESS, EQ_22)
        steel.hours = hours

    def _total(self, steel: TendonState) -> TendonLoss:
        steel.tendon.heading("total loss")
        parts = {"elastic_shortening": self.shortening.losses[steel.tendon]}
        for part, losses in steel.lost.items():
            parts[part] = self.work.formula(PARTS[part], f"Loss by {part}", total(losses), STRESS, EQ_22)
        in_bed = ZERO if steel.tendon.post_tensioned else steel.lost["relaxation"][0]
        return final_stress(self.member, steel.tendon, steel.transferred, parts, in_bed)


def required_inputs(document: Document, options: Options) -> Iterator[str]:
    yield from ("ages.curing_ends", "ages.transfer", "ages.final")
    given = document.given
    if given.shrinkage is None or (given.creep_coefficient is None and given.specific_creep is None):
        yield "section.volume_to_surface"
    if not document.concrete.gives("modulus"):
        yield from modulus_inputs(document)


METHOD = Method(
    name="pci-1975",
    title="PCI 1975, step by step",
    source="PCI Committee on Prestress Losses, PCI Journal, July-August 1975 (its tables are unconfirmed)",
    summary="Creep, shrinkage and relaxation interval by interval, from the committee's tables or your own values.",
    belongs_to="aci-318",
    run=lambda member, options: Pci1975Losses(member).run(),
    code=lambda options: ACI_318,
    uses={
        *DEFLECTION_INPUTS,
        *(f"given.{name}" for name in ("creep_coefficient", "specific_creep", "shrinkage", "relaxation")),
        *("deck", "rebar", "tendons.bed_time"),
    },
    required_inputs=required_inputs,
)
