"""What the buttons of a form do to its entries, short of saving."""

from dataclasses import dataclass

from projects.editor import common_values, drapes, support_table
from projects.editor.entries import Entry, find, join
from projects.editor.starters import duplicate_row, new_row
from projects.members.fields import Field


@dataclass(frozen=True)
class ActionResult:
    focus: str = ""  # id of the element in which the keyboard carries on
    notice: str = ""
    undoable: bool = False
    saved: bool = False
    location: str = ""  # the page to go on to
    opened: tuple[str, ...] = ()  # ids of folded parts to open


def change_rows(root: Field, entries: Entry, verb: str, name: str, system: str) -> ActionResult:
    """Add to the list `name`, or insert after, duplicate or remove the row `name`. Raises LookupError."""
    owner = name if verb == "add" else name.rpartition(".")[0]
    field, rows = find(root, entries, owner)
    if not field.is_list:
        raise LookupError(name)
    if verb == "add" and name == "supports":
        return _add_support(rows, entries["length"], field.item.units[system])
    if verb == "add" and name == support_table.KEY:
        index = len(rows) - (bool(rows) and rows[-1]["at"] == entries["length"])
        rows.insert(index, new_row(field, rows, system))
        return ActionResult(f"f-{join(owner, index)}")
    if verb == "add" and owner.endswith(f".{drapes.KEY}.{field.key}"):
        drapes.add_heights(rows, field.key, _span_count(entries))
        return ActionResult(f"f-{owner}")
    if verb == "add" and name == "tendons":
        # The first tendon brings its steel, and a later one takes what the others have.
        tendon = new_row(field, rows, system)
        common_values.gather(root, entries | {"tendons": rows or [tendon]})
        rows.append(tendon)
        return ActionResult(f"f-{join(owner, len(rows) - 1)}")
    if verb == "add":
        rows.append(new_row(field, rows, system))
        return ActionResult(f"f-{join(owner, len(rows) - 1)}")
    _, row = find(root, entries, name)
    index = int(name.rpartition(".")[2])
    if verb == "remove":
        del rows[index]
        # Not the next row's Remove button: a second key press must not remove that one too.
        focus = f"f-{join(owner, min(index, len(rows) - 1))}" if rows else f"f-{owner}-add"
        return ActionResult(focus, f"Removed from {field.title.lower() or 'the table'}.", undoable=True)
    rows.insert(index + 1, duplicate_row(field, rows, row) if verb == "duplicate" else new_row(field, rows, system))
    return ActionResult(f"f-{join(owner, index + 1)}")


def _span_count(entries: Entry) -> int:
    """Between the supports on which the member ends up. The form of a layout has none."""
    table = [row["at"] for row in entries.get(support_table.KEY, []) if not row["until_age"]]
    return sum(map(bool, table or entries.get("supports", []))) - 1


def _add_support(supports: list[str], length: str, unit: str) -> ActionResult:
    """An empty list stands for the two ends, so they are written out. The new support goes before the right end."""
    if not supports:
        supports += [f"0 {unit}", length]
    index = len(supports) - (supports[-1] == length)
    supports.insert(index, "")
    return ActionResult(f"f-supports.{index}")
