"""The code to which the member in a form is checked. static/editor/conditions.js follows the same rule."""

from losses.document.fields import CODE
from projects.editor.entries import Entry
from projects.members.fields import Field, text_of

KEY = "check_code"
#: The fields that stand together under "Checks".
PANEL_KEYS = (KEY, "member_class", "exposure", "service_iii_factor", "cover")


def codes_by_method(root: Field) -> dict[str, dict[str, str]]:
    return {choice.text: choice.check_codes for choice in root.child("method").child("name").choices}


def method_code(root: Field, entries: Entry) -> str:
    """The code of the chosen method, or of its material model. It is empty until a method is chosen."""
    method = entries["method"]
    codes = codes_by_method(root).get(method["name"], {"": ""})
    return codes.get(method["model"]["name"], codes[""])


def chosen_code(root: Field, entries: Entry) -> str:
    """It is empty in the form of a section or a layout, which has no method."""
    return (entries[KEY] or method_code(root, entries)) if KEY in entries else ""


def codes_in_use(root: Field, entries: Entry) -> set[str]:
    """The names of the method, of its code and of the code for the checks. With no code yet, it holds only ""."""
    if KEY not in entries:
        return {""}
    return {entries["method"]["name"], method_code(root, entries), entries[KEY]} - {""} or {""}


def is_offered(field: Field, parent: Field, entry: Entry, codes: set[str]) -> bool:
    """Whether the form shows this field while it is empty. `entry` is that of its parent."""
    for slot, texts in field.offered.items():
        chosen = codes if slot == CODE else {entry[slot] or text_of(parent.child(slot).default)}
        if chosen.isdisjoint(texts):
            return False
    return True


def suits(field: Field, code: str | None) -> bool:
    """None stands for any code."""
    return code is None or not field.check_codes or code in field.check_codes
