"""Two checks that belong to no code: the cover of the tendons, and a measured elongation."""

from collections.abc import Iterator, Sequence

from losses.geometry.tendons import least_cover
from losses.response.checks.check import Check, Limit, failed_or_nearest
from losses.response.tendons import TendonFigures
from losses.staging.member import Member
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import LENGTH, NUMBER
from losses.working.record import INPUT

#: In mm. It is below what codes ask of any member, so it catches only slips.
LEAST_COVER = 15.0
#: In percent. Owners commonly accept 5 or 7.
ELONGATION_RANGE = 7.0


def detailing_checks(member: Member, tendons: Sequence[TendonFigures]) -> Iterator[Check]:
    if member.document.cover is None:
        member.work.default(
            f"The required cover is not given, and is taken as {member.work.show(LEAST_COVER, LENGTH)}."
        )
    yield from failed_or_nearest([_cover(member, tendon) for tendon in member.tendons if not tendon.layout.external])
    measured = [(figures.loss.tendon, figures.measured.deviation) for figures in tendons if figures.measured]
    yield from failed_or_nearest([_elongation(member, *each) for each in measured])


def half_width(tendon: StressedTendon) -> float:
    """From the tendon's line to the outside of its duct, or else of one strand. Zero if neither size is given."""
    return (tendon.layout.duct or tendon.input.size or 0.0) / 2


def _cover(member: Member, tendon: StressedTendon) -> Check:
    work = member.work.draft()
    cover, x = least_cover(tendon.layout, member.definition.sections)
    over = "duct"
    if not tendon.layout.duct:
        cover -= half_width(tendon)
        over = "strand" if tendon.input.size else "tendon's centre line"
    found = work.numeric("c_act", f"Least cover to the {over}", cover, LENGTH, "Profile")
    if (required := member.document.cover) is None:
        allowed = Limit(work.lookup("c_req", "Required cover", LEAST_COVER, LENGTH, "Default"), "Default")
    else:
        allowed = Limit(work.given("c_req", "Required cover", required, LENGTH), INPUT)
    name = f"{tendon.name}: concrete over the duct" if tendon.layout.duct else f"{tendon.name}: cover to the steel"
    return Check(name, "as built", "cover", found, allowed, work, member.grid.index(x), x, "min", tendon.layout.index)


def _elongation(member: Member, tendon: StressedTendon, deviation: float) -> Check:
    work = member.work.draft()
    how = "Usual range"
    title = f"Percentage by which the measured elongation is {'longer' if deviation > 0 else 'shorter'} than expected"
    found = work.numeric("d_abs", title, 100 * abs(deviation), NUMBER, "Definition")
    allowed = Limit(work.lookup("d_lim", "Percentage that is accepted", ELONGATION_RANGE, NUMBER, how), how)
    profile = tendon.layout.profile
    x = profile.end if tendon.layout.jacks[0] == "right" else profile.start
    name = f"{tendon.name}: deviation of the measured elongation, in percent"
    station = member.grid.index(x)
    return Check(name, "at jacking", "elongation", found, allowed, work, station, x, tendon=tendon.layout.index)
