"""The rows of the table of marks. They are written here, not in a template, because there may be a thousand."""

from dataclasses import dataclass
from html import escape

from django.utils.safestring import SafeString

from projects.editor.wording import unit_label
from projects.members.fields import text_of
from projects.tendon_schedules.cells import text_in_cell
from projects.tendon_schedules.columns import mark_fields
from projects.tendon_schedules.mark_table import MarkTable
from projects.tendon_schedules.marks import Row

_MAX_SIZE = 60
_HINTS = {
    "spans": "Write 7.5 + 8 + 7.5, 3 x 8 or 24'-6\" + 26'.",
    "low": "Several are written 40; 35; 40.",
    "high": "It is needed where there is more than one span, or an overhang.",
    "jacking": 'Write L or R for one end, "L, R" for one after the other, or L+R for both together.',
}


@dataclass(frozen=True)
class Heading:
    key: str
    title: str
    unit: str
    description: str
    needed: bool
    #: It is under More columns, which holds no value and no error.
    rare: bool
    default: str
    #: In characters: the room that its longest text takes.
    size: int


def headings_of(table: MarkTable) -> list[Heading]:
    used = {key for row in table.rows for key, text in row.items() if text} | {key for _, key in table.errors}
    # An empty table will have marks of several spans.
    has_supports = not table.count or any(map(_passes_a_support, table.rows))
    return [
        Heading(
            key=field.key,
            title=field.title,
            unit=unit_label(field.item if field.is_list else field, table.system),
            description=f"{field.description} {_HINTS.get(field.key, '')}".strip(),
            needed=field.required or (field.key == "high" and has_supports),
            rare=field.advanced and field.key not in used,
            default=text_in_cell(field.key, field.default, table.system) if text_of(field.default) else "",
            size=min(max([1, *(len(row[field.key]) for row in table.rows)]), _MAX_SIZE),
        )
        for field in mark_fields()
    ]


def rows_markup(table: MarkTable, headings: list[Heading]) -> SafeString:
    return SafeString("".join(_row(table, index, headings) for index in range(len(table.rows))))


def _passes_a_support(row: Row) -> bool:
    return bool(row["left_overhang"] or row["right_overhang"]) or any(sign in row["spans"] for sign in "+x;@×*")


def _row(table: MarkTable, index: int, headings: list[Heading]) -> str:
    number = index + 1
    cells = "".join(_cell(table, index, heading) for heading in headings)
    buttons = (
        f'<button class="icon" name="_action" value="insert:{index}" aria-label="Insert a row after row {number}">'
        f'+</button><button class="icon" name="_action" value="remove:{index}" aria-label="Remove row {number}">'
        "×</button>"
    )
    errors = "".join(
        f'<p class="field-error" id="f-marks.{index}.{heading.key}-error">'
        f"{escape(heading.title)}: {escape(' '.join(messages))}</p>"
        for heading in headings
        if (messages := table.errors.get((index, heading.key)))
    )
    below = f'<tr class="errors"><td></td><td colspan="{len(headings) + 1}">{errors}</td></tr>' if errors else ""
    return f'<tbody><tr><th scope="row">{number}</th>{cells}<td class="row-actions">{buttons}</td></tr>{below}</tbody>'


def _cell(table: MarkTable, index: int, heading: Heading) -> str:
    name = f"marks.{index}.{heading.key}"
    attributes = {
        "type": "text",
        "id": f"f-{name}",
        "name": name,
        "value": table.rows[index][heading.key],
        "size": str(heading.size),
        "aria-label": f"{heading.title}, row {index + 1}",
    }
    if heading.default:
        attributes["placeholder"] = heading.default
    if (index, heading.key) in table.errors:
        attributes |= {"aria-invalid": "true", "aria-describedby": f"f-{name}-error"}
    written = "".join(f' {key}="{escape(value)}"' for key, value in attributes.items())
    start = '<td class="rare">' if heading.rare else "<td>"
    return f"{start}<input{written}></td>"
