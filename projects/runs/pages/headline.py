"""The probability bands of a sampled run, as figures for the headline of its page."""

from losses.result.types import Band, MemberResult
from reports.common.member import camber_stations, camber_text, station_name
from reports.common.notation import quantity, significant
from reports.tables.summary import Tile


def band_tiles(result: MemberResult) -> list[Tile]:
    """From the 5 % to the 95 % value: the force at the governing station, and the greatest deflection or camber."""
    bands = result.get("uncertainty")
    if not bands:
        return []
    units = result["units"]
    at = result["governing"]["index"]
    force = bands["force"]
    forces = f"{significant(force['p5'][at])} to {quantity(force['p95'][at], units['force'])}"
    tiles = [Tile("Final force, 5 to 95 %", forces, f"at {station_name(result, at)}")]
    deflection = bands["deflection"]
    at = max(camber_stations(result), key=lambda station: _reach(deflection, station))
    ends = " to ".join(camber_text(value, units["length"]) for value in (deflection["p5"][at], deflection["p95"][at]))
    return [*tiles, Tile("Final deflection, 5 to 95 %", ends, f"at {station_name(result, at)}")]


def _reach(band: Band, station: int) -> float:
    return max(abs(band["p5"][station]), abs(band["p95"][station]))
