"""A strand chosen by its name. The name fills in the size and the steel beside it, and is itself never stored."""

from collections.abc import Iterator
from dataclasses import replace

from losses.document import strand_types
from losses.errors import Problem
from projects.editor import common_values, strands
from projects.editor.entries import Entry
from projects.members.fields import Field

KEY = "strand"
#: A hidden input with the name and the modulus as they were drawn, by which a new choice is told from an old one.
DRAWN = "_strand"
_FIELDS = (
    Field(
        "text",
        KEY,
        KEY,
        "Strand",
        "A strand of EN 10138, ASTM A416 or IS 14268, as Y1860S7-15.7 or 0.6 in Gr 270. It fills in the diameter, "
        "kind, strength and modulus, which you can then change. For wire or bar, leave it empty.",
        suggestions=tuple(strand.name for strand in strand_types.STRAND_TYPES),
    ),
    Field("text", DRAWN, DRAWN, "Strand as drawn", "The form keeps this for itself."),
)
FIELD = _FIELDS[0]


def with_choice(root: Field) -> Field:
    """The fields with a choice of strand for all tendons, for each one, and for the rows of strands."""

    def offering(part: Field) -> Field:
        if part.is_list:
            return replace(part, children=(offering(part.item),))
        return replace(part, children=(*_FIELDS, *part.children))

    owners = (common_values.KEY, "tendons", strands.KEY)
    return replace(root, children=tuple(offering(child) if child.key in owners else child for child in root.children))


def follow(entries: Entry) -> None:
    """Fill in from each name that has changed, and then name the strand that the values stand for."""
    for name, part in _parts(entries):
        drawn_name, _, drawn_modulus = part[DRAWN].partition("|")
        try:
            chosen = strand_types.find(part[KEY]) if part[KEY] else None
        except ValueError:
            continue
        if chosen and chosen.name != drawn_name:
            fill(part, chosen, keeps_modulus=drawn_modulus not in ("", part["steel"]["modulus"]))
        steel = (common_values.in_force(entries, part) if name.startswith("tendons.") else part)["steel"]
        values = (part["size"], steel["kind"], steel["strength"])
        strand = chosen if chosen and chosen.has(*values) else part["size"] and strand_types.named(*values)
        part[KEY] = strand.name if strand else ""
        part[DRAWN] = f"{part[KEY]}|{part['steel']['modulus']}".removesuffix("|")


def choose_again(entries: Entry) -> None:
    """Let each name fill in its values once more, as after they were replaced by those usual in other units."""
    for _, part in _parts(entries):
        part[DRAWN] = ""


def fill(part: Entry, strand: strand_types.StrandType, keeps_modulus: bool) -> None:
    """A modulus that was typed along with the name is the supplier's. A yield strength was that of the old steel."""
    steel = part["steel"]
    if (steel["kind"], steel["strength"]) != (strand.kind, strand.strength):
        steel["yield_strength"] = ""
    steel |= strand.steel | ({"modulus": steel["modulus"]} if keeps_modulus and steel["modulus"] else {})
    part["size"] = strand.size


def note_on(part: Entry) -> str:
    """What stands under the name."""
    if not part[KEY]:
        return ""
    try:
        strand = strand_types.find(part[KEY])
    except ValueError:
        return "No strand has this name, so nothing is filled in."
    return f"{strand.area.removesuffix('2')}² a strand. Source: {strand.source}."


def problems(entries: Entry, names: dict[str, str]) -> list[Problem]:
    """Of the names that are not known, among the inputs that were read. Each is added to `names` as its own path."""
    found: list[Problem] = []
    for owner, part in _parts(entries):
        name = f"{owner}.{KEY}"
        try:
            if part[KEY]:
                strand_types.find(part[KEY])
        except ValueError as error:
            if owner in names.values():
                names[name] = name
                found.append({"path": name, "message": str(error)})
    return found


def _parts(entries: Entry) -> Iterator[tuple[str, Entry]]:
    if common_values.KEY not in entries:
        return
    yield from ((key, entries[key]) for key in (common_values.KEY, strands.KEY))
    yield from ((f"tendons.{index}", tendon) for index, tendon in enumerate(entries["tendons"]))
