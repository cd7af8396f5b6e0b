"""The answers of the design aids as screens of plain text."""

import textwrap

from losses.studies.design.types import DesignHeading, FoundForce, FoundLeast, NumericInputs, Variation
from reports.tables.design_aids import checked_member, force_table, tendon_table, variation_remarks, variation_table
from reports.terminal.checks import verdict_blocks
from reports.terminal.text import WIDTH, aligned_rows, bullet, bulleted, screen, table_text


def force_text(answer: FoundForce | FoundLeast) -> str:
    found = [*textwrap.wrap(answer["verdict"], WIDTH), *(line for note in answer["notes"] for line in bullet(note))]
    tables = [table_text(table(answer)) for table in (tendon_table, force_table)]
    return screen([_heading(answer), found, *tables, *verdict_blocks(checked_member(answer))])


def variation_text(data: Variation) -> str:
    remarks = [bulleted(heading, texts) for heading, texts in variation_remarks(data).items()]
    return screen([_heading(data), table_text(variation_table(data)), *remarks])


def inputs_text(data: NumericInputs) -> str:
    rows = [[item["path"], "differs" if item["value"] is None else str(item["value"])] for item in data["inputs"]]
    return screen(
        [[f"{line}   {item['label']}" for line, item in zip(aligned_rows(rows), data["inputs"], strict=True)]]
    )


def _heading(data: DesignHeading) -> list[str]:
    return [data["name"] or "Member", f"{data['method_title']}, Tendonbook {data['engine_version']}"]
