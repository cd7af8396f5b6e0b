"""The stations that tables print."""

from losses.result.types import MemberResult

#: Of a position, in its unit. The geometry is rounded to six decimals.
ROUNDING = 2e-6


def printed_stations(result: MemberResult) -> list[int]:
    """The key stations, the governing one, and both sides of each joint, change of section and special support."""
    geometry = result["geometry"]
    special = [part["x"] for part in (*geometry.get("all_supports", []), *geometry.get("joints", []))]
    if "elevation" in geometry:
        special += geometry["elevation"]["changes"]
    sides = [station for station, x in enumerate(result["x"]) if any(abs(x - at) <= ROUNDING for at in special)]
    return sorted({*result["key_stations"], result["governing"]["index"], *sides})
