"""The moment diagram. It is drawn on the side of the member that is in tension, so sagging is down."""

from operator import add

from losses.result.types import MemberResult
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Series, merged
from reports.charts.elevation import along_member
from reports.common.curves import coincide, is_nil

#: Of the greatest permanent moment. A smaller secondary moment is only the rounding of a solver.
_NEGLIGIBLE = 1e-6


def moment_chart(result: MemberResult) -> Chart:
    """The moments of the loads. The secondary moment stands beside them, and is part of no other curve."""
    x = result["x"]
    moments = result["moments"]
    permanent = moments["permanent"]
    series = merged(
        [Series("Self weight", x, moments["self_weight"], PENS[3]), Series("Permanent", x, permanent, HEAVY)]
    )
    if not is_nil([*moments["live_min"], *moments["live_max"]]):
        least = list(map(add, permanent, moments["live_min"]))
        greatest = list(map(add, permanent, moments["live_max"]))
        series.insert(0, Series("Service envelope", x, least, PENS[1], greatest))
    secondary = result["secondary_moment"]["final"]
    redistribution = result.get("redistribution")
    if redistribution and coincide(redistribution, secondary):
        series.append(Series("Secondary, all redistributed by creep (not in the others)", x, redistribution, PENS[4]))
    else:
        if not is_nil(secondary) and max(map(abs, secondary)) > _NEGLIGIBLE * max(map(abs, permanent)):
            series.append(Series("Secondary, final (not in the others)", x, secondary, PENS[2]))
        if redistribution:
            series.append(Series("Its part redistributed by creep", x, redistribution, PENS[4]))
    axis = Axis("Sagging +", result["units"]["moment"], reversed=True)
    return along_member(result, "moments", "Bending moments, with sagging drawn downward", axis, series)
