"""The tables of a tendon schedule: its elongation list, its inputs, and the rows of its workbook."""

from reports.tables.tendon_schedule.elongations import ElongationList, elongation_list, limit_rows
from reports.tables.tendon_schedule.inputs import marks_table, shared_inputs
from reports.tables.tendon_schedule.workbook import WorkbookSheet, workbook_sheets

__all__ = [
    "ElongationList",
    "WorkbookSheet",
    "elongation_list",
    "limit_rows",
    "marks_table",
    "shared_inputs",
    "workbook_sheets",
]
