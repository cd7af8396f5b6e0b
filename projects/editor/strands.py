"""The table of strand rows: a way of typing pretensioned tendons that run the whole length and share their steel.

In the form it is one more part, `strands`. In the document each row is an ordinary tendon, ahead of any others.
"""

from dataclasses import replace
from typing import Any

from losses.units.quantities import parse
from projects.members.fields import Field

Json = dict[str, Any]

KEY = "strands"
SHARED = ("steel", "size", "jacking_stress", "jacking_force", "bed_time", "transfer_length", "datum")
_HARP = ("end_y", "harp_1", "harp_2")
# One text, or one for SI and one for US units.
_TYPICAL = {
    "count": ("2 to 20 in a row",),
    "y": ("50 to 300 mm", "2 to 12 in"),
    "end_y": ("0.5 to 0.9 of the depth",),
    "harp_1": ("0.33 to 0.5 of the length",),
    "harp_2": ("0.5 to 0.67 of the length",),
    "left": ("up to 0.2 of the span",),
    "right": ("up to 0.2 of the span",),
    "length": ("6 to 50 m", "20 to 160 ft"),
}


def with_table(root: Field) -> Field:
    """The fields with the table added. A form with no length of its own asks for that of the strands."""
    tendons = root.child("tendons")
    tendon = tendons.item
    point = tendons.item.child("profile").item

    def column(like: Field, key: str, title: str, description: str, required: bool = False) -> Field:
        texts = {"si": _TYPICAL[key][0], "us": _TYPICAL[key][-1]}
        return replace(like, key=key, slot=key, title=title, description=description, required=required, typical=texts)

    x, y = point.child("x"), point.child("y")
    harp = "Harped only: x from the left end. For a single harp point, type the same x in both."
    columns = (
        tendon.child("name"),
        column(tendon.child("count"), "count", "Strands", "How many there are in this row or group.", True),
        column(y, "y", "Height", "Above the soffit: of a harped group, its centroid at the harp points.", True),
        column(y, "end_y", "Height at ends", "Harped only: the group's centroid above the soffit, at both ends."),
        column(x, "harp_1", "First harp", harp),
        column(x, "harp_2", "Second harp", harp),
        column(x, "left", "Debond left", "Sleeved length at the left end. Sleeved strands take a row of their own."),
        column(x, "right", "Debond right", "Sleeved length at the right end. Sleeved strands take a row of their own."),
        replace(tendon.child("removed_age"), title="Cut at age"),
    )
    rows = Field("list", "rows", "rows", "Rows", children=(Field("group", "", "", "Row", children=columns),))
    size = replace(tendon.child("size"), required=True)
    children = [tendon.child("steel"), size, *map(tendon.child, SHARED[2:]), rows]
    if not any(child.key == "length" for child in root.children):
        children.insert(1, column(x, "length", "Length", "Of the members that will use these strands.", True))
    table = Field("group", KEY, KEY, "Pretensioned strands", when=tendons.when, children=tuple(children))
    return replace(root, children=(*root.children, table))


def pack(root: Field, document: Json) -> Json:
    """The document with its leading tendons as rows of the table, as far as that loses nothing."""
    keys = {child.key for child in root.children}
    document = {key: value for key, value in document.items() if key != KEY}
    tendons = document.get("tendons")
    if KEY not in keys or not isinstance(tendons, list):
        return document
    try:
        table = _only(tendons[0], SHARED)
        length = document.get("length") if "length" in keys else tendons[0]["profile"][-1].get("x")
    except (LookupError, TypeError, AttributeError):
        return document
    rows = []
    for tendon in tendons:
        if (row := _row(tendon, table, length)) is None:
            break
        rows.append(row)
    if not rows:
        return document
    return document | {KEY: table | {"length": length, "rows": rows}, "tendons": tendons[len(rows) :]}


def unpack(document: Json, names: dict[str, str]) -> None:
    """Turn the table of a document just read into tendons, and point their paths in `names` at its inputs."""
    table = document.pop(KEY, None) or {}
    rows = table.get("rows", [])
    if not rows:
        return
    has_length = f"{KEY}.length" in names
    length = table.get("length") if has_length else document.get("length")
    document["tendons"] = [*(_tendon(row, table, length) for row in rows), *document.get("tendons", [])]
    cards = {path: names.pop(path) for path in list(names) if path.startswith("tendons[")}
    for path, name in cards.items():
        place, _, rest = path.removeprefix("tendons[").partition("]")
        names[f"tendons[{int(place) + len(rows)}]{rest}"] = name
    shared = {path.removeprefix(f"{KEY}."): name for path, name in names.items() if path.startswith(f"{KEY}.")}
    for index, row in enumerate(rows):
        name = shared[f"rows[{index}]"]
        own = {"name": "name", "count": "count", "removed_age": "removed_age"}
        own |= {"debond": "left", "debond.left": "left", "debond.right": "right"}
        for number, (x, y) in enumerate(points := _points(row)):
            own |= {f"profile[{number}]": y, f"profile[{number}].x": x}
        inputs = {path: f"{name}.{slot}" for path, slot in own.items() if slot}
        inputs |= {path: name for path, name in shared.items() if path.startswith(SHARED)}
        inputs["area"] = f"{name}.count" if "size" in table else f"{KEY}.size"
        inputs[f"profile[{len(points) - 1}].x"] = f"{KEY}.length" if has_length else "length"
        names |= {f"tendons[{index}]": name} | {f"tendons[{index}].{path}": to for path, to in inputs.items()}


def _only(values: Json, keys: tuple[str, ...]) -> Json:
    return {key: values[key] for key in keys if values.get(key) is not None}


def _points(row: Json) -> list[tuple[str, str]]:
    """The columns that hold x and y of each point of a row's profile. The x of an end is in none."""
    if not _only(row, _HARP):
        return [("", "y"), ("", "y")]
    single = _same_place(row.get("harp_1"), row.get("harp_2"))
    return [("", "end_y"), ("harp_1", "y"), *([] if single else [("harp_2", "y")]), ("", "end_y")]


def _tendon(row: Json, table: Json, length: Any) -> Json:
    points = [{"x": row.get(x), "y": row.get(y)} for x, y in _points(row)]
    points[0]["x"] = "0 ft" if any(unit in str(length) for unit in ("ft", "in", "'")) else "0 m"
    points[-1]["x"] = length
    tendon = _only(row, ("name",)) | {"system": "pretensioned"} | _only(table, SHARED)
    tendon |= _only(row, ("count", "removed_age"))
    tendon["profile"] = [_only(point, ("x", "y")) for point in points]
    return tendon | ({"debond": debond} if (debond := _only(row, ("left", "right"))) else {})


def _row(tendon: Any, table: Json, length: Any) -> Json | None:
    """The row that gives this tendon back, if there is one."""
    try:
        first, *inner, last = tendon["profile"]
        row = _only(tendon, ("name", "count", "removed_age")) | _only(tendon.get("debond", {}), ("left", "right"))
        row["y"] = (inner or [first])[0].get("y")
        if inner:
            row |= {"end_y": first.get("y"), "harp_1": inner[0].get("x"), "harp_2": inner[-1].get("x")}
        again = _tendon(row, table, length)
        for made, point in ((again["profile"][0], first), (again["profile"][-1], last)):
            if _same_place(made.get("x"), point.get("x")):
                made["x"] = point["x"]
    except (LookupError, TypeError, ValueError, AttributeError):
        return None
    return row if again == tendon and _only(row, tuple(row)) else None


def _same_place(first: Any, second: Any) -> bool:
    if not isinstance(first, str) or not isinstance(second, str):
        return False
    try:
        a, b = parse(first), parse(second)
    except ValueError:
        return first == second
    return a.dimension == b.dimension and abs(a - b) < 1e-6
