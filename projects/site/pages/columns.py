"""The columns of the set-up and of the readings."""

from dataclasses import replace

from losses.geometry.tendons import jacking_stress, steel_area
from losses.result.types import ENDS
from losses.site.entries import SiteReading
from losses.site.plan import STEEL_KEYS
from losses.tendons.jacking import datum_stress
from losses.units.kinds import AREA, LENGTH, STRESS
from projects.site import jacks
from projects.site.pages.grid import InputColumn, InputGrid
from projects.site.stressing import RunOnSite
from projects.site.stressing_upload import columns_of
from projects.site.versioned_rows import VersionedRow
from reports.common.notation import trimmed

_ELONGATION = "Typical in a single pull: 0.6 to 0.7 % of the length that this jack pulls"
#: By a column's key, less its end.
_HELP = {
    "jack": "The jack at this end. Its calibration gives the gauge pressures.",
    "datum": "The share of the jack force at which the mark is made. Typical: 10 to 20 %.",
    "strands": "In one tendon, where the run gives only a steel area. Typical: 1 to 37.",
    "area": "From the mill certificate: of one strand, or of the whole tendon if it has no number of strands. "
    "Typical: 99 to 150 mm² (0.153 to 0.217 in²) a strand.",
    "modulus": "From the mill certificate. Typical: 190000 to 205000 MPa (27500 to 29500 ksi).",
    "": f"Elongation from the datum, at the jack's grips and at full force. {_ELONGATION}.",
    "seated": f"Elongation from the datum, at the anchorage with the jack released. {_ELONGATION}, less the set.",
    "gauge": "The pressure at full force. Typical: the schedule's, often 300 to 600 bar (4000 to 8500 psi).",
    "date": "The day of stressing, as 2026-03-31.",
    "reel": "The number of the reel or heat.",
    "note": "Anything unusual, such as a slipped wedge or a broken wire.",
}


def _input(key: str, title: str, unit: str = "", whole: bool = False) -> InputColumn:
    return InputColumn(key, title, _HELP[key.partition("_")[2] if key.startswith(ENDS) else key], unit, whole=whole)


def setup_grid(site: RunOnSite) -> InputGrid:
    system = site.plan.system
    live = [end for end in ENDS if any(end in site.plan.live_ends(index) for index in site.plan.names)]
    columns = [
        *(_input(f"{end}_jack", f"{end.capitalize()} jack", whole=True) for end in live),
        _input("datum", "Datum", "%"),
        *([] if site.shared else [_input("strands", "Strands", whole=True)]),
        *_certificate(site),
    ]

    def cell(row: VersionedRow, column: InputColumn) -> InputColumn | None:
        is_shared = row.tendon == site.plan.shared_setup
        inherited = site.setups[site.shared].values.get(column.key) if site.shared and not is_shared else None
        if column.key.endswith("_jack"):
            kept = row.values.get(column.key)
            offered = [(str(pk), jacks.title_of(j)) for pk, j in site.jacks.items() if not j.withdrawn_at or pk == kept]
            if not is_shared and column.key.removesuffix("_jack") not in site.plan.live_ends(row.tendon):
                return None
            empty = f"As all marks: {site.jacks[inherited].name}" if inherited else "None"
            return replace(column, choices=[("", empty), *offered])
        if inherited:
            return replace(column, placeholder=column.text(inherited))
        layout = site.plan.layout(0 if is_shared else row.tendon)
        strands = layout.tendon.count or row.values.get("strands")
        of_the_run = {
            "datum": trimmed(100 * datum_stress(layout) / jacking_stress(layout.tendon), 3),
            "strands": str(layout.tendon.count or ""),
            "area": AREA.number(steel_area(layout.tendon) / (strands or 1), system),
            "modulus": STRESS.number(layout.tendon.steel.modulus, system),
        }
        return replace(column, placeholder=of_the_run[column.key])

    return InputGrid(site.setups, columns, cell)


def reading_grid(site: RunOnSite) -> InputGrid:
    certificate = {column.key: column for column in _certificate(site)}
    columns = []
    for key in (column.key for column in columns_of(site)[1:]):
        column = _input(key, SiteReading.model_fields[key].title or key)
        if key.endswith("_gauge"):
            column = replace(column, unit_in_heading=False)
        elif key.startswith(ENDS):
            column = replace(column, unit=LENGTH.unit(site.plan.system))
        columns.append(certificate.get(key, column))
    further = {(pull.tendon, pull.turn) for pull in site.plan.pulls if pull.pull > 1}

    def cell(row: VersionedRow, column: InputColumn) -> InputColumn | None:
        end = column.key.partition("_")[0]
        if end in ENDS and end not in site.plan.live_ends(row.tendon):
            return None
        if column.key in STEEL_KEYS and (row.tendon, row.turn) in further:
            return None
        if column.key.endswith("_gauge"):
            jack = site.jacks.get(site.setup_of(row.tendon).get(f"{end}_jack", 0))
            unit = jack.calibration["gauge_unit"] if jack else ""
            return replace(column, unit=unit, placeholder=unit)
        return replace(column, placeholder="yyyy-mm-dd") if column.key == "date" else column

    return InputGrid(site.readings, columns, cell)


def _certificate(site: RunOnSite) -> list[InputColumn]:
    system = site.plan.system
    return [
        _input("area", "Certificate area", AREA.unit(system).replace("**", "")),
        _input("modulus", "Certificate modulus", STRESS.unit(system)),
    ]
