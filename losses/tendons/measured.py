"""A measured elongation against the expected one, and the friction that would explain it."""

from dataclasses import dataclass

from losses.errors import InputError
from losses.geometry.tendons import Layout
from losses.result.types import ENDS
from losses.tendons.jacking import Jack, JackingResult
from losses.tendons.placed_tendon import TEXTBOOK_FIGURES
from losses.tendons.tendon import StressedTendon
from losses.units import kinds
from losses.working.record import IN_APPENDIX
from losses.working.terms import Symbol, Term, total

MAX_FRICTION_FACTOR = 20.0
#: How far one end may lie from its share of the sum: a share of that sum, and at least a length in mm.
SHARE_TOLERANCE = 0.10
LEAST_SHARE_TOLERANCE = 5.0


@dataclass(frozen=True)
class Explanation:
    friction_factor: float
    #: The least stress along the tendon with that friction, after seating.
    least_stress: float


@dataclass(frozen=True)
class ElongationCheck:
    deviation: float
    explanation: Explanation | None
    #: Before seating, if the stress fell in a straight line from a single jack.
    far_stress_linear: float | None


def compare(tendon: StressedTendon) -> ElongationCheck | None:
    work = tendon.work
    read = tendon.input.measured_elongation
    if read is None or not tendon.post_tensioned:
        return None
    tendon.heading("measured elongation")
    measured = work.given(
        "Delta_L_m", "Measured elongation, all ends", (read.left or 0) + (read.right or 0), kinds.LENGTH
    )
    deviation = measured / total(tendon.elongation_from_datum.values()) - 1
    deviation = work.formula("d_L", "Its deviation from the expected", deviation, kinds.NUMBER, "Definition")
    if len(tendon.layout.jacks) == 2 and read.left and read.right:
        _compare_ends(tendon, read.left, read.right)
    found = explain(tendon.layout, tendon.uniform_set, measured.value)
    if found is None:
        cure = "Check the reading, the datum, the steel's area and modulus, and the jack."
        work.warn("unexplained-elongation", f"No amount of friction explains the elongation of {tendon.name}. {cure}")
    else:
        work.numeric("k_f", "Multiple of the friction that explains it", found.friction_factor, kinds.NUMBER, "Solved")
        work.numeric("f_pmin", "Least stress after set with that friction", found.least_stress, kinds.STRESS, "Solved")
    return ElongationCheck(float(deviation.value), found, _far_stress_linear(tendon, measured))


def share_tolerance(both_ends: float) -> float:
    return max(SHARE_TOLERANCE * abs(both_ends), LEAST_SHARE_TOLERANCE)


def _compare_ends(tendon: StressedTendon, left: float, right: float) -> None:
    """The sum may be right although the ends are not, as when a duct is blocked."""
    expected = [float(tendon.elongation_from_datum[end].value) for end in ENDS]
    if abs(left - expected[0] * (left + right) / sum(expected)) > share_tolerance(left + right):
        read, wanted = (
            " and ".join(tendon.work.show(each, kinds.LENGTH) for each in pair) for pair in ((left, right), expected)
        )
        found = f"The ends of {tendon.name} do not share the elongation as expected: {read}, for {wanted}"
        tendon.work.warn("uneven-elongation", f"{found}. Check for a blocked duct, and the sequence of the jacks.")


def _far_stress_linear(tendon: StressedTendon, measured: Symbol) -> float | None:
    if len(tendon.layout.jacks) > 1:
        return None
    whole: Term = measured * tendon.jacking / (tendon.jacking - tendon.datum) if tendon.input.datum else measured
    stress = 2 * whole * tendon.modulus / tendon.length - tendon.jacking
    if not 0 < stress.value <= tendon.jacking.value:
        return None
    tendon.heading(TEXTBOOK_FIGURES, IN_APPENDIX)
    title = "Stress at the far end before seating, if it falls in a straight line"
    return float(tendon.work.formula("f_p2m", title, stress, kinds.STRESS, "Lin and Burns example 4-8").value)


def from_datum(jacked: JackingResult, modulus: float) -> float:
    """The elongation from the datum, both ends together."""
    return sum(end.drawn - end.drawn_at_datum for end in jacked.ends.values()) / modulus


def explain(layout: Layout, uniform_set: bool, measured: float) -> Explanation | None:
    """None if no multiple of the friction gives the measured elongation."""

    def trial(factor: float) -> tuple[float, float]:
        try:
            jacked = Jack(layout, uniform_set, factor).run()
        except InputError:  # so much friction that nothing is left
            return 0.0, 0.0
        return from_datum(jacked, layout.tendon.steel.modulus), float(jacked.after_set.min())

    low, high = 0.0, MAX_FRICTION_FACTOR
    if not trial(high)[0] < measured <= trial(low)[0]:
        return None
    for _ in range(32):
        middle = (low + high) / 2
        low, high = (middle, high) if trial(middle)[0] > measured else (low, middle)
    # A search that ends where the tendon goes slack has found that edge, not the measured elongation.
    return Explanation(low, trial(low)[1]) if trial(high)[0] else None
