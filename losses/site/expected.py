"""What one tendon should do under its jacks, with the steel that was delivered.

The gauge sets the force, so the force is that of the run: a larger area lowers the stress, and the elongation goes as
1 / (A E). The strand between anchorage and grips stretches too, and springs back when the jack is released.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from losses.errors import InputError, problem, refusal
from losses.geometry.tendons import Layout, jacking_stress, jacking_stresses, second_jacking_stress, steel_area
from losses.result.types import End
from losses.site.calibration import SiteJack
from losses.site.entries import MillCertificate, Setup
from losses.site.pulls import pull_again
from losses.site.types import CertifiedProperty
from losses.tendons.jacking import Jack, JackingResult, LiveEnd, datum_stress
from losses.units.kinds import FORCE
from losses.units.quantities import Quantity

#: A certificate further than this from the run's steel is a slip, or another steel.
MAX_CERTIFICATE_CHANGE = 0.15


@dataclass(frozen=True)
class ExpectedEnd:
    jack: SiteJack | None
    #: On the jack, which may hold one strand only.
    force: float
    datum_force: float
    #: The force at which the wedges come free, in a further pull.
    lift_off_force: float | None
    #: Of the tendon between its anchorages, from the datum.
    stretch: float
    in_jack: float
    anchor_set: float

    @property
    def before_seating(self) -> float:
        return self.stretch + self.in_jack

    @property
    def after_seating(self) -> float:
        return self.stretch - self.anchor_set

    @property
    def pressure(self) -> float | None:
        return self.jack.calibration.pressure(self.force) if self.jack else None

    @property
    def datum_pressure(self) -> float | None:
        return self.jack.calibration.pressure(self.datum_force) if self.jack and self.datum_force else None

    @property
    def lift_off_pressure(self) -> float | None:
        return self.jack.calibration.pressure(self.lift_off_force) if self.jack and self.lift_off_force else None


@dataclass(frozen=True, eq=False)
class ExpectedTendon:
    """One pull on a tendon."""

    #: With the certificate's steel.
    layout: Layout
    strands: int | None
    #: Of the whole tendon, at the end that is pulled harder.
    force: float
    datum_ratio: float
    #: The properties that a certificate gives.
    certified: list[CertifiedProperty]
    #: In the order of jacking.
    ends: dict[End, ExpectedEnd]
    #: Along the tendon, after seating.
    least_force: float
    #: The stress that it has lost since the pull before. None in the first pull.
    loss_before: float | None


def expect(
    layout: Layout,
    uniform_set: bool,
    setup: Setup,
    jacks: Mapping[End, SiteJack],
    losses: Sequence[float] = (),
    reel: MillCertificate | None = None,
) -> list[ExpectedTendon]:
    """One for each pull. `losses` are those between the pulls. Raises an InputError with the keys of the set-up."""
    strands = _strands(layout, setup)
    strand_area = (reel and reel.area) or setup.area
    tested_modulus = (reel and reel.modulus) or setup.modulus
    given: dict[CertifiedProperty, float | None] = {"area": strand_area, "modulus": tested_modulus}
    certified = [key for key, value in given.items() if value]
    area = strand_area * (strands or 1) if strand_area else steel_area(layout.tendon)
    modulus = tested_modulus or layout.tendon.steel.modulus
    datum = _datum(layout, setup)
    _require_same_steel(layout, area, modulus, strands)
    if strands is None and any(jack.calibration.single_strand for jack in jacks.values()):
        raise refusal("strands", "This jack pulls one strand at a time. Give the number of strands.")
    delivered = _delivered(layout, area, modulus, datum)
    try:
        solved = [Jack(delivered, uniform_set).run()]
        lift_offs: list[Mapping[End, float]] = [{}]
        for pull, loss in enumerate(losses, 1):
            lift_offs.append(_lift_off_stresses(delivered, uniform_set, pull, solved[-1], loss))
            solved.append(pull_again(delivered, uniform_set, pull, solved[-1], loss))
    except InputError as error:
        raise refusal("modulus", error.problems[0]["message"]) from None
    found = []
    for pull, (jacked, lift_off, lost) in enumerate(zip(solved, lift_offs, [None, *losses], strict=True)):
        stresses = jacking_stresses(delivered, pull)
        ends = {
            end: _end(delivered, strands, jacks.get(end), stresses[end], lift_off.get(end), drawn)
            for end, drawn in jacked.ends.items()
        }
        stress = max(stresses.values())
        ratio = datum_stress(delivered, stress) / stress
        least = float(jacked.after_set.min()) * area
        found.append(ExpectedTendon(delivered, strands, stress * area, ratio, certified, ends, least, lost))
    return found


def _end(
    layout: Layout, strands: int | None, jack: SiteJack | None, stress: float, lift_off: float | None, drawn: LiveEnd
) -> ExpectedEnd:
    tendon = layout.tendon
    modulus = tendon.steel.modulus
    pulled = steel_area(tendon) / (strands if strands and jack and jack.calibration.single_strand else 1)
    datum = datum_stress(layout, stress)
    return ExpectedEnd(
        jack,
        force=stress * pulled,
        datum_force=datum * pulled,
        lift_off_force=None if lift_off is None else lift_off * pulled,
        stretch=(drawn.drawn - drawn.drawn_at_datum) / modulus,
        in_jack=(jack.calibration.strand_length if jack else 0.0) * (stress - datum) / modulus,
        anchor_set=tendon.anchor_set or 0.0,
    )


def _delivered(layout: Layout, area: float, modulus: float, datum: Quantity) -> Layout:
    """The tendon with other steel, under the same forces."""
    tendon = layout.tendon
    planned = steel_area(tendon)
    pulls = [
        pull.model_copy(update={"jacking_stress": None, "jacking_force": jacking_stress(tendon, pull) * planned})
        for pull in tendon.restressing
    ]
    changes = {
        "area": area,
        "steel": tendon.steel.model_copy(update={"modulus": modulus}),
        "jacking_stress": None,
        "jacking_force": jacking_stress(tendon) * planned,
        "second_jacking_stress": None,
        "second_jacking_force": second_jacking_stress(tendon) * planned,
        "restressing": pulls,
        "datum": datum,
    }
    return replace(layout, tendon=tendon.model_copy(update=changes))


def _lift_off_stresses(
    layout: Layout, uniform_set: bool, pull: int, before: JackingResult, loss: float
) -> dict[End, float]:
    """At each anchorage as its jack takes hold. An end that is jacked second may have gained from the first."""
    first, *others = layout.jacks
    present = dict.fromkeys(layout.jacks, before.after_set - loss)
    if others and layout.tendon.jacking != "both":
        alone = replace(layout, tendon=layout.tendon.model_copy(update={"jacking": first}))
        present[others[0]] = pull_again(alone, uniform_set, pull, before, loss).after_set
    return {end: float(stress[0 if end == "left" else -1]) for end, stress in present.items()}


def _strands(layout: Layout, setup: Setup) -> int | None:
    count = layout.tendon.count
    if count and setup.strands and count != setup.strands:
        raise refusal("strands", f"The run has {count}. Leave this empty, or change the member and calculate again.")
    return count or setup.strands


def _datum(layout: Layout, setup: Setup) -> Quantity:
    """A share of each jack's force, or else one force on the whole tendon."""
    if setup.datum is not None:
        layout = replace(layout, tendon=layout.tendon.model_copy(update={"datum": setup.datum}))
    tendon = layout.tendon
    pulls = range(len(tendon.restressing) + 1)
    least = min(stress for pull in pulls for stress in jacking_stresses(layout, pull).values())
    ratio = datum_stress(layout, least) / least
    if ratio >= 1:
        raise refusal("datum", "The datum must be below the jack force. Usual is 10 % to 20 %.")
    if setup.datum and ratio < 0.01:  # a fraction typed where a percentage is asked for
        raise refusal("datum", f"This is only {100 * ratio:.2g} % of the jack force. Usual is 10 % to 20 %.")
    if tendon.datum is None or tendon.datum.is_fraction:
        return Quantity(ratio)
    return Quantity(datum_stress(layout) * steel_area(tendon), FORCE.dimension)


def _require_same_steel(layout: Layout, area: float, modulus: float, strands: int | None) -> None:
    whose = "one strand" if strands else "the whole tendon, or the number of strands in the set-up"
    ratios = {
        "area": (area / steel_area(layout.tendon), f"Give the area of {whose}."),
        "modulus": (modulus / layout.tendon.steel.modulus, "Check the number and its unit."),
    }
    problems = [
        problem(key, f"This is {ratio:.2f} times the {key} that was calculated. {advice}")
        for key, (ratio, advice) in ratios.items()
        if abs(ratio - 1) > MAX_CERTIFICATE_CHANGE
    ]
    if problems:
        raise InputError(problems)
