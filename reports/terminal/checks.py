"""The verdict, with its checks, sources, defaults and warnings, in plain text."""

import textwrap
from collections.abc import Sequence

from losses.result.types import MemberResult
from reports.common.remarks import defaults_of, warnings_of
from reports.common.sources import source_number
from reports.common.verdict import verdict_of
from reports.tables.checks import CheckRow, check_rows
from reports.tables.sources import SourceRow, source_rows, sources_caution
from reports.terminal.text import WIDTH, bulleted

_DETAIL_INDENT = " " * 16
_LIMIT_WORDS = str.maketrans({"≤": "at most", "≥": "at least"})


def verdict_blocks(result: MemberResult) -> list[list[str]]:
    """What ends a screen. The verdict is its last line, however long, so that it stays in view."""
    verdict = verdict_of(result)
    code = f" Checked to {verdict.code}." if verdict.code else ""
    return [
        bulleted("Defaults taken", defaults_of(result, keep_keys=True)),
        _sources(result),
        _checks(result),
        bulleted("Not checked", verdict.not_checked),
        bulleted("Warnings", warnings_of(result, keep_keys=True)),
        [f"Verdict: {verdict.word}. {verdict.reason}.{code}"],
    ]


def _checks(result: MemberResult) -> list[str]:
    lines = [line for row in check_rows(result) for line in _check(row, result["units"]["position"])]
    return ["Checks, each with its utilisation. Compression in the concrete is positive.", *lines] if lines else []


def _sources(result: MemberResult) -> list[str]:
    """How far each was confirmed. Only the clauses that were not read are named, since those are to be verified."""
    sources = [f"[{row.number}] {row.publication}{_to_verify(row)}. {row.standing}." for row in source_rows(result)]
    return bulleted("Sources", sources or filter(None, [sources_caution(result)]))


def _to_verify(row: SourceRow) -> str:
    return f": {row.clauses}" if row.clauses and not row.is_read else ""


def _check(row: CheckRow, position_unit: str) -> Sequence[str]:
    where = ", ".join(filter(None, [row.stage, f"x = {row.x} {position_unit}"]))
    source = "" if row.source is None else f" [{source_number(row.source)}]"
    detail = f"{row.value}, limit {row.limit.translate(_LIMIT_WORDS)}; {where}; {row.clause}{source}"
    return [
        f"  {row.utilisation:>5}  {'passed' if row.passed else 'FAILED'} {row.name}",
        *textwrap.wrap(detail, WIDTH, initial_indent=_DETAIL_INDENT, subsequent_indent=_DETAIL_INDENT),
    ]
