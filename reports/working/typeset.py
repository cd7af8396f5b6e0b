"""The working as HTML, line by line, for the sheet and the result page. Its styles are static/reports/working.css."""

import re
from collections.abc import Callable, Container, Sequence
from itertools import takewhile
from typing import Literal

from losses.result.types import MemberResult, Step, StepKind, StepSection
from reports.common.notation import DIGIT_SPACE, escape, trimmed
from reports.common.sources import source_pointer
from reports.common.symbols import symbols_of
from reports.working.formulas import formula_html, number_html, printed_width, symbol_html
from reports.working.lines import Line, tendon_names
from reports.working.parts import SECTIONS, Group, Part, parts_of
from reports.working.step_tables import SHORT_TABLE, is_long, table_html

ORIGINS: dict[StepKind, str] = {"given": "given", "lookup": "looked up", "numeric": "numerical"}
ONE_LINE = 70  # characters of formula and numbers that fit beside each other
AROUND_FRACTION = 4  # characters
STACKED_LINE = 66  # characters of numbers alone, which are wider than symbols
#: A formula that reads as well on one line, such as a b / c.
_SIMPLE_QUOTIENT = re.compile(r"\w+( \* \w+)? / \w+")
_UNIT_FACTOR = re.compile(r" \* \(1 (\w+)\)$")
#: The sections that have a heading for each station, above those of their groups.
_OPENINGS: dict[StepSection, str] = {"losses": "At", "appendix": "Textbook extras at"}

#: Gives the table rows, as HTML, that follow the line of a number.
Below = Callable[[int], str]


def line_titles(result: MemberResult) -> list[str]:
    """The title of each numbered line, in order."""
    return [line.step["title"] for part in parts_of(result) for line in part.lines.values()]


def working_html(result: MemberResult, below: Below | None = None, only: Container[int] | None = None) -> str:
    """Lines are numbered from 1. A formula is typeset once; later uses cite that line. `only` picks lines by number."""
    return f'<div class="working">{"".join(sections_html(result, below, only).values())}</div>'


def sections_html(
    result: MemberResult, below: Below | None = None, only: Container[int] | None = None
) -> dict[StepSection, str]:
    """The working of each section, for a sheet that prints them apart and in this order."""
    writer = _Writer(result)
    sections = dict.fromkeys(SECTIONS, "")
    for part in parts_of(result):
        tables = ""
        for group in part.groups:
            picked = [(number, line) for number, line in group.lines.items() if only is None or number in only]
            rows = "".join(
                writer.rows(number, line, part) + (below(number) if below else "") for number, line in picked
            )
            if rows:
                tables += f'{_group_heading(part, group, result)}<table class="steps">{rows}</table>'
        if tables and part.section in _OPENINGS:
            tables = f"<h3>{escape(_part_title(part, result))}</h3>{tables}"
        sections[part.section] += tables
    if sections["checks"]:
        sections["checks"] = f"<h3>Working of the checks</h3>{sections['checks']}"
    return sections


def _station(part: Part, result: MemberResult) -> str:
    return f"x = {trimmed(part.x)} {result['units']['position']}"


def _part_title(part: Part, result: MemberResult) -> str:
    is_governing = part.section == "losses" and part.x == result["governing"]["x"]
    return f"{_OPENINGS[part.section]} {_station(part, result)}{', the governing station' if is_governing else ''}"


def _group_heading(part: Part, group: Group, result: MemberResult) -> str:
    """A check or the deflection has one heading, which names its station."""
    if part.section in _OPENINGS:
        return f"<h4>{escape(group.title)}</h4>" if group.title else ""
    if part.check is None:
        return f"<h3>{escape(group.title)} at {escape(_station(part, result))}</h3>"
    check = result["checks"][part.check]
    stage = "" if check["stage"].lower() in check["name"].lower() else f" ({check['stage']})"
    title = f"Check {part.check + 1} at {_station(part, result)}. {check['name']}{stage}"
    return f"<h4>{escape(title)}</h4>"


class _Writer:
    def __init__(self, result: MemberResult) -> None:
        self.names = [tendon["name"] for tendon in result["tendons"]]
        self.symbols = symbols_of(result)
        self.subscripted = {step["symbol"] for step in result["steps"] if "_" in step["symbol"]}
        self.first_use: dict[tuple[str, str, str], int] = {}
        self.first_table: dict[str, int] = {}

    def rows(self, number: int, line: Line, part: Part) -> str:
        step = line.step
        reference = step["reference"]
        earlier = number
        if step.get("formula"):
            earlier = self.first_use.setdefault((step["symbol"], step["formula"], reference), number)
        cited = earlier != number
        if len(line.cases) > 1:
            text, answer, below = self._together(line, cited)
        else:
            # The heading of a check names its tendon.
            whose = tendon_names(line.cases[0].tendons, self.names) if part.check is None else ""
            text = self._alone(step, whose, cited) + self._table_once(step, number)
            answer = f"{self._symbol(step['symbol'])} = {_value(step)}"
            below = ""
        classes = escape(step["kind"]) + (" opens" if below else _length_class(step))
        label = str(number).ljust(4, DIGIT_SPACE) + (f"as line {earlier}" if cited else _clause(reference))
        label += source_pointer(None if cited else step.get("source"))
        return (
            f'<tr id="line-{number}" class="{classes}"><td class="reference">{label}</td>'
            f'<td>{text}</td><td class="answer">{answer}</td></tr>{below}'
        )

    def _alone(self, step: Step, whose: str, cited: bool) -> str:
        text = _title(step, whose)
        if cited:
            text += f": {self._typeset(step, 'substituted', stacked=False)}"
        elif step.get("formula"):
            text += self._equation(step)
        return text + self._note(step.get("note"))

    def _table_once(self, step: Step, number: int) -> str:
        table = table_html(step)
        earlier = self.first_table.setdefault(table, number) if table.startswith("<table") else number
        return table if earlier == number else self._note(f"From the table of line {earlier}.")

    def _together(self, line: Line, cited: bool) -> tuple[str, str, str]:
        """The formula, then a row of numbers for each case."""
        step = line.step
        symbol = self._symbol(step["symbol"])
        shared, notes = _shared_opening([case.step.get("note") or "" for case in line.cases])
        text = _title(step, "")
        if step.get("formula") and not cited:
            tall = not _SIMPLE_QUOTIENT.fullmatch(step["formula"])
            text += f' <div class="equation">{symbol} = {self._typeset(step, "formula", tall)}</div>'
        text += self._note(shared)
        cases = [(escape(tendon_names(case.tendons, self.names)), case.step) for case in line.cases]
        has_tables = any(own.get("table") for _, own in cases)
        below = []
        for place, ((whose, own), note) in enumerate(zip(cases, notes, strict=True), 1):
            numbers = f"= {self._typeset(own, 'substituted', stacked=False)}" if own.get("formula") else ""
            opens = " opens" if place < len(cases) <= SHORT_TABLE and not has_tables else _length_class(own)
            below.append(
                f'<tr class="case {escape(own["kind"])}{opens}"><td class="whose">{whose}</td>'
                f'<td class="{"numbers-in" if numbers else "detail"}">{numbers}{self._note(note)}{table_html(own)}</td>'
                f'<td class="answer">= {_value(own)}</td></tr>'
            )
        if step.get("formula") or has_tables or any(notes):
            return text, symbol, "".join(below)
        values = ";\u2002".join(f"{_unbroken(whose)}:\u00a0{_value(own)}" for whose, own in cases)
        return f'{text} <div class="values">{values}</div>', symbol, ""

    def _note(self, text: str | None) -> str:
        if not text:
            return ""
        pieces = re.split(r"(\w+)", self.symbols.prose(text))
        note = "".join(self._symbol(piece) if piece in self.subscripted else escape(piece) for piece in pieces)
        return f' <div class="note">{note}</div>'

    def _symbol(self, name: str) -> str:
        return symbol_html(self.symbols.name(name))

    def _typeset(self, step: Step, key: Literal["formula", "substituted"], stacked: bool = True) -> str:
        """An empirical formula's closing `* (1 psi)` is printed as a code prints it, as the unit alone."""
        text = self.symbols.formula(step[key]) if key == "formula" else step[key]
        unit = _UNIT_FACTOR.search(step["formula"])
        if unit and text.endswith(unit[0]):
            return f"{formula_html(text.removesuffix(unit[0]), stacked)}\u00a0{escape(unit[1])}"
        return formula_html(text, stacked)

    def _equation(self, step: Step) -> str:
        """It follows the title on the same line if it fits there."""
        formula = step["formula"]
        numbers = step["substituted"]
        tall = not _SIMPLE_QUOTIENT.fullmatch(formula)
        start = f' <div class="equation">{self._symbol(step["symbol"])} = {self._typeset(step, "formula", tall)}'
        if numbers == formula:
            return f"{start}</div>"
        room = ONE_LINE - AROUND_FRACTION * (formula.count("/") if tall else 0)
        if printed_width(formula) + printed_width(numbers) <= room:
            return f"{start} = {self._typeset(step, 'substituted', tall)}</div>"
        # Stacked fractions wrap badly, so numbers that need more than a line are set flat.
        stacked = printed_width(numbers) <= STACKED_LINE
        return f'{start}</div> <div class="equation">= {self._typeset(step, "substituted", stacked)}</div>'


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


def _value(step: Step) -> str:
    text = step["text"]
    unit = step["unit"]
    return number_html(text if text.endswith(unit) else f"{text} {unit}").replace(" ", "\u00a0")


def _length_class(step: Step) -> str:
    return " long" if is_long(step) else ""
