"""What a comment is on: a numbered line of a member's working, or a mark of a tendon schedule by its row."""

from projects.errors import Refusal
from projects.models import Review, Run
from projects.runs.background import result_of, schedule_result_of
from reports.working.typeset import line_titles


def titles_of(run: Run) -> list[str]:
    """Of the lines in their order. A mark's title is its name."""
    if run.member.is_tendon_schedule:
        return [mark["mark"] for mark in schedule_result_of(run)["marks"]]
    return line_titles(result_of(run))


def title_of(run: Run, line: int) -> str:
    titles = titles_of(run)
    if not 1 <= line <= len(titles):
        has = "The schedule has marks in rows" if run.member.is_tendon_schedule else "The working has lines"
        raise Refusal("line", f"{has} 1 to {len(titles)}. Give one of them, or none.")
    return titles[line - 1]


def place_of(run: Run, review: Review, line: int | None, title: str) -> str:
    """Such as "Revision 2, line 14" or "Revision 2, mark B3"."""
    if not line:
        return str(review)
    return f"{review}, mark {title}" if run.member.is_tendon_schedule else f"{review}, line {line}"
