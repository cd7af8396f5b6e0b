"""The order of the form on the page."""

from dataclasses import dataclass, field, replace
from typing import Any

from losses.errors import Problem
from projects.editor import check_code, common_values, needs, section_changes, spans, strands, support_table
from projects.editor.columns import stiffness_notes
from projects.editor.form import EditorForm
from projects.editor.member_form import whole_member
from projects.editor.member_kinds import MEMBER_KINDS
from projects.editor.nodes import Node, build
from projects.editor.parsing import entries_of, read
from projects.editor.profiles import STARTERS
from projects.editor.subjects import SHARING, SHARING_SLOTS, MemberSubject
from projects.models import Member

_LEVEL_FACE = "level_face"
#: Tables that have no panel until a button adds their first row: the panel with the button, and its words.
_ON_DEMAND = {
    "joints": ("", "Add a joint"),
    "plan": ("", "Add a curve in plan"),
    section_changes.KEY: ("section", "Add a change of section"),
}


@dataclass
class Panel:
    node: Node
    use: Node | None = None  # picks a shared section or layout in its place
    share: Node | None = None  # names it for sharing
    strands: Node | None = None  # the table that stands above the tendons
    extra: Node | None = None  # a single value that belongs with the table
    offers: list[tuple[Node, str]] = field(default_factory=list)  # tables not yet started, and their buttons' words


def form_context(form: EditorForm) -> dict[str, Any]:
    """Single values go in the first panel; each group and table has its own, the rare ones last.

    The choices for the checks have a panel after that of the method, whose code they follow.
    """
    root = needs.marked_tree(form)
    by_slot = {node.field.slot: node for node in root.children}
    elsewhere = {*check_code.PANEL_KEYS, *SHARING_SLOTS, *_ON_DEMAND, _LEVEL_FACE, support_table.KEY, strands.KEY}
    elsewhere.add(common_values.KEY)
    if support_table.KEY in by_slot and by_slot[support_table.KEY].is_wanted:
        elsewhere.add("supports")
    placed = [node for node in root.children if node.name not in elsewhere]
    general = sorted((node for node in placed if node.style in ("input", "values")), key=lambda node: node.style)
    panels = [Panel(by_slot[support_table.KEY])] if "supports" in elsewhere else []
    started, offers = _on_demand("", by_slot)
    panels += started
    for node in sorted(placed, key=lambda node: node.field.advanced):
        if node.style not in ("input", "values"):
            use, share = (by_slot.get(slot) for slot in SHARING.get(node.field.key, ("", "")))
            use = use if use and (len(use.field.choices) > 1 or use.entry) else None
            started, own_offers = _on_demand(node.name, by_slot)
            table = by_slot[strands.KEY] if node.name == "tendons" else None
            panels += [Panel(node, use, share, table, offers=own_offers), *started]
        if node.name == "method":
            choices = [by_slot[key] for key in check_code.PANEL_KEYS]
            panels.append(Panel(replace(root, name="checks", title="Checks", children=choices, errors=[])))
    everything = list(root.walk())
    notes = stiffness_notes(form)
    for node in everything:
        node.note = notes.get(node.name, node.note)
    return {
        "subject": form.subject,
        "system": form.system,
        "general": replace(root, children=general, errors=[]),
        "offers": offers,
        "common": by_slot.get(common_values.KEY),
        "change": form.span_change,
        "panels": panels,
        "problems": [(node, message) for node in everything for message in node.errors],
        "helps": [_help(node) for node in {node.help_id: node for node in everything if node.field.is_single}.values()],
        "starters": STARTERS,
        "member_kinds": MEMBER_KINDS if form.offers_member_kinds else {},
    }


def _on_demand(under: str, by_slot: dict[str, Node]) -> tuple[list[Panel], list[tuple[Node, str]]]:
    """The panels of the started tables that follow the panel `under`, and its buttons for the others."""
    started = []
    offers = []
    for key, (place, words) in _ON_DEMAND.items():
        if place != under or key not in by_slot:
            continue
        node = by_slot[key]
        extra = by_slot[_LEVEL_FACE] if key == section_changes.KEY else None
        if node.is_wanted or (extra and extra.is_wanted):
            started.append(Panel(replace(node, field=replace(node.field, advanced=False)), extra=extra))
        else:
            offers.append((node, words))
    return started, offers


def placed_problems(member: Member, problems: list[Problem]) -> list[tuple[Node, str]]:
    """A saved member's problems, each with the part of the form that mends it."""
    form = EditorForm(MemberSubject(member.project, member))
    form.show_stored(problems)
    return [(node, message) for node in needs.marked_tree(form).walk() for message in node.errors]


def problems_in(document: dict[str, Any], problems: list[Problem]) -> list[tuple[Node, str]]:
    """The problems of a whole document, each with the part of the form that it concerns."""
    root = whole_member()
    typed = entries_of(root, document)
    system = "us" if document.get("units") == "us" else "si"
    tree = build(root, typed, system, read(root, typed).errors(problems))
    return [(node, message) for node in tree.walk() for message in node.errors]


def _help(node: Node) -> dict[str, Any]:
    field = node.field
    title = field.title or node.title
    return {
        "id": node.help_id,
        "title": title,
        "field": field,
        "hint": spans.HELP if node.name == "length" else "",
        "unit": node.unit,
        "typical": field.typical.get(node.system),
    }
