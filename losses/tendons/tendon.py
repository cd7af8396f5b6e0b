"""A tendon with its stresses before transfer, and its elongation."""

from dataclasses import dataclass

from losses.arrays import Array, Values
from losses.geometry.tendons import Layout
from losses.result.types import End
from losses.structure.cross_section import CrossSection
from losses.structure.grid import Grid
from losses.tendons import elongation, friction
from losses.tendons.jacking import JackingResult
from losses.tendons.placed_tendon import PlacedTendon
from losses.units import kinds
from losses.working.record import IN_APPENDIX, Working
from losses.working.terms import ZERO, Symbol, Term, greatest


@dataclass(frozen=True)
class Pull:
    """One stressing of a post-tensioned tendon, from all its live ends."""

    #: None for transfer.
    age: float | None
    jacked: JackingResult
    #: At each jack, and the greater of them.
    jacks: dict[End, Symbol]
    jacking: Symbol
    friction: Term
    anchor_set: Term
    after_set: Symbol
    elongation: dict[End, Term]
    elongation_from_datum: dict[End, Term]


class StressedTendon(PlacedTendon):
    """`jacked` is the solved jacking of a post-tensioned tendon, and None for a pretensioned one.

    Its stresses and elongations are those of the first pull, until a method that follows it calls `pull_again`.
    """

    def __init__(
        self,
        work: Working,
        grid: Grid,
        section: CrossSection,
        soffit: Values,
        layout: Layout,
        jacked: JackingResult | None,
        uniform_set: bool,
    ) -> None:
        super().__init__(work, grid, section, soffit, layout)
        self.jacked = jacked
        self.uniform_set = uniform_set
        self.pulls: list[Pull] = []
        self.elongation: dict[End, Term] = {"left": ZERO, "right": ZERO}
        self.elongation_from_datum = dict(self.elongation)
        #: The stresses after friction and after anchor set.
        self.after_friction = self.after_set = self.jacking
        #: The losses by friction and by anchor set.
        self.friction: Term = ZERO
        self.anchor_set: Term = ZERO
        if jacked:
            jacks = self._first_jacks()
            #: The friction exponent from each jack, in the order of jacking.
            self.exponents: dict[End, Symbol] = friction.exponents(self)
            self._pull(self.input.age, jacked, jacks, ZERO)
        else:
            self.heading("extension in the bed", IN_APPENDIX)
            self.elongation["left"], self.elongation_from_datum["left"] = elongation.in_the_bed(self)
            self.heading("stressing")
        #: The stress at which it is first anchored.
        self.first_seated = self.after_set

    def pull_again(self, present: Array, jacked: JackingResult, how: str) -> None:
        """Record the next pull, which starts from the `present` stress."""
        typed = self.input.restressing[len(self.pulls) - 1]
        self.heading(f"stressing again at {typed.age:g} d")
        before = self.work.numeric("f_pb", "Stress just before this pull", present, kinds.STRESS, how)
        self.jacking = self._jacking("", "", typed.jacking_stress, typed.jacking_force)
        self.jacked = jacked
        self._pull(typed.age, jacked, dict.fromkeys(self.exponents, self.jacking), before)

    def _first_jacks(self) -> dict[End, Symbol]:
        """Where the second jack has a stress of its own, the losses count from the greater of the two."""
        jacks = dict.fromkeys(self.layout.jacks, self.jacking)
        stress, force = self.input.second_jacking_stress, self.input.second_jacking_force
        if stress is not None or force is not None:
            later = self.layout.jacks[1]
            jacks[later] = self._jacking("2", f" at the {later} end", stress, force)
            title = "The greater jacking stress, from which the losses count"
            self.jacking = self.work.formula("f_pjx", title, greatest(*jacks.values()), kinds.STRESS, "Definition")
        return jacks

    def _pull(self, age: float | None, jacked: JackingResult, jacks: dict[End, Symbol], present: Term) -> None:
        jacking = friction.Jacking(self, self.exponents, jacks, present)
        self.after_friction = self.after_set = jacking.after_friction()
        lost = self.jacking - self.after_friction
        self.friction = self.work.formula("Delta_f_pF", "Loss by friction", lost, kinds.STRESS, "Definition")
        self.elongation, self.elongation_from_datum = dict(self.elongation), dict(self.elongation_from_datum)
        for end, stress in jacks.items():
            slack = present is ZERO and (end == self.layout.jacks[0] or self.input.jacking == "both")
            drawn = elongation.at_jack(self, jacked, end, stress if slack else None)
            self.elongation[end], self.elongation_from_datum[end] = drawn
        if self.input.anchor_set:
            self.after_set = jacking.after_set(self.after_friction, jacked, self.uniform_set)
            lost = self.after_friction - self.after_set
            self.anchor_set = self.work.formula("Delta_f_pA", "Loss by anchor set", lost, kinds.STRESS, "Definition")
        losses = self.friction, self.anchor_set, self.after_set
        self.pulls.append(Pull(age, jacked, jacks, self.jacking, *losses, self.elongation, self.elongation_from_datum))
