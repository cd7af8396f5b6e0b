"""The elongation list of a run as a workbook."""

from projects.exports.results import ResultTable
from projects.exports.run_files import XLSX, ExportedFile, about_run
from projects.jobs.calculators import calculator_of
from projects.jobs.orders import Order
from projects.jobs.waiting import Waiter
from projects.models import Run
from projects.runs.background import require_finished, schedule_result_of
from reports.tables.tendon_schedule import workbook_sheets


def workbook(waiter: Waiter, run: Run) -> ExportedFile:
    """The request writes a short list itself, and waits for a worker to write any other."""
    require_finished(run)
    about = {label: text for label, text in about_run(run).items() if label != "Member"}
    if calculator_of(run.member.kind).is_quick(run.document):
        content = write_workbook(str(run.pk), about)
    else:
        content = waiter.get(Order(write_workbook, {"run_id": str(run.pk), "about": about}, "Writing the workbook"))
    return ExportedFile(content, XLSX, run.document["name"], "-elongations.xlsx")


def write_workbook(run_id: str, about: dict[str, str]) -> bytes:
    """`about` opens the last sheet, which has the notes."""
    from projects.exports.spreadsheets import xlsx  # slow to import, and seldom needed

    run = Run.objects.get(pk=run_id)
    sheets = workbook_sheets(run.document, schedule_result_of(run))
    sheets[-1].rows[1:1] = about.items()
    tables = [ResultTable(sheet.title, [str(cell) for cell in sheet.rows[0]], sheet.rows[1:]) for sheet in sheets]
    return xlsx(tables, {sheet.title: sheet.decimals for sheet in sheets})
