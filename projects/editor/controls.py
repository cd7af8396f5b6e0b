"""The markup of one input. It is written here, not in a template, because a large member has thousands."""

from html import escape

from django.utils.safestring import SafeString

from projects.editor.entries import WITHOUT_UNIT, is_fraction, without_unit
from projects.editor.hints import left_empty
from projects.editor.nodes import FormColumn, Node
from projects.members.fields import text_of


def control(node: Node, labelled: bool) -> SafeString:
    """The input or select for a node, with its unit and errors. Without a label of its own it is named by its place."""
    attributes = {"id": node.id, "name": node.name, "aria-describedby": node.help_id} | node.data
    if not labelled:
        attributes["aria-label"] = ", ".join(node.trail)
    if node.needed:
        attributes["aria-required"] = "true"
    errors = ""
    if node.errors:
        attributes |= {"aria-invalid": "true", "aria-describedby": f"{node.help_id} {node.id}-error"}
        errors = f'<p class="field-error" id="{escape(node.id)}-error">{escape(" ".join(node.errors))}</p>'
    markup = _select(node, attributes) if node.field.kind == "choice" else _input(node, attributes)
    return SafeString(markup + errors)


def labelled_field(node: Node) -> SafeString:
    """The control under its label."""
    required = ' class="required"' if node.needed else ""
    label = f'<label for="{escape(node.id)}"{required}>{escape(node.title)}</label>'
    return SafeString(f'<div class="field {node.width}"{node.shown_when}>{label}{control(node, labelled=True)}</div>')


def table_cells(columns: list[FormColumn], row: Node) -> SafeString:
    cells = []
    for column, cell in zip(columns, row.cells, strict=True):
        state = (' class="rare"' if column.rare else "") + (" hidden" if column.hidden else "")
        cells.append(f"<td{state}><div{cell.shown_when}>{control(cell, labelled=False)}</div></td>")
    return SafeString("".join(cells))


def _input(node: Node, attributes: dict[str, str]) -> str:
    field = node.field
    text = without_unit(field, node.entry, node.system)
    attributes |= {"type": "text", "value": text}
    if node.empty_label:
        attributes["placeholder"] = node.empty_label.lower()
    elif meaning := left_empty(node.name):
        attributes["placeholder"] = meaning
    elif field.default is not None and not node.idle:
        attributes["placeholder"] = without_unit(field, text_of(field.default), node.system)
    if field.suggestions:
        attributes["list"] = f"{node.help_id}-suggestions"
    if field.kind != "quantity":
        return f"<input{_attributes(attributes)}>"
    unit = {"class": "unit", "data-unit": node.unit}
    if field.fraction:
        unit["data-fraction"] = ""
    shown = "" if text and not WITHOUT_UNIT.fullmatch(text) else node.unit
    if is_fraction(field, text):
        shown = "fraction"
    beside = f"<span{_attributes(unit)}>{escape(shown)}</span>"
    return f'<span class="quantity"><input{_attributes(attributes)}>{beside}</span>'


def _select(node: Node, attributes: dict[str, str]) -> str:
    """The default choice is submitted as nothing unless the document spelt it out, so that it stays as it was."""
    default = text_of(node.field.default)
    options = [(choice.text, choice.label, choice.description) for choice in node.field.choices]
    texts = [text for text, _, _ in options]
    unchosen = "Choose…" if node.field.required or node.needed else "Not given"
    if default in texts:
        attributes["data-default"] = default
    if node.empty_label or (default not in texts and node.name != "units"):
        options.insert(0, ("", node.empty_label or left_empty(node.name) or unchosen, ""))
    elif node.entry != default:
        options = [("" if text == default else text, label, note) for text, label, note in options]
    if node.entry and node.entry not in texts:
        options.append((node.entry, node.entry, ""))
    markup = "".join(
        f'<option value="{escape(text)}"{" selected" if text == node.entry else ""}'
        f"{_attributes({'title': note} if note else {})}>{escape(label)}</option>"
        for text, label, note in options
    )
    return f"<select{_attributes(attributes)}>{markup}</select>"


def _attributes(attributes: dict[str, str]) -> str:
    return "".join(f' {name}="{escape(value)}"' for name, value in attributes.items())
