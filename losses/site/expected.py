"""What one tendon should do under its jacks, with the steel that was delivered.

The gauge sets the force, so the force is that of the run: a larger area lowers the stress, and the elongation goes as
1 / (A E). The strand between anchorage and grips stretches too, and springs back when the jack is released.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from losses.errors import InputError, problem, refusal
from losses.geometry.tendons import Layout, jacking_stress, steel_area
from losses.result.types import ENDS, End
from losses.site.calibration import SiteJack
from losses.site.entries import MillCertificate, Setup
from losses.site.types import CertifiedProperty
from losses.tendons.jacking import Jack, datum_stress
from losses.units.quantities import Quantity

#: A certificate further than this from the run's steel is a slip, or another steel.
MAX_CERTIFICATE_CHANGE = 0.15


@dataclass(frozen=True)
class ExpectedEnd:
    jack: SiteJack | None
    #: On the jack, which may hold one strand only.
    force: float
    datum_force: float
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


@dataclass(frozen=True, eq=False)
class ExpectedTendon:
    #: With the certificate's steel.
    layout: Layout
    strands: int | None
    force: float
    datum_ratio: float
    #: The properties that a certificate gives.
    certified: list[CertifiedProperty]
    #: In the order of jacking.
    ends: dict[End, ExpectedEnd]
    #: Along the tendon, after seating.
    least_force: float


def expect(
    layout: Layout, uniform_set: bool, setup: Setup, jacks: Mapping[End, SiteJack], reel: MillCertificate | None = None
) -> ExpectedTendon:
    """Raises an InputError whose paths are the keys of the set-up."""
    tendon = layout.tendon
    strands = _strands(layout, setup)
    force = jacking_stress(tendon) * steel_area(tendon)
    ratio = _datum_ratio(layout, setup)
    strand_area = (reel and reel.area) or setup.area
    tested_modulus = (reel and reel.modulus) or setup.modulus
    given: dict[CertifiedProperty, float | None] = {"area": strand_area, "modulus": tested_modulus}
    certified = [key for key, value in given.items() if value]
    area = strand_area * (strands or 1) if strand_area else steel_area(tendon)
    modulus = tested_modulus or tendon.steel.modulus
    _require_same_steel(layout, area, modulus, strands)
    changes = {"area": area, "jacking_stress": None, "jacking_force": force, "datum": Quantity(ratio)}
    steel = tendon.steel.model_copy(update={"modulus": modulus})
    delivered = replace(layout, tendon=tendon.model_copy(update={**changes, "steel": steel}))
    try:
        jacked = Jack(delivered, uniform_set).run()
    except InputError as error:
        raise refusal("modulus", error.problems[0]["message"]) from None
    ends = {}
    for end in sorted((end for end in ENDS if end in jacked.ends), key=list(jacked.ends).index):
        record = jacked.ends[end]
        jack = jacks.get(end)
        singly = bool(jack and jack.calibration.single_strand)
        if singly and strands is None:
            raise refusal("strands", "This jack pulls one strand at a time. Give the number of strands.")
        pull = force / strands if singly and strands else force
        inside = (jack.calibration.strand_length if jack else 0.0) * (1 - ratio) * force / (area * modulus)
        stretch = (record.drawn - record.drawn_at_datum) / modulus
        ends[end] = ExpectedEnd(jack, pull, ratio * pull, stretch, inside, tendon.anchor_set or 0.0)
    return ExpectedTendon(delivered, strands, force, ratio, certified, ends, float(jacked.after_set.min()) * area)


def _strands(layout: Layout, setup: Setup) -> int | None:
    count = layout.tendon.count
    if count and setup.strands and count != setup.strands:
        raise refusal("strands", f"The run has {count}. Leave this empty, or change the member and calculate again.")
    return count or setup.strands


def _datum_ratio(layout: Layout, setup: Setup) -> float:
    if setup.datum is not None:
        layout = replace(layout, tendon=layout.tendon.model_copy(update={"datum": setup.datum}))
    ratio = datum_stress(layout) / jacking_stress(layout.tendon)
    if ratio >= 1:
        raise refusal("datum", "The datum must be below the jack force. Usual is 10 % to 20 %.")
    if setup.datum and ratio < 0.01:  # a fraction typed where a percentage is asked for
        raise refusal("datum", f"This is only {100 * ratio:.2g} % of the jack force. Usual is 10 % to 20 %.")
    return ratio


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
