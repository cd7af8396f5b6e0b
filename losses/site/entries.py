"""What is typed on site: a tendon's set-up, and the reading of one physical tendon."""

from losses.document import measures
from losses.document.fields import Measure, Number, text, value
from losses.document.part import Part
from losses.site.calibration import PRESSURE
from losses.units import kinds
from losses.units.quantities import Quantity

_BEFORE = Measure(kinds.LENGTH, "0 mm", "20 m")
# At an end that is jacked second, the wedges can take back more than the jack drew.
_AFTER = Measure(kinds.LENGTH, "-100 mm", "20 m")
_GAUGE = Measure(PRESSURE, "0 bar", "3000 bar")


class MillCertificate(Part):
    """What the mill certificate says of the steel."""

    area: float | None = value(measures.STEEL_AREA, "Certificate area", "Of one strand.")
    modulus: float | None = value(measures.STEEL_MODULUS, "Certificate modulus", "As tested.")


class Setup(MillCertificate):
    datum: Quantity | None = value(
        Measure(kinds.STRESS, "0 MPa", "5000 MPa", fraction=True, other=kinds.FORCE),
        "Datum",
        "A fraction of the jack force, a stress, or a force on the whole tendon. Left empty: that of the run.",
    )
    strands: int | None = value(Number(1, 1000, whole=True), "Strands", "Where the run gives only a steel area.")


class SiteReading(MillCertificate):
    """Elongations are from the datum. The certificate of the tendon's own reel replaces that of the set-up."""

    left: float | None = value(_BEFORE, "Left, before seating", "At the jack's grips, at full force.")
    right: float | None = value(_BEFORE, "Right, before seating", "At the jack's grips, at full force.")
    left_seated: float | None = value(_AFTER, "Left, after seating", "At the anchorage, with the jack released.")
    right_seated: float | None = value(_AFTER, "Right, after seating", "At the anchorage, with the jack released.")
    left_gauge: float | None = value(_GAUGE, "Left gauge", "At full force.")
    right_gauge: float | None = value(_GAUGE, "Right gauge", "At full force.")
    date: str = text("Date", "Of stressing, as 2026-03-31.", default="")
    reel: str = text("Reel", "The number of the reel or heat.", default="")
    note: str = text("Note", "Such as a slipped wedge or a broken wire.", default="")
