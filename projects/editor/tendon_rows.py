"""The tendons as the page shows them: the common values, and for each tendon one row that opens."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from projects.editor import common_values, drape_heights, drapes, strand_choice
from projects.editor.entries import Entry, is_blank, without_unit
from projects.editor.nodes import Fold, Node

_SHORT_TITLES = {"count": "Strands", "number": "Number"}
_SHORT_LABELS = {
    "bonded": "Grouted",
    "unbonded": "Unbonded",
    "external": "External",
    "left-then-right": "Left first",
    "right-then-left": "Right first",
    "both": "Both",
}
_OWN = (strand_choice.KEY, strand_choice.DRAWN, *common_values.SLOTS)
_MAX_POINTS_SHOWN = 15


@dataclass
class Reading:
    """An input's text, repeated in a digest."""

    name: str
    text: str


@dataclass
class TendonRow:
    node: Node
    parts: dict[str, Node]
    cells: list[Node]  # the inputs in the row
    rest: Node  # what shows when it is opened, but for its line and its own values
    own: Fold
    repeats: bool = False  # whether its headings are those of the row above
    shares_friction_with: str = ""  # another system, whose tendons also take the common friction

    @property
    def is_draped(self) -> bool:
        return drapes.is_draped(self.node.entry)

    @property
    def heights(self) -> list[Node]:
        return [child for child in self.parts[drapes.KEY].children if child.field.key in drapes.HEIGHTS]

    @property
    def inflection(self) -> Node:
        return parts_of(self.parts[drapes.KEY])["inflection"]

    @property
    def fitted(self) -> Node:
        return self.parts[drapes.FITTED]

    @property
    def starting(self) -> list[str]:
        return drape_heights.starting_keys(self.node.entry) if self.is_draped else []

    @property
    def shows_points(self) -> bool:
        return not self.is_draped or bool(self.points) or self.parts["profile"].has_errors

    @property
    def is_open(self) -> bool:
        """Whether something inside is wrong, or its line has yet to be typed."""
        inside = [self.rest, self.inflection, self.parts["profile"], *self.own.nodes]
        return any(node.has_errors for node in inside) or not (self.is_draped or self.points)

    @cached_property
    def points(self) -> list[dict[str, Node]]:
        return [parts_of(point) for point in self.parts["profile"].children if not is_blank(point.entry)]

    @property
    def extent(self) -> list[Reading]:
        return [_reading(self.points[0]["x"]), _reading(self.points[-1]["x"])]

    @property
    def levels(self) -> list[tuple[str, Reading]]:
        """The height of each point, after its symbol where that changes."""
        levels = []
        before = ""
        for point in self.points[:_MAX_POINTS_SHOWN]:
            key = next((key for key in ("y", "e", "d") if point[key].entry), before or "y")
            levels.append(("" if key == before else f"{key} ({point[key].unit})", _reading(point[key])))
            before = key
        return levels

    @property
    def inside(self) -> str:
        """What has been typed that the closed row does not show."""
        own = [node for node in self.own.nodes if node.field.key in common_values.SLOTS and node.in_use]
        said = [f"Own {', '.join(node.title.lower() for node in own)}"] if own else []
        if self.shares_friction_with:
            said.append(f"Same friction as the {self.shares_friction_with} tendons: open it to give its own")
        return " · ".join(said + [node.title for node in self.rest.children if node.in_use])


def rows_of(tendons: Node) -> list[TendonRow]:
    rows = [_row(tendon) for tendon in tendons.children]
    for above, row in pairwise(rows):
        row.repeats = _headings(row) == _headings(above)
    sharing = [row for row in rows if _is_post_tensioned(row.node.entry) and is_blank(row.node.entry["friction"])]
    for row in sharing[1:]:
        if row.node.entry["system"] != (first := sharing[0].node.entry["system"]):
            row.shares_friction_with = _SHORT_LABELS.get(first, "other").lower()
    return rows


def parts_of(node: Node) -> dict[str, Node]:
    return {child.field.slot: child for child in node.children}


def has_post_tensioned(tendons: Node) -> bool:
    return any(map(_is_post_tensioned, tendons.entry))


def _is_post_tensioned(tendon: Entry) -> bool:
    return tendon["system"] not in ("", "pretensioned")


def _row(tendon: Node) -> TendonRow:
    parts = parts_of(tendon)
    entry = tendon.entry
    steel = "area" if entry["area"] and not entry["count"] else "count"
    jack = "jacking_force" if entry["jacking_force"] and not entry["jacking_stress"] else "jacking_stress"
    in_row = ("name", "system", steel, "number", jack, "jacking")
    elsewhere = (*in_row, *_OWN, "profile", drapes.KEY, drapes.FITTED)
    rest = replace(tendon, children=[node for slot, node in parts.items() if slot not in elsewhere], errors=[])
    own = Fold(f"{tendon.id}-own", "Differs from the others", [parts[slot] for slot in _OWN])
    for node in (node for part in own.nodes for node in part.walk() if node.field.is_single):
        node.empty_label = "As for all"
    return TendonRow(tendon, parts, [_shortened(parts[slot]) for slot in in_row], rest, own)


def _shortened(cell: Node) -> Node:
    """A choice's full label becomes its note."""
    choices = tuple(
        replace(choice, label=_SHORT_LABELS.get(choice.value, choice.label), description=f"{choice.label}.")
        for choice in cell.field.choices
    )
    return replace(
        cell, field=replace(cell.field, choices=choices), title=_SHORT_TITLES.get(cell.field.key, cell.title)
    )


def _headings(row: TendonRow) -> list[object]:
    """A row with several heights of a kind is wider there, so its headings stand elsewhere."""
    counts = [len(heights.children) for heights in row.heights] if row.is_draped else []
    return [*(cell.title for cell in row.cells if not cell.hidden), *counts]


def _reading(node: Node) -> Reading:
    return Reading(node.name, without_unit(node.field, node.entry, node.system))
