"""A run as a spreadsheet or a drawing. The libraries are slow to load, so each is imported when it is needed."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.utils import timezone

from losses import InputError
from losses.document.fields import Measure
from losses.units.kinds import LENGTH
from losses.validation.reader import read
from projects.checking.reviews import states
from projects.common.names import signature_on
from projects.common.stored_results import has_large_result
from projects.errors import Conflict, Refusal
from projects.exports.results import ResultTable, tables_of
from projects.jobs.orders import Order
from projects.jobs.rechecks import recheck_of
from projects.jobs.sizes import is_large
from projects.jobs.waiting import Waiter
from projects.models import Run
from projects.runs.background import require_finished, result_of
from projects.runs.calculation import is_current
from reports.common.rechecks import RECHECK_WORDS

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
CSV = "text/csv"
DXF = "image/vnd.dxf"
USUAL_SPACING = {"si": "1 m", "us": "3 ft"}
_SPACING = Measure(LENGTH, "50 mm", "20 m")
#: In mm. Closer supports may make a drawing of thousands, which takes seconds.
_FINE_SPACING = 500


@dataclass(frozen=True)
class ExportedFile:
    content: bytes
    content_type: str
    name: str
    ending: str


def workbook(waiter: Waiter, run: Run) -> ExportedFile:
    content = _written(waiter, run, "Writing the workbook", write_workbook)
    return ExportedFile(content, XLSX, run.document["name"], "-result.xlsx")


def table_file(waiter: Waiter, run: Run, table: str = "stations", decimal: str = "point") -> ExportedFile:
    content = _written(waiter, run, "Writing the table", write_table, table=table, decimal=decimal)
    return ExportedFile(content, f"{CSV}; charset=utf-8", run.document["name"], f"-{table}.csv")


def profile(waiter: Waiter, run: Run, spacing: str | None = None) -> ExportedFile:
    require_finished(run)
    try:
        step = float(_SPACING(spacing or USUAL_SPACING[run.document["units"]]))
    except ValueError as error:
        raise Refusal("spacing", str(error)) from None
    content = _written(waiter, run, "Drawing the profiles", write_profile, is_long=step < _FINE_SPACING, spacing=step)
    return ExportedFile(content, DXF, run.document["name"], "-profile.dxf")


def _written(
    waiter: Waiter, run: Run, title: str, write: Callable[..., bytes], is_long: bool = False, **options: Any
) -> bytes:
    """The request writes a small file itself, and waits for a worker to write any other."""
    require_finished(run)
    arguments = {"run_id": str(run.pk), "about": about_run(run), **options}
    if is_long or has_large_result(run):
        return waiter.get(Order(write, arguments, title, large=is_large(run.document)))
    return write(**arguments)


def write_workbook(run_id: str, about: dict[str, str]) -> bytes:
    from projects.exports.spreadsheets import xlsx

    return xlsx(_tables_of(run_id, about).values())


def write_table(run_id: str, about: dict[str, str], table: str, decimal: str) -> bytes:
    from projects.exports.spreadsheets import csv_file

    found = _tables_of(run_id, about)
    if table not in found:
        raise Refusal("table", f"This run has no such table. Choose one of: {', '.join(found)}.")
    return csv_file(found[table], decimal_comma=decimal == "comma")


def write_profile(run_id: str, about: dict[str, str], spacing: float) -> bytes:
    from projects.exports.profile_drawing import profile_dxf

    try:
        reading = read(Run.objects.values_list("document", flat=True).get(pk=run_id))
    except InputError:
        raise Conflict("", "This version cannot read the run's member. Calculate the member again.") from None
    lines = [f"{label}: {text}" for label, text in about.items()]
    title = [*lines[:-4], "   ".join(lines[-4:-1]), lines[-1]]
    return profile_dxf(reading, reading.document.units, spacing, title)


def _tables_of(run_id: str, about: dict[str, str]) -> dict[str, ResultTable]:
    return tables_of(result_of(Run.objects.get(pk=run_id)), about)


def tables(run: Run) -> dict[str, ResultTable]:
    return tables_of(result_of(run), about_run(run))


def about_run(run: Run) -> dict[str, str]:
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
        remarks.append(f"OUT OF DATE: the {run.member.get_kind_display()} has changed since")
    if run.earlier_engine:
        remarks.append("EARLIER ENGINE: calculate the member again")
    if recheck := recheck_of(run):
        remarks.append(RECHECK_WORDS[recheck.state].upper())
    return "; ".join(remarks)
