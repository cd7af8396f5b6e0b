"""The supports of a result, in the order of its reactions."""

from losses.result.geometry import SupportGeometry
from losses.result.types import MemberResult
from reports.common.notation import trimmed
from reports.common.silhouette import final_supports_of, supports_of


def support_positions(result: MemberResult) -> list[float]:
    return [support["x"] for support in supports_of(result["geometry"])]


def support_names(result: MemberResult) -> list[str]:
    """Each is named by its position. Supports that take turns at one position are told apart by their ages."""
    positions = support_positions(result)
    unit = result["units"]["position"]
    names = []
    for support in supports_of(result["geometry"]):
        name = f"x\u00a0=\u00a0{trimmed(support['x'])}\u00a0{unit}"
        names.append(name + _when(support) if positions.count(support["x"]) > 1 else name)
    return names


def _when(support: SupportGeometry) -> str:
    if support["until_age"] is not None:
        return f" until {trimmed(support['until_age'])}\u00a0d"
    return "" if support["from_age"] is None else f" from {trimmed(support['from_age'])}\u00a0d"


def supports_move(result: MemberResult) -> bool:
    """Whether the member ends up on a support at which its deflection is not zero."""
    return any(
        support["from_age"] is not None or support["settlement"] or support["vertical"] != "fixed"
        for support in final_supports_of(result["geometry"])
    )
