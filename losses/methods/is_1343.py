"""IS 1343, Code of Practice for Prestressed Concrete, editions of 1980 and 2012: the losses, each by itself, added.

The procedure is that of lecture notes on the 1980 edition. The standard was not at hand: each line says how its value
is known, and `given` values replace creep, shrinkage and relaxation. For normal-weight concrete of grade M40 or more
if pretensioned and M30 if post-tensioned, under a sustained stress of up to a third of the cube strength.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import Literal

from losses.codes.is1343 import LECTURE, UNCONFIRMED_2012
from losses.codes.is1343 import prestress as equations
from losses.codes.is1343.code import IS_1343
from losses.document.fields import field
from losses.document.member import Document
from losses.materials.concrete import CYLINDER_TO_CUBE
from losses.methods.common.given_back import on_each_section, prestress_given_back
from losses.methods.common.relaxation import given_relaxation
from losses.methods.common.sliding import as_felt_by
from losses.methods.method import DEFLECTION_INPUTS, Method
from losses.methods.options import Options, j_field
from losses.response.outcome import Outcome, TendonLoss, after_transfer, final_stress
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import Prestress, compression_from, prestress_of, tension_from
from losses.staging.successive import successive_shortening
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER, POSITION, STRENGTH, STRESS
from losses.working.curves import Curve
from losses.working.terms import Symbol, Term, Unit

RELAXATION_TABLE = "The table of relaxation in IS 1343"
#: A final age below this, in days, is too early for values that hold at the end of life.
LONG_TERM = 1825


class Is1343Options(Options):
    edition: Literal[1980, 2012] = field(
        "Edition",
        "That of 1980 has fixed creep and shrinkage. That of 2012 finds them from humidity, size and ages.",
        default=2012,
        labels={1980: "IS 1343:1980", 2012: "IS 1343:2012"},
    )
    j: float | None = j_field()


class Is1343Losses:
    def __init__(self, member: Member, options: Is1343Options) -> None:
        self.member = member
        self.options = options
        self.work = member.work
        self.concrete = member.concrete
        self.given = member.document.given
        self.title = member.code.title
        self.pretensioned = [tendon for tendon in member.tendons if not tendon.post_tensioned]

    def run(self) -> Outcome:
        member = self.member
        work = self.work
        self._advise()
        work.heading("Creep and shrinkage")
        creep = {tendon: member.creep_and_shrinkage.creep_from(member.age_of(tendon)) for tendon in member.tendons}
        # Asking for these records them here, and not under the first tendon's heading.
        _ = member.creep_and_shrinkage.shrinkage, self.concrete.modulus
        work.heading("Prestress before the losses", member.prestressed)
        _ = self.initial, self.pretensioned and self.released, self.given_back
        shortening = successive_shortening(member, LECTURE, self._at_release, self.options.j)
        losses = [self._tendon(tendon, shortening.losses[tendon], creep[tendon]) for tendon in member.tendons]
        return Outcome(losses, shortening=shortening)

    @cached_property
    def initial(self) -> Prestress:
        stresses = [(tendon, tendon.after_set) for tendon in self.member.tendons]
        return prestress_of(self.member, "i", "before elastic shortening", stresses)

    @cached_property
    def given_back(self) -> list[Action]:
        stresses = [(tendon, tendon.after_set) for tendon in self.member.tendons]
        return on_each_section(self.member, "", prestress_given_back(self.member, stresses))

    @cached_property
    def released(self) -> Prestress:
        if len(self.pretensioned) == len(self.member.tendons):
            return self.initial
        return prestress_of(
            self.member, "ir", "of the pretensioned steel", [(t, t.after_set) for t in self.pretensioned]
        )

    def _at_release(self, tendon: StressedTendon) -> Symbol:
        member = self.member
        stress = compression_from(member, self.released, tendon.e) - tension_from(
            member, tendon.e, member.loads.self_weight
        )
        return self.work.formula("f_cr0", "Concrete stress at the tendon at release", stress, STRESS, LECTURE)

    def _tendon(self, tendon: StressedTendon, elastic: Term, phi: Symbol) -> TendonLoss:
        tendon.heading("losses")
        work = self.work
        transferred = after_transfer(self.member, tendon, elastic)
        ratio = work.formula(
            "n", "Modular ratio at 28 days", tendon.modulus / self.concrete.modulus, NUMBER, "Definition"
        )
        phi = as_felt_by(tendon, phi, "creep coefficient")
        creep = equations.creep_loss(phi, ratio, self._sustained_stress(tendon))
        creep = work.formula("Delta_f_pCR", "Loss by creep", creep, STRESS, LECTURE)
        strain = as_felt_by(tendon, self._shrinkage(tendon), "shrinkage strain")
        shrinkage = equations.shrinkage_loss(strain, tendon.modulus)
        parts = {
            "elastic_shortening": elastic,
            "creep": creep,
            "shrinkage": work.formula("Delta_f_pSH", "Loss by shrinkage", shrinkage, STRESS, LECTURE),
            "relaxation": self._relaxation(tendon),
        }
        return final_stress(self.member, tendon, transferred, parts)

    def _sustained_stress(self, tendon: StressedTendon) -> Symbol:
        member = self.member
        work = self.work
        loads = self.member.loads
        permanent = loads.self_weight, loads.on_non_composite, loads.on_composite, *self.given_back
        tension = tension_from(member, tendon.e, *permanent)
        stress = compression_from(member, self.initial, tendon.e) - tension
        sustained = work.formula("f_c", "Concrete stress at the tendon under permanent load", stress, STRESS, LECTURE)
        if not tendon.unbonded and member.along(sustained)[tendon.present].min() < 0:
            work.assume("Where the concrete at a tendon is in tension under permanent load, creep is a gain.")
        station = member.grid.peak(sustained.value, tendon.present)
        if self._grade and member.along(sustained)[station] > self._grade / 3:
            work.warn(
                "outside-range",
                f"The concrete at {tendon.name} carries {work.show(member.along(sustained)[station], STRESS)} at "
                f"x = {work.show(member.grid.x[station], POSITION)}, over a third of its cube strength. "
                "Creep then grows faster than the stress, and is underestimated.",
            )
        if tendon.unbonded:
            return tendon.averaged("f_cpm", "Its mean along the tendon", sustained)
        return sustained

    def _shrinkage(self, tendon: StressedTendon) -> Symbol:
        member = self.member
        age = self.member.age_of(tendon)
        model = self.concrete.model
        if self.given.shrinkage is not None:
            if age is not None:
                self.work.assume("The given shrinkage counts in full for tendons that are stressed after transfer.")
            return member.creep_and_shrinkage.shrinkage
        if age is None and not (self.pretensioned and tendon.post_tensioned):
            return member.creep_and_shrinkage.shrinkage
        strain = model.final_shrinkage(member.stressing_age(tendon), pretensioned=False)
        title = "Shrinkage strain from its stressing"
        return self.work.formula("epsilon_sh1", title, strain, NUMBER, model.shrinkage_reference)

    def _relaxation(self, tendon: StressedTendon) -> Symbol:
        work = self.work
        name = "Delta_f_pRE"
        title = "Loss by relaxation"
        if (given := given_relaxation(self.member, tendon.after_set, name)) is not None:
            return given
        ratio = work.formula("r", "Initial stress ratio", tendon.after_set / tendon.strength, NUMBER, "Definition")
        if self.options.edition == 1980:
            reference = "IS 1343:1980 table 4, second-hand"
            if tendon.low_relaxation:
                cure = "Give the maker's value as the relaxation."
                work.warn("outside-range", f"{self.title} has no relaxation for low-relaxation steel. {cure}")
            table = Curve(
                reference, "r", equations.RELAXATION_1980, extend=True, open_below=True, subject=RELAXATION_TABLE
            )
            loss = table.read(work, "k_RE", "Relaxation at 1000 hours, in MPa", ratio) * Unit("MPa")
            return work.formula(name, title, loss, STRESS, reference, "The value at 1000 hours is taken as final.")
        table = Curve(
            UNCONFIRMED_2012,
            "r",
            equations.RELAXATION_2012[tendon.low_relaxation],
            extend=True,
            open_below=True,
            subject=RELAXATION_TABLE,
        )
        steel = "low" if tendon.low_relaxation else "normal"
        percent = table.read(work, "rho_1000", f"Relaxation at 1000 hours, in percent, {steel} relaxation", ratio)
        note = "The final value is three times that at 1000 hours."
        loss = equations.relaxation_loss_2012(percent, tendon.after_set)
        return work.formula(name, title, loss, STRESS, UNCONFIRMED_2012, note)

    @cached_property
    def _grade(self) -> float:
        """The cube strength; zero if no strength is given."""
        typed = self.concrete.input
        return typed.cube_strength or (typed.strength or 0) / CYLINDER_TO_CUBE

    def _advise(self) -> None:
        work = self.work
        given = self.given
        old = self.options.edition == 1980
        work.assume("Each loss is found by itself, at the tendon's own level, from the stress after friction and set.")
        work.assume("Creep takes the coefficient for the tendon's age at stressing, for the permanent loads too.")
        if not self.options.gives("edition"):
            work.default("The edition of IS 1343 is that of 2012, the default.")
        wanted = {
            "creep": given.creep_coefficient is None and given.specific_creep is None,
            "shrinkage": given.shrinkage is None,
            "relaxation": given.relaxation is None,
        }
        if taken := [part for part, from_code in wanted.items() if from_code]:
            work.warn(
                "unconfirmed",
                f"The values of {self.title} for {_listed(taken)} could not be checked against the standard. "
                "Check them against your copy; overrides replace them.",
            )
        final = self.member.document.ages.final
        fixed = [part for part in taken if old or part == "relaxation"]
        if fixed and final is not None and final < LONG_TERM:
            work.warn("outside-range", f"{self.title} gives {_listed(fixed)} at the end of life, not at {final:g} d.")
        system = "pretensioned" if self.pretensioned else "post-tensioned"
        if 0 < self._grade < equations.MIN_GRADE[system] - 1e-6:
            asked = f"{self.title} asks for grade M{equations.MIN_GRADE[system]} in {system} work (unconfirmed)"
            work.warn("outside-range", f"{asked}. The cube strength is {work.show(self._grade, STRENGTH)}.")
        if self.concrete.input.kind != "normal":
            cure = "Give the moduli, the creep and the shrinkage of this concrete."
            work.warn("outside-range", f"The values of {self.title} are for normal-weight concrete. {cure}")


def _listed(words: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))


def required_inputs(document: Document, options: Is1343Options) -> Iterator[str]:
    given = document.given
    creep = not (given.gives("creep_coefficient") or given.gives("specific_creep"))
    shrinkage = not given.gives("shrinkage")
    if not document.concrete.gives("modulus"):
        yield "concrete.strength"
    if creep or shrinkage:
        yield "ages.transfer"
        if options.edition == 2012:
            yield from ("concrete.strength", "humidity", "section.volume_to_surface", "ages.final")
    if shrinkage and options.edition == 2012:
        yield "ages.curing_ends"


METHOD = Method(
    name="is-1343",
    title="IS 1343",
    source="Indian Standard Code of Practice for Prestressed Concrete, known from lecture notes and summaries",
    summary="The Indian code: each loss by itself, at each tendon's own level, and added.",
    belongs_to="is-1343",
    run=lambda member, options: Is1343Losses(member, options).run(),
    code=lambda options: IS_1343[options.edition],
    options=Is1343Options,
    variants="edition",
    uses={
        *DEFLECTION_INPUTS,
        "deck",
        "given.creep_coefficient",
        "given.specific_creep",
        "given.shrinkage",
        "given.relaxation",
    },
    required_inputs=required_inputs,
)
