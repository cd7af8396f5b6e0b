"""A run as a spreadsheet or a drawing. The libraries are slow to load, so each is imported when it is needed."""

from dataclasses import dataclass

from django.utils import timezone

from losses import InputError
from losses.document.fields import Measure
from losses.units.kinds import LENGTH
from losses.validation.reader import read
from projects.checking.reviews import states
from projects.common.names import signature_on
from projects.errors import Conflict, Refusal
from projects.exports.results import ResultTable, tables_of
from projects.jobs.rechecks import recheck_of
from projects.models import Run
from projects.runs.background import result_of
from projects.runs.calculation import is_current
from reports.common.rechecks import RECHECK_WORDS

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
CSV = "text/csv"
DXF = "image/vnd.dxf"
USUAL_SPACING = {"si": "1 m", "us": "3 ft"}
_SPACING = Measure(LENGTH, "50 mm", "20 m")


@dataclass(frozen=True)
class ExportedFile:
    content: bytes
    content_type: str
    name: str
    ending: str


def workbook(run: Run) -> ExportedFile:
    from projects.exports.spreadsheets import xlsx

    return ExportedFile(xlsx(tables(run).values()), XLSX, run.document["name"], "-result.xlsx")


def table_file(run: Run, table: str = "stations", decimal: str = "point") -> ExportedFile:
    from projects.exports.spreadsheets import csv_file

    found = tables(run)
    if table not in found:
        raise Refusal("table", f"This run has no such table. Choose one of: {', '.join(found)}.")
    content = csv_file(found[table], decimal_comma=decimal == "comma")
    return ExportedFile(content, f"{CSV}; charset=utf-8", run.document["name"], f"-{table}.csv")


def profile(run: Run, spacing: str | None = None) -> ExportedFile:
    from projects.exports.profile_drawing import profile_dxf

    system = result_of(run)["unit_system"]
    try:
        step = float(_SPACING(spacing or USUAL_SPACING[system]))
    except ValueError as error:
        raise Refusal("spacing", str(error)) from None
    try:
        reading = read(run.document)
    except InputError:
        raise Conflict("", "This version cannot read the run's member. Calculate the member again.") from None
    about = [f"{label}: {text}" for label, text in _about(run).items()]
    title = [*about[:-4], "   ".join(about[-4:-1]), about[-1]]
    return ExportedFile(profile_dxf(reading, system, step, title), DXF, run.document["name"], "-profile.dxf")


def tables(run: Run) -> dict[str, ResultTable]:
    return tables_of(result_of(run), _about(run))


def _about(run: Run) -> dict[str, str]:
    project = run.member.project
    about = {
        "Project": project.name,
        "Job number": project.job_number,
        "Client": project.client,
        "Member": run.document["name"],
        "Run": str(run.pk),
        "By": signature_on(run, "author"),
        "Date": timezone.localdate(run.created_at).isoformat(),
        "State": _state(run),
    }
    return {label: text for label, text in about.items() if text}


def _state(run: Run) -> str:
    remarks = [states([run])[run.pk]]
    if not is_current(run):
        remarks.append("OUT OF DATE: the member has changed since")
    if run.earlier_engine:
        remarks.append("EARLIER ENGINE: calculate the member again")
    if recheck := recheck_of(run):
        remarks.append(RECHECK_WORDS[recheck.state].upper())
    return "; ".join(remarks)
