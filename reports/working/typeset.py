"""The working as HTML, line by line, for the sheet and the result page. Its styles are static/reports/working.css."""

import re
from collections.abc import Callable, Container, Sequence
from itertools import count, takewhile
from typing import Literal

from losses.result.types import MemberResult, Step, StepKind
from reports.common.notation import DIGIT_SPACE, escape, trimmed, unit_text
from reports.working.formulas import formula_html, number_html, symbol_html, widest_fraction
from reports.working.lines import Line, stations_of, tendon_names

ORIGINS: dict[StepKind, str] = {"given": "given", "lookup": "looked up", "numeric": "numerical"}
ONE_LINE = 62  # characters of formula and numbers that fit beside each other
SHORT_TABLE = 12  # rows that stay on one page
SHORT_CELL = 12  # characters that need not wrap
_UNIT_FACTOR = re.compile(r" \* \(1 (\w+)\)$")


def line_titles(result: MemberResult) -> list[str]:
    """The title of each numbered line, in order."""
    return [line.step["title"] for _, groups in stations_of(result) for group in groups for line in group.lines]


def working_html(
    result: MemberResult, below: Callable[[int], str] | None = None, only: Container[int] | None = None
) -> str:
    """Lines are numbered from 1. A formula is typeset once; later uses cite that line.

    `below` gives the table rows, as HTML, that follow the line of a number. `only` picks lines by number.
    """
    writer = _Writer(result)
    numbers = count(1)
    parts = []
    for x, groups in stations_of(result):
        reason = ", the governing station" if x == result["governing"]["x"] else ""
        tables = []
        for group in groups:
            numbered = [(next(numbers), line) for line in group.lines]
            picked = [(number, line) for number, line in numbered if only is None or number in only]
            rows = "".join(writer.rows(number, line) + (below(number) if below else "") for number, line in picked)
            if rows:
                heading = f"<h4>{escape(group.title)}</h4>" if group.title else ""
                tables.append(f'{heading}<table class="steps">{rows}</table>')
        if tables:
            parts += [f"<h3>At x = {trimmed(x)} {escape(result['units']['position'])}{reason}</h3>", *tables]
    return f'<div class="working">{"".join(parts)}</div>'


class _Writer:
    def __init__(self, result: MemberResult) -> None:
        self.names = [tendon["name"] for tendon in result["tendons"]]
        self.symbols = {step["symbol"] for step in result["steps"] if "_" in step["symbol"]}
        self.first_use: dict[tuple[str, str, str], int] = {}

    def rows(self, number: int, line: Line) -> str:
        step = line.step
        reference = step["reference"]
        earlier = number
        if step.get("formula"):
            earlier = self.first_use.setdefault((step["symbol"], step["formula"], reference), number)
        cited = earlier != number
        text, answer, below = self._alone(line, cited) if len(line.cases) == 1 else self._together(line, cited)
        classes = escape(step["kind"]) + (" opens" if below else _length_class(step))
        label = str(number).ljust(4, DIGIT_SPACE) + (f"as line {earlier}" if cited else _clause(reference))
        return (
            f'<tr id="line-{number}" class="{classes}"><td class="reference">{label}</td>'
            f'<td>{text}</td><td class="answer">{answer}</td></tr>{below}'
        )

    def _alone(self, line: Line, cited: bool) -> tuple[str, str, str]:
        step = line.step
        whose = tendon_names(line.cases[0].tendons, self.names)
        text = _title(step, whose)
        if cited:
            text += f": {_typeset(step, 'substituted', stacked=False)}"
        elif step.get("formula"):
            text += _equation(step)
        text += self._note(step.get("note")) + _table(step)
        return text, f"{symbol_html(step['symbol'])} = {_value(step)}", ""

    def _together(self, line: Line, cited: bool) -> tuple[str, str, str]:
        """The formula, then a row of numbers for each case."""
        step = line.step
        symbol = symbol_html(step["symbol"])
        shared, notes = _shared_opening([case.step.get("note") or "" for case in line.cases])
        text = _title(step, "")
        if step.get("formula") and not cited:
            text += f'<div class="equation">{symbol} = {_typeset(step, "formula")}</div>'
        text += self._note(shared)
        cases = [(escape(tendon_names(case.tendons, self.names)), case.step) for case in line.cases]
        has_tables = any(own.get("table") for _, own in cases)
        below = []
        for place, ((whose, own), note) in enumerate(zip(cases, notes, strict=True), 1):
            numbers = f"= {_typeset(own, 'substituted', stacked=False)}" if own.get("formula") else ""
            opens = " opens" if place < len(cases) <= SHORT_TABLE and not has_tables else _length_class(own)
            below.append(
                f'<tr class="case {escape(own["kind"])}{opens}"><td class="whose">{whose}</td>'
                f'<td class="{"numbers-in" if numbers else "detail"}">{numbers}{self._note(note)}{_table(own)}</td>'
                f'<td class="answer">= {_value(own)}</td></tr>'
            )
        if step.get("formula") or has_tables or any(notes):
            return text, symbol, "".join(below)
        values = ";\u2002".join(f"{_unbroken(whose)}:\u00a0{_value(own)}" for whose, own in cases)
        return f'{text}<div class="values">{values}</div>', symbol, ""

    def _note(self, text: str | None) -> str:
        if not text:
            return ""
        pieces = re.split(r"(\w+)", text)
        note = "".join(symbol_html(piece) if piece in self.symbols else escape(piece) for piece in pieces)
        return f'<div class="note">{note}</div>'


def _shared_opening(notes: Sequence[str]) -> tuple[str, list[str]]:
    """The opening sentences that all the notes share, and the rest of each."""
    sentences = [re.split(r"(?<=\.) (?=[A-Z])", note) for note in notes]
    shared = len(list(takewhile(lambda column: len(set(column)) == 1, zip(*sentences, strict=False))))
    return " ".join(sentences[0][:shared]), [" ".join(own[shared:]) for own in sentences]


def _unbroken(names: str) -> str:
    return names.replace(" ", "\u00a0") if len(names) < ONE_LINE / 2 else names


def _clause(reference: str) -> str:
    """A line would otherwise break inside B.1."""
    return re.sub(r"\b[A-Z]\.\d+", r'<span class="clause-number">\g<0></span>', escape(reference))


def _title(step: Step, whose: str) -> str:
    title = escape(f"{step['title']} ({whose})" if whose else step["title"])
    origin = None if step.get("formula") else ORIGINS.get(step["kind"])
    return f'{title} <span class="origin">{origin}</span>' if origin else title


def _typeset(step: Step, key: Literal["formula", "substituted"], stacked: bool = True) -> str:
    """An empirical formula's closing `* (1 psi)` is printed as a code prints it, as the unit alone."""
    unit = _UNIT_FACTOR.search(step["formula"])
    if unit and step[key].endswith(unit[0]):
        return f"{formula_html(step[key].removesuffix(unit[0]), stacked)}\u00a0{escape(unit[1])}"
    return formula_html(step[key], stacked)


def _equation(step: Step) -> str:
    formula, numbers = step["formula"], step["substituted"]
    start = f'<div class="equation">{symbol_html(step["symbol"])} = {_typeset(step, "formula")}'
    if numbers == formula:
        return f"{start}</div>"
    if 0.6 * len(formula) + 0.8 * len(numbers) <= ONE_LINE:
        return f"{start} = {_typeset(step, 'substituted')}</div>"
    # A stacked fraction or a tall bracket cannot wrap, so a line with a very long one is set flat.
    stacked = widest_fraction(numbers) <= ONE_LINE
    return f'{start}</div><div class="equation more">= {_typeset(step, "substituted", stacked)}</div>'


def _value(step: Step) -> str:
    text = step["text"]
    unit = step["unit"]
    return number_html(text if text.endswith(unit) else f"{text} {unit}").replace(" ", "\u00a0")


def _length_class(step: Step) -> str:
    return " long" if "table" in step and len(step["table"]["rows"]) > SHORT_TABLE else ""


def _table(step: Step) -> str:
    if not step.get("table"):
        return ""
    columns = step["table"]["columns"]
    rows: Sequence[Sequence[str]] = [[_cell(str(cell)) for cell in row] for row in step["table"]["rows"]]
    labels = (f"{c['label']} ({unit_text(c['unit'])})" if c["unit"] else c["label"] for c in columns)
    head = "".join(f"<th>{escape(label)}</th>" for label in labels)
    stacks = not _length_class(step) and all(
        len(cell) <= SHORT_CELL and "\n" not in cell for row in rows for cell in row
    )
    if stacks:
        # A cell for each column prints several times faster than a cell for each value.
        rows = [["\n".join(column) for column in zip(*rows, strict=True)]]
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    applies = {"terms": True, "stacks": stacks, "slim": len(columns) < 3, "broad": len(columns) > 7}
    classes = " ".join(name for name, holds in applies.items() if holds)
    return f'<table class="{classes}"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'


def _cell(text: str) -> str:
    """A cell may hold a user's name for something, which must not be dressed as a number."""
    try:
        float(text)
    except ValueError:
        return escape(text)
    return number_html(text)
