"""A tendon schedule's elongation list as a screen of plain text."""

from losses.tendon_schedule import ScheduleResult
from reports.common.tendon_schedule_headline import schedule_verdict
from reports.tables.table import Table
from reports.tables.tendon_schedule import elongation_list, limit_rows
from reports.tables.tendon_schedule.elongations import SEATINGS, ElongationList
from reports.terminal.text import bulleted, note_lines, screen, table_text

_HEADING_WIDTH = 7


def schedule_text(result: ScheduleResult) -> str:
    """The list is cut into three tables, each of which fits a terminal's width."""
    listed = elongation_list(result)
    verdict = schedule_verdict(result)
    of_elongation = [group for group, _ in listed.groups if group.startswith(tuple(SEATINGS.values()))]
    limits = (
        f"{row.verdict}. {row.name}: {row.value} in {row.mark}, limit {row.limit.replace('≤', 'at most')}; {row.clause}"
        for row in limit_rows(result)
    )
    sources = (
        f"{source['publication']}: {'; '.join(source['clauses'])} ({source['standing']})".replace(":  (", " (")
        for source in result["sources"]
    )
    return screen(
        [
            [result["name"] or "Tendon schedule", f"{result['method_title']}, Tendonbook {result['engine_version']}"],
            table_text(_figures(listed, of_elongation), _HEADING_WIDTH),
            *(table_text(_elongations(listed, group)) for group in of_elongation),
            note_lines(" ".join(listed.notes)),
            bulleted("Defaults taken", result["defaults"]),
            bulleted("Sources", sources),
            bulleted("Checks of the steel, each in the mark that governs", limits),
            bulleted("Not checked", verdict.not_checked),
            bulleted("Warnings", (warning["message"] for warning in result["warnings"])),
            [f"Verdict: {verdict.word}. {verdict.reason}. Checked to {verdict.code}."],
        ]
    )


def _figures(listed: ElongationList, left_out: list[str]) -> Table:
    whole = listed.table
    places = [place for place, column in enumerate(listed.columns) if column.group not in left_out]
    rows = [[row[place] for place in places] for row in whole.rows]
    return Table("Marks", [whole.columns[place] for place in places], rows)


def _elongations(listed: ElongationList, group: str) -> Table:
    places = [0, *(place for place, column in enumerate(listed.columns) if column.group == group)]
    rows = [[row.cells[place] for place in places] for row in listed.rows]
    return Table(f"Elongation {group[0].lower()}{group[1:]}", [listed.columns[place].label for place in places], rows)
