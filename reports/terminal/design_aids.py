"""The answers of the design aids as screens of plain text."""

import textwrap

from losses.studies.design.types import DesignHeading, FoundForce, NumericInputs, Variation
from reports.tables.design_aids import force_table, tendon_table, variation_remarks, variation_table
from reports.terminal.checks import checks_text, warnings_text
from reports.terminal.text import aligned_rows, bullet, screen, table_text

_PLAIN = str.maketrans({"→": ">", "›": ">", "“": '"', "”": '"'})


def force_text(answer: FoundForce) -> str:
    verdict = [*textwrap.wrap(answer["verdict"], 100), *(line for note in answer["notes"] for line in bullet(note))]
    tables = [table_text(table(answer)) for table in (tendon_table, force_table)]
    return _screen([_heading(answer), verdict, *tables, checks_text(answer), warnings_text(answer["warnings"])])


def variation_text(data: Variation) -> str:
    remarks = [
        [heading, *(line for text in texts for line in bullet(text))]
        for heading, texts in variation_remarks(data).items()
    ]
    return _screen([_heading(data), table_text(variation_table(data)), *remarks])


def inputs_text(data: NumericInputs) -> str:
    rows = [[item["path"], "differs" if item["value"] is None else str(item["value"])] for item in data["inputs"]]
    return _screen(
        [[f"{line}   {item['label']}" for line, item in zip(aligned_rows(rows), data["inputs"], strict=True)]]
    )


def _heading(data: DesignHeading) -> list[str]:
    return [data["name"] or "Member", f"{data['method_title']}, Tendonbook {data['engine_version']}"]


def _screen(blocks: list[list[str]]) -> str:
    return screen(blocks).translate(_PLAIN)
