"""EN 1992-1-1:2023 B.9: the relaxation of prestressing steel at constant length. Known from one public program."""

from losses.codes.en1992.relaxation import CLASSES, class_of
from losses.codes.en1992_2023 import clause
from losses.geometry.tendons import size_of
from losses.materials.laws import RelaxationLaw, tension_only
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import NUMBER
from losses.working.curves import Curve
from losses.working.terms import Symbol, Term

#: Table B.4: ρ1000 in percent, by the initial stress over the tensile strength.
TABLE_B_4 = {
    "wire and strand": {0.5: 0.0, 0.7: 2.5, 0.8: 4.5},
    "bars up to 15 mm": {0.5: 0.0, 0.7: 6.0},
    "bars over 15 mm": {0.5: 0.0, 0.7: 4.0},
}
SMALL_BAR = 15.0
#: The share of the tensile strength at which a certificate states the relaxation.
TESTED_AT = 0.7


def delta_sigma_pr(sigma_pi: Term, rho_1000: Term, t: Term) -> Term:
    """Eq. B.43: the loss after t hours, with ρ1000 in percent."""
    return sigma_pi * rho_1000 / 100 * (t / 1000) ** 0.16


class En2023Relaxation(RelaxationLaw):
    """A certificate's `rho_1000` scales the table. `steel_class` is that of 2004, whose class 3 stands for bars."""

    reference = clause("eq. B.43")

    def __init__(self, tendon: StressedTendon, steel_class: int | None = None, rho_1000: float | None = None) -> None:
        self.tendon = tendon
        work = tendon.work
        steel_class = steel_class or class_of(tendon)
        self.steel = _row(tendon, steel_class)
        self.table = Curve(
            clause("table B.4"),
            "σpi / fp",
            TABLE_B_4[self.steel],
            extend=True,
            open_below=True,
            subject=f"Table B.4 of EN 1992-1-1:2023 for {self.steel}",
        )
        self.tested: Symbol | None = None
        title = f"Relaxation at 1000 hours and {TESTED_AT} fp, in percent"
        if rho_1000 is not None:
            work.assume(f"The given relaxation at 1000 hours is that at {TESTED_AT} fp. Table B.4 is scaled to it.")
            self.tested = work.given("rho_1000", title, rho_1000)
        elif steel_class == 1:
            ordinary = CLASSES[1].rho_1000
            work.warn(
                "outside-range",
                "Table B.4 of EN 1992-1-1:2023 has the values of low-relaxation wire and strand. For other steel it is "
                f"scaled to the {ordinary:g} % of class 1 in 2004. Give the certificate's relaxation at 1000 h.",
            )
            self.tested = work.lookup("rho_1000", title, ordinary, NUMBER, "EN 1992-1-1 3.3.2")
        else:
            work.default(f"The relaxation at 1000 hours is not given, and is that of table B.4 for {self.steel}.")
        self._read: dict[Term, Term] = {}

    def loss(self, stress: Term, time: Symbol) -> Term:
        return delta_sigma_pr(tension_only(stress), self._rho_1000(stress), 24 * time.bare("d"))

    def _rho_1000(self, stress: Term) -> Term:
        """It is recorded once for each stress: in the bed, and after transfer."""
        if stress not in self._read:
            suffix = "b" if stress is self.tendon.jacking and not self.tendon.post_tensioned else "i"
            title = f"Relaxation at 1000 hours of {self.steel} at that stress, in percent"
            rho: Term = self.table.read(self.tendon.work, f"rho_{suffix}", title, stress / self.tendon.strength)
            if self.tested is not None:
                rho = rho * self.tested / self.table.rows[TESTED_AT]
            self._read[stress] = rho
        return self._read[stress]


def _row(tendon: StressedTendon, steel_class: int) -> str:
    if steel_class != 3:
        return "wire and strand"
    if size := size_of(tendon.input):
        return "bars over 15 mm" if size.diameter > SMALL_BAR + 1e-9 else "bars up to 15 mm"
    tendon.work.default("The bars' size is not given, so they relax like those up to 15 mm, which lose more.")
    return "bars up to 15 mm"
