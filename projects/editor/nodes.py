"""Fields, entries and errors joined into the tree that the templates draw."""

import dataclasses
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from html import escape

from django.utils.safestring import SafeString

from losses.document.fields import CODE
from projects.editor import check_code, drapes, hints, presets, release, section_changes, strand_choice, support_table
from projects.editor.entries import Entry, applies, is_blank, join
from projects.editor.wording import in_the_form, unit_label
from projects.members.fields import Field

MAX_CARDS_OPEN = 3
#: Rare fields that few members ever need. They have a fold of their own, which stays shut when More is open.
SELDOM = {
    "second_jacking_stress",
    "second_jacking_force",
    "restressing",
    "removed_age",
    "unit_weight_for_modulus",
    "weight",
    "transformed_section",
    "bed_relaxation",
}
_EXPLAINED_TABLES = (support_table.KEY, section_changes.KEY, "joints", "plan", "restressing")
#: Rare in this place only.
_RARE_HERE = ("deck.concrete.strength_at_transfer",)


@dataclass
class FormColumn:
    field: Field
    unit: str
    hidden: bool
    rare: bool


@dataclass
class Fold:
    """Fields that are folded away until they hold a value or an error."""

    id: str
    title: str
    nodes: list["Node"]
    inner: list["Fold"] = dataclasses.field(default_factory=list)

    @property
    def all_nodes(self) -> list["Node"]:
        return [*self.nodes, *(node for fold in self.inner for node in fold.nodes)]

    @property
    def in_use(self) -> bool:
        return any(node.in_use for node in self.all_nodes)


@dataclass
class Node:
    field: Field
    name: str
    entry: Entry
    system: str
    title: str
    trail: tuple[str, ...]  # the titles from the top of the form down to this node
    help_id: str
    errors: list[str]
    # The name of an input: the texts that show this node.
    condition: dict[str, list[str]] = dataclasses.field(default_factory=dict)
    offer: dict[str, list[str]] = dataclasses.field(default_factory=dict)  # the same, but only while it is empty
    hidden: bool = False
    needed: bool = False  # whether this member cannot do without it. `needs.mark` sets it
    idle: bool = False  # in an optional part that is left empty, where its default does not hold
    note: str = ""  # what stands under it: the source of a preset, or the stiffness of columns
    empty_label: str = ""  # of an empty input or choice, where that means more than "Not given"
    data: dict[str, str] = dataclasses.field(default_factory=dict)  # attributes of its input, for the script
    alternative: "Node | None" = None  # of a profile: the drape that may take its place
    children: list["Node"] = dataclasses.field(default_factory=list)

    @property
    def id(self) -> str:
        return f"f-{self.name}"

    @property
    def place(self) -> str:
        return " › ".join(self.trail)

    @property
    def unit(self) -> str:
        return unit_label(self.field, self.system)

    @property
    def shown_when(self) -> SafeString:
        """The attributes with which the script shows and hides it."""
        attributes = f' data-when="{escape(json.dumps(self.condition))}"' if self.condition or self.offer else ""
        if self.offer:
            attributes += f' data-offered="{escape(json.dumps(self.offer))}" data-input="{escape(self.name)}"'
        return SafeString(attributes + (" hidden" if self.hidden else ""))

    @cached_property
    def has_errors(self) -> bool:
        return bool(self.errors) or any(child.has_errors for child in self.children)

    @property
    def in_use(self) -> bool:
        """Whether it must not be folded away."""
        return self.has_errors or not (self.hidden or is_blank(self.entry)) or self.holds_needed

    @property
    def holds_needed(self) -> bool:
        return self.needed or any(child.holds_needed for child in self.children)

    @property
    def is_started(self) -> bool:
        """Whether it holds anything, shown at present or not."""
        return not is_blank(self.entry) or any(child.field.is_list and child.children for child in self.children)

    @property
    def is_option(self) -> bool:
        """Whether it belongs to the method, where no panel's heading explains it."""
        return self.name.startswith("method.")

    @property
    def shows_description(self) -> bool:
        """Of a table: whether its headings alone would leave too much unsaid."""
        return not self.children or self.is_option or self.field.key in _EXPLAINED_TABLES

    @property
    def is_optional_part(self) -> bool:
        return self.field.kind == "group" and not self.field.required and self.is_option

    @property
    def usual(self) -> list["Node"]:
        return [child for child in self.children if not child.field.advanced]

    @property
    def rare(self) -> list["Node"]:
        return [child for child in self.children if child.field.advanced and child.field.key not in SELDOM]

    @property
    def folds(self) -> list["Fold"]:
        """Its closed parts. A tendon's stages stand beside More, and other seldom fields inside it."""
        seldom = [child for child in self.children if child.field.advanced and child.field.key in SELDOM]
        more = Fold(f"{self.id}-more", "More", self.rare)
        if self.field.title == "Tendon":
            return [more, Fold(f"{self.id}-stages", "In stages", seldom)]
        if seldom:
            more.inner.append(Fold(f"{self.id}-seldom", "Seldom needed", seldom))
        return [more] if more.all_nodes else []

    @property
    def is_wanted(self) -> bool:
        """Whether a part that opens from a button is on the page."""
        return self.has_errors or not is_blank(self.entry) or (self.field.is_list and bool(self.children))

    @property
    def is_rare_row(self) -> bool:
        """Whether this part of a table's row is under More columns."""
        return self.field.advanced and not self.in_use

    @property
    def template(self) -> str:
        if self.name.endswith(".friction.preset"):
            return "editor/preset.html"
        own = {strand_choice.KEY: "strand", strand_choice.DRAWN: "hidden", hints.CLASS: "strength_class"}
        return f"editor/{own.get(self.field.key, self.style)}.html"

    @property
    def style(self) -> str:
        """How it is drawn: as an input, a group, a row of values, a table, or cards."""
        if not self.field.is_list:
            return "input" if self.field.is_single else "group"
        item = self.field.item
        if item.is_single:
            return "values"
        nests = any(not cell.is_single and not cell.advanced and cell.required for cell in item.children)
        return "cards" if item.is_list or nests else "table"

    @property
    def cells(self) -> list["Node"]:
        return [child for child in self.children if child.field.is_single]

    @property
    def nested(self) -> list["Node"]:
        return [child for child in self.children if not child.field.is_single]

    @cached_property
    def columns(self) -> list[FormColumn]:
        columns = []
        for cells in zip(*(row.cells for row in self.children), strict=True):
            first = cells[0]
            rare = first.field.advanced and not any(cell.in_use for cell in cells)
            columns.append(FormColumn(first.field, first.unit, all(cell.hidden for cell in cells), rare))
        return columns

    @property
    def has_rare_columns(self) -> bool:
        nested = (part for row in self.children for part in row.nested)
        return any(column.rare for column in self.columns) or any(part.is_rare_row for part in nested)

    @property
    def places(self) -> str:
        """Of the heights of a drape: what there may be one for."""
        return drapes.HEIGHTS[self.field.key] if self.name.endswith(f".{drapes.KEY}.{self.field.key}") else ""

    @property
    def drape(self) -> "Node | None":
        """Of a tendon."""
        return next((child for child in self.children if child.field.key == drapes.KEY), None)

    @property
    def imports(self) -> str:
        """The kind of file that can fill this table."""
        return {"profile": "profile", "moments": "moments", "points": "outline"}.get(self.field.key, "")

    @property
    def opens_cards(self) -> bool:
        return len(self.children) <= MAX_CARDS_OPEN

    @cached_property
    def noun(self) -> str:
        """What one row of this list is called."""
        return noun_of(self.field)

    @property
    def width(self) -> str:
        """The room that its input needs, as a CSS class."""
        labels = [choice.label for choice in self.field.choices]
        longest = max(map(len, [*labels, hints.left_empty(self.name)] if labels else [""]))
        if longest > 30 or self.empty_label:
            return "widest"
        is_long_text = self.field.kind == "text" and self.field.key != hints.CLASS
        has_long_word = any(len(word) > 8 for word in self.field.suggestions) and self.field.kind == "quantity"
        return "wide" if longest > 12 or is_long_text or has_long_word else "narrow"

    @property
    def digest(self) -> str:
        """Its main values in a line, to tell a folded card by."""
        parts = []
        for child in self.usual:
            if child.field.is_single and child.entry and not child.hidden:
                labels = {choice.text: choice.label for choice in child.field.choices}
                is_amount = child.field.kind in ("number", "quantity")
                parts.append(
                    f"{child.title.lower()} {child.entry}" if is_amount else labels.get(child.entry) or child.entry
                )
        return " · ".join(parts)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


def noun_of(rows: Field) -> str:
    if rows.item.kind == "group":
        return re.split(r"(?<=[a-z])(?=[A-Z])", rows.item.title)[-1].lower()
    if rows.key in drapes.HEIGHTS:
        return "height"
    if rows.item.kind == "pair":
        return "point" if rows.key in ("points", "") else "row"
    last = rows.title.lower()
    return last.removesuffix("s") if last.endswith("s") and " " not in last else "value"


def _as_the_method(field: Field, code: str) -> str:
    return ": ".join(["As the method", *(choice.label for choice in field.choices if choice.text == code)])


def build(root: Field, entries: Entry, system: str, errors: dict[str, list[str]], as_stored: bool = False) -> Node:
    """Entries `as_stored` also show a value that only another code reads, so that it can be removed."""
    method = entries.get("method", {}).get("name")
    # Mild steel is part of a transformed section, whatever the method.
    transformed = entries.get("method", {}).get("transformed_section") == "true"
    code = check_code.chosen_code(root, entries)
    codes = check_code.codes_in_use(root, entries)

    def fill(node: Node) -> Node:
        parent = node.field
        if parent.is_list:
            for index, row in enumerate(node.entry):
                add(node, section_changes.row_field(parent, index), index, row, f"{node.noun.capitalize()} {index + 1}")
            return node
        for child in parent.children:
            if child.kind == "constant":
                continue
            if join(node.name, child.slot) in _RARE_HERE:
                child = dataclasses.replace(child, advanced=True)
            made = add(node, child, child.slot, node.entry[child.slot], child.title)
            made.condition = {join(node.name, slot): texts for slot, texts in child.when.items() if slot in node.entry}
            if made.name.endswith(".friction.preset"):
                made.note = presets.source_of(node.entry)
            if child.key == strand_choice.KEY:
                made.note = strand_choice.note_on(node.entry)
            made.idle = node.is_optional_part and is_blank(node.entry)
            wanted = applies(child, parent, node.entry)
            if child.methods and method is not None and not (made.name == "rebar" and transformed):
                made.condition["method.name"] = ["", *child.methods]
                wanted = wanted and method in made.condition["method.name"]
            if child.check_codes:
                made.condition[check_code.KEY] = list(child.check_codes)
                wanted = wanted and (check_code.suits(child, code) or (as_stored and not is_blank(made.entry)))
            if child.offered:
                made.offer = {key if key == CODE else join(node.name, key): on for key, on in child.offered.items()}
                wanted = wanted and (check_code.is_offered(child, parent, node.entry, codes) or bool(made.entry))
            if child.key == hints.CLASS:
                made.note = hints.class_note(node.entry, system, is_prestressed=node.name == "concrete")
            if made.name == release.KEY:
                wanted = release.is_asked(entries)
            if made.name == check_code.KEY:
                made.empty_label = _as_the_method(child, check_code.method_code(root, entries))
                made.data = {"data-by-method": json.dumps(check_code.codes_by_method(root))}
            if section_changes.SOLID in node.entry and section_changes.inherits(parent, node.entry, child):
                made.empty_label = "As before"
            made.hidden = not wanted and not made.has_errors
        if drape := node.drape:
            next(child for child in node.children if child.field.key == "profile").alternative = drape
        return node

    def add(parent: Node, child: Field, part: str | int, entry: Entry, title: str) -> Node:
        name = join(parent.name, part)
        is_row = isinstance(part, int)
        above = parent.trail[:-1] if (is_row and len(parent.trail) == 1) or title == parent.title else parent.trail
        help_id = f"{parent.help_id}-{'row' if is_row else part}"
        messages = [in_the_form(message, child, parent.system) for message in errors.get(name, [])]
        node = Node(child, name, entry, parent.system, title, (*above, title), help_id, messages)
        parent.children.append(fill(node))
        return node

    return fill(
        Node(section_changes.with_shapes(root, entries), "", entries, system, "", (), "help", errors.get("", []))
    )
