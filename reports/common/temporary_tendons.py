"""Tendons that are cut or let down. They lose all their stress, which no figure of the final prestress may count."""

from losses.result.types import MemberResult, TendonResult


def is_temporary(tendon: TendonResult) -> bool:
    return "removed_age" in tendon


def lasting_area(result: MemberResult) -> list[float]:
    """Along x, the area of the tendons that stay."""
    areas = [tendon["area"] for tendon in result["tendons"] if not is_temporary(tendon)]
    return [sum(area[station] or 0.0 for area in areas) for station in range(len(result["x"]))]
