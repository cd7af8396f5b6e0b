"""The asterisks: the inputs that the member in a form cannot do without, by the engine's own requirements."""

from copy import deepcopy

from losses.document.fields import CODE
from losses.errors import problem
from losses.validation import needs
from projects.editor import check_code, common_values, strands
from projects.editor.entries import Entry, find, is_blank
from projects.editor.form import EditorForm
from projects.editor.nodes import Node
from projects.editor.parsing import ParsedForm, read
from projects.members.fields import Field

#: It stands in an empty row that is needed, so that the engine sees the row and says what it lacks.
_STAND_IN = "?"
#: Of fields that can take each other's place, a form asks for the first of the method's code, or for one of these.
_USUAL = ("size",)


def missing_inputs(form: EditorForm) -> list[Node]:
    """The nodes that are needed and still empty, in the form's order. A table stands for its cells if it has none."""
    root = mark(form, form.tree({}))
    return [
        node
        for node in root.walk()
        if node.needed and is_blank(node.entry) and not any(child.holds_needed for child in node.children)
    ]


def marked_tree(form: EditorForm) -> Node:
    """The form's tree with its asterisks and its errors.

    The engine reports a lack at the first of the fields that would do. Here it stands at the one with the asterisk.
    """
    errors = dict(form.errors)
    if errors:
        root = form.tree({})
        wanted = _mark(form, root)
        spare = {node.name for node in root.walk() if not node.needed and is_blank(node.entry)}
        for reported, node in wanted:
            if reported in errors and reported in spare and node.needed and is_blank(node.entry):
                errors.setdefault(node.name, errors.pop(reported))
    return mark(form, form.tree(errors))


def mark(form: EditorForm, root: Node) -> Node:
    """Set `needed` in the form's tree, and return the tree."""
    _mark(form, root)
    return root


def _mark(form: EditorForm, root: Node) -> list[tuple[str, Node]]:
    shown = dict(_shown(root))
    if f"{strands.KEY}.rows" in shown and shown[strands.KEY].is_started and is_blank(form.entries["tendons"]):
        shown["tendons"] = shown[f"{strands.KEY}.rows"]
    entries = deepcopy(form.entries)
    wanted = _wanted(form, entries, shown)
    while sum(_start(form.subject.fields, entries, node) for _, node in wanted):
        wanted = _wanted(form, entries, shown)
    for _, node in wanted:
        node.needed = node.field.kind != "group" and not common_values.can_be_left_empty(entries, node.name)
    _mark_by_the_form(root, entries, stays=True)
    return wanted


def _shown(node: Node) -> list[tuple[str, Node]]:
    return [] if node.hidden else [(node.name, node), *(pair for child in node.children for pair in _shown(child))]


def _wanted(form: EditorForm, entries: Entry, shown: dict[str, Node]) -> list[tuple[str, Node]]:
    """For each requirement: the input at which the engine reports its lack, and the node that is to meet it."""
    root = form.subject.fields
    parsed = read(root, entries)
    code = check_code.method_code(root, entries) if check_code.KEY in entries else ""
    document = form.subject.member_document(parsed.document)
    wanted = []
    taken: set[str] = set()
    for paths in sorted(needs(document), key=len):
        given = [path for path in paths if _is_given(document, path)]
        if len(given) > 1:
            continue  # any one of them may go
        names = (_name_of(path, parsed) for path in given or paths)
        if nodes := [shown[name] for name in names if name and name in shown]:
            best = max(nodes, key=lambda node: (node.name in taken, _is_of(code, node), node.field.key in _USUAL))
            taken.add(best.name)
            wanted.append((_name_of(paths[0], parsed), best))
    return wanted


def _is_of(code: str, node: Node) -> bool:
    """Whether it is a field of the method's own code, and not only of the code for the checks."""
    return code in node.field.offered.get(CODE, [code])


def _is_given(document: Entry, path: str) -> bool:
    value = document
    for step in path.replace("]", "").replace("[", ".").split("."):
        try:
            value = value[int(step) if step.isdecimal() else step]
        except (LookupError, TypeError):
            return False
    return True


def _name_of(path: str, parsed: ParsedForm) -> str:
    """The input at which an error of this field would stand."""
    return next(iter(parsed.errors([problem(path, "")])))


def _start(root: Field, entries: Entry, node: Node) -> bool:
    """Put stand-ins in a needed part that is empty, or in the rows that a table lacks. Returns whether it put any."""
    name = node.name
    field, entry = find(root, entries, name)
    if field.is_list and field.item.children:
        empty = [row for row in entry if isinstance(row, dict) and is_blank(row)]
        lacking = max(_least_rows(node) - (len(entry) - len(empty)), 0)
        return bool(sum(_stand_in(field.item, row) for row in empty[:lacking]))
    if not is_blank(entry):
        return False
    if field.key in _USUAL:
        find(root, entries, name.rpartition(".")[0])[1][field.slot] = _STAND_IN
        return True
    return field.kind == "group" and not field.required and _stand_in(field, entry)


def _least_rows(table: Node) -> int:
    return max(table.field.least_rows, 1)


def _stand_in(part: Field, entry: Entry) -> bool:
    for child in part.children:
        if child.required and (child.is_single or (child.is_list and child.item.is_single)):
            entry[child.slot] = _STAND_IN if child.is_single else [_STAND_IN]
            return True
    return False


def _mark_by_the_form(node: Node, entry: Entry, stays: bool) -> None:
    """Add what the engine's requirements do not name: the cells of a pair, and the name of a section or a layout.

    A part that does not stay is left out once it is empty, so the only input that is filled in it is not needed.
    """
    is_list = node.field.is_list
    shown = [child for child in node.children if not child.hidden]
    filled = [child for child in shown if not is_blank(child.entry)]
    for child in shown:
        if child.field.required and (node.field.kind == "pair" or child.name == "name"):
            child.needed = not is_blank(entry)
        if is_list and child.field.is_single:
            child.needed = node.needed and len(shown) == 1
        if child.name == "units" or (not stays and child.field.is_single and len(filled) == 1 and filled[0] is child):
            child.needed = False
        if child.children:
            is_kept_row = is_list and node.needed and len(filled) <= _least_rows(node)
            own = entry[int(child.name.rpartition(".")[2]) if is_list else child.field.slot]
            _mark_by_the_form(child, own, is_kept_row or child.needed or child.field.required or child.name == "ages")
