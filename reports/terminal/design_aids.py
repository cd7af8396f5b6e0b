"""The answers of the design aids as screens of plain text."""

import textwrap
from typing import Any

from reports.tables.design_aids import force_table, tendon_table, variation_remarks, variation_table
from reports.terminal.result import aligned, bullet, checks_text, printable, table_text, warnings_text

_PLAIN = str.maketrans({"→": ">", "›": ">", "“": '"', "”": '"'})


def force_text(answer: dict[str, Any]) -> str:
    verdict = [*textwrap.wrap(answer["verdict"], 100), *(line for note in answer["notes"] for line in bullet(note))]
    tables = [table_text(table(answer)) for table in (tendon_table, force_table)]
    return _screen([_heading(answer), verdict, *tables, checks_text(answer), warnings_text(answer)])


def variation_text(data: dict[str, Any]) -> str:
    remarks = [
        [heading, *(line for text in texts for line in bullet(text))]
        for heading, texts in variation_remarks(data).items()
    ]
    return _screen([_heading(data), table_text(variation_table(data)), *remarks])


def inputs_text(data: dict[str, Any]) -> str:
    rows = [[item["path"], "differs" if item["value"] is None else str(item["value"])] for item in data["inputs"]]
    return _screen([[f"{line}   {item['label']}" for line, item in zip(aligned(rows), data["inputs"], strict=True)]])


def _heading(data: dict[str, Any]) -> list[str]:
    return [data["name"] or "Member", f"{data['method_title']}, Tendonbook {data['engine_version']}"]


def _screen(blocks: list[list[str]]) -> str:
    return "\n\n".join("\n".join(map(printable, block)) for block in blocks if block).translate(_PLAIN)
