"""The inputs of the editor's forms, for its templates."""

from django import template
from django.utils.safestring import SafeString

from projects.editor import controls, tendon_rows
from projects.editor.nodes import Node

register = template.Library()
register.filter(controls.labelled_field)
register.filter("tendon_rows", tendon_rows.rows_of)
register.filter(tendon_rows.parts_of)
register.filter(tendon_rows.has_post_tensioned)


@register.filter
def control(node: Node) -> SafeString:
    return controls.control(node, labelled=False)


@register.filter
def labelled_control(node: Node) -> SafeString:
    return controls.control(node, labelled=True)


@register.filter
def table_rows(node: Node) -> list[tuple[Node, SafeString]]:
    return [(row, controls.table_cells(node.columns, row)) for row in node.children]
