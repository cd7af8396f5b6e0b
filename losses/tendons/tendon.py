"""A tendon with its stresses before transfer, and its elongation."""

from losses.arrays import Values
from losses.geometry.tendons import Layout
from losses.result.types import End
from losses.structure.cross_section import CrossSection
from losses.structure.grid import Grid
from losses.tendons import elongation, friction
from losses.tendons.jacking import JackingResult
from losses.tendons.placed_tendon import PlacedTendon
from losses.units import kinds
from losses.working.record import IN_APPENDIX, Working
from losses.working.terms import ZERO, Symbol, Term


class StressedTendon(PlacedTendon):
    """`jacked` is the solved jacking of a post-tensioned tendon, and None for a pretensioned one."""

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
        self.elongation: dict[End, Term] = {"left": ZERO, "right": ZERO}
        self.elongation_from_datum = dict(self.elongation)
        #: The stresses after friction and after anchor set.
        self.after_friction = self.after_set = self.jacking
        #: The losses by friction and by anchor set.
        self.friction: Term = ZERO
        self.anchor_set: Term = ZERO
        if jacked:
            self._post_tension(jacked)
        else:
            self.heading("extension in the bed", IN_APPENDIX)
            self.elongation["left"], self.elongation_from_datum["left"] = elongation.in_the_bed(self)
            self.heading("stressing")

    def _post_tension(self, jacked: JackingResult) -> None:
        #: The friction exponent from each jack, in the order of jacking.
        self.exponents: dict[End, Symbol] = friction.exponents(self)
        self.after_friction = self.after_set = friction.after_friction(self, self.exponents)
        lost = self.jacking - self.after_friction
        self.friction = self.work.formula("Delta_f_pF", "Loss by friction", lost, kinds.STRESS, "Definition")
        for end in self.exponents:
            self.elongation[end], self.elongation_from_datum[end] = elongation.at_jack(self, jacked, end)
        if self.input.anchor_set:
            self.after_set = friction.after_set(self, self.exponents, self.after_friction, jacked, self.uniform_set)
            lost = self.after_friction - self.after_set
            self.anchor_set = self.work.formula("Delta_f_pA", "Loss by anchor set", lost, kinds.STRESS, "Definition")
