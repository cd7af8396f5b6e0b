"""A schedule of members: one row for each tendon, with the member's own values in its first row."""

import re
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

import losses
from losses.errors import Problem
from losses.units.quantities import parse
from projects.errors import Refusal
from projects.imports.schedule_columns import TENDON, schedule_columns
from projects.spreadsheets.options import ImportOptions
from projects.spreadsheets.tables import ImportedRow, ImportedTable, read_table, refusal

Json = dict[str, Any]

MAX_MEMBERS = 1000
_CHOOSERS = {"section": "shape", "method": "name"}  # another choice makes the rest of its part meaningless
_PLACED_LOADS = {"from", "to", "at", "moments"}


@dataclass
class Draft:
    document: Json  # whole
    shared: dict[str, Any] = field(default_factory=dict)  # by key in the document: the project's row that supplies it


@dataclass
class ExistingRows:
    """What the project already has."""

    members: list[str]
    member: Callable[[str], Draft]
    shared: dict[str, list[tuple[str, Any, Any]]]  # by key in the document: name, row and content


@dataclass
class Schedule:
    table: ImportedTable
    drafts: list[Draft]
    notes: list[str]


def read_schedule(source: bytes | str, options: ImportOptions, known: ExistingRows) -> Schedule:
    """Every member is complete and valid, or the whole schedule is refused."""
    table = read_table(source, list(schedule_columns().values()), options, strict=True)
    groups: dict[str, list[ImportedRow]] = {}
    for row in table.rows:
        groups.setdefault(row.values["name"].casefold(), []).append(row)
    if len(groups) > MAX_MEMBERS:
        raise Refusal("file", f"The schedule has {len(groups)} members. Import at most {MAX_MEMBERS} at a time.")
    made: dict[str, Draft | None] = {}
    notes = list(table.notes)
    problems: list[Problem] = []
    for key, rows in groups.items():
        builder = _Builder(rows, known, made)
        made[key] = None
        try:
            made[key] = builder.build()
        except Refusal as error:
            problems += [{"path": "file", "message": problem["message"]} for problem in error.problems]
        notes += builder.notes
    if problems:
        raise refusal(problems)
    return Schedule(table, [draft for draft in made.values() if draft], notes)


class _Builder:
    def __init__(self, rows: list[ImportedRow], known: ExistingRows, made: dict[str, Draft | None]) -> None:
        self.rows = rows
        self.known = known
        self.made = made
        self.name: str = rows[0].values["name"]
        self.notes: list[str] = []
        self.tendon_rows: dict[int, ImportedRow] = {}

    def build(self) -> Draft | None:
        """None if the member that it is based on has been refused."""
        if self.name.casefold() in map(str.casefold, self.known.members):
            raise self._fault("name", f'The project already has a member "{self.name}". Rename one of them.')
        values = self._member_values()
        draft = self._base(values.pop("base")) if "base" in values else Draft({"format": 1})
        if draft is None:
            return None
        document = draft.document
        readings = [tendon.pop("measured_elongation", None) for tendon in document.get("tendons") or []]
        if any(readings):
            self._unshare(draft, "tendons")
            self.notes.append(f"{self.name} does not take over the elongations measured on its base.")
        if "length" in values:
            document.setdefault("units", "us" if re.search("ft|in|'", values["length"]) else "si")
            if "length" in document and abs(parse(values["length"]) - parse(document["length"])) > 1e-6:
                self._scale_to_length(draft, values["length"])
        for key in ("section", "tendons"):
            if name := values.pop(f"shared.{key}", None):
                self._share(draft, key, name)
        if "supports" in values:
            values["supports"] = [text.strip() for text in re.split("[;|]", values["supports"])]
        for kind in ("permanent", "live"):
            self._load(document, kind, _pop_prefixed(values, f"{kind}."))
        for key, chooser in _CHOOSERS.items():
            if (chosen := values.get(f"{key}.{chooser}")) and chosen != document.get(key, {}).get(chooser):
                document[key] = {}
        if any(key.startswith("section.") for key in values):
            self._unshare(draft, "section")
        _set_by_path(document, values)
        for row in self.rows:
            self._tendon(draft, row)
        if problems := losses.validate(document):
            raise Refusal("file", *map(self._placed, problems))
        return draft

    def _fault(self, key: str, message: str, row: ImportedRow | None = None) -> Refusal:
        title = schedule_columns()[key].title if key in schedule_columns() else key or self.name
        return Refusal("file", f"Row {(row or self.rows[0]).number}, {title}: {message}")

    def _placed(self, problem: Problem) -> str:
        key = problem["path"]
        row = None
        if (tendon := re.match(r"tendons\[(\d+)\]\.?", key)) and (row := self.tendon_rows.get(int(tendon[1]))):
            key = re.sub(r"^profile.*", "drape.shape", key[tendon.end() :] or "name")
            key = TENDON + key
        return str(self._fault(key, problem["message"], row))

    def _member_values(self) -> Json:
        values: Json = {}
        for row in self.rows:
            for key, value in row.values.items():
                if not key.startswith(TENDON) and values.setdefault(key, value) != value and key != "name":
                    remedy = "Leave it empty in a further tendon's row, or give the member another name."
                    raise self._fault(key, f'{self.name} has "{value}" here and "{values[key]}" above. {remedy}', row)
        return values

    def _base(self, name: str) -> Draft | None:
        if name.casefold() in self.made and name.casefold() != self.name.casefold():
            base = self.made[name.casefold()]
            return base and Draft(deepcopy(base.document), dict(base.shared))
        found = [other for other in self.known.members if other.casefold() == name.casefold()]
        if len(found) != 1:
            remedy = "Name exactly one member of the project, or of the rows above."
            raise self._fault("base", f'{len(found) or "No"} members are called "{name}". {remedy}')
        base = self.known.member(found[0])
        if losses.validate(base.document):
            raise self._fault("base", f'"{name}" is a draft that cannot be calculated yet. Complete it first.')
        return base

    def _share(self, draft: Draft, key: str, name: str) -> None:
        found = [one for one in self.known.shared[key] if one[0].casefold() == name.casefold()]
        if len(found) != 1:
            names = ", ".join(one[0] for one in self.known.shared[key][:20]) or "none"
            raise self._fault(f"shared.{key}", f'"{name}" does not name exactly one of the project\'s: {names}.')
        draft.shared[key] = found[0][1]
        draft.document[key] = deepcopy(found[0][2])

    def _unshare(self, draft: Draft, key: str) -> None:
        if draft.shared.pop(key, None):
            self.notes.append(f"{self.name} gets its own, changed copy of the shared {key}.")

    def _scale_to_length(self, draft: Draft, length: str) -> None:
        """Otherwise the tendons of a longer member would stop short of its end."""
        document = draft.document
        points = [point for tendon in document["tendons"] for point in tendon["profile"]]
        placed = any(_PLACED_LOADS & set(load) for load in document.get("loads") or [])
        tabled = isinstance((document.get("given") or {}).get("relaxation"), list)
        if placed or tabled or any(point.get("curve") == "arc" for point in points):
            remedy = "Keep its length, or base this member on another."
            raise self._fault(
                "length", f"The base has arcs, or loads or values at set places, that cannot stretch. {remedy}"
            )
        old = parse(document["length"])
        new = parse(length)
        unit = _position_unit(document)

        def moved(x: str) -> str:
            return length if abs(parse(x) - old) < 1e-6 else f"{parse(x) / old * new / parse(f'1 {unit}'):.10g} {unit}"

        for point in points:
            point["x"] = moved(point["x"])
        document |= {key: list(map(moved, document[key])) for key in ("supports", "report_at") if document.get(key)}
        self.notes.append(f"{self.name}: supports and profiles are stretched from {document['length']} to {length}.")
        if not any("shared.tendons" in row.values for row in self.rows):
            self._unshare(draft, "tendons")

    def _load(self, document: Json, kind: str, values: Json) -> None:
        if not values:
            return
        loads = document["loads"] = document.get("loads") or []
        alike = [load for load in loads if load["kind"] == kind]
        if not alike:
            loads.append({"name": f"{kind.capitalize()} load", "kind": kind} | values)
        elif len(alike) == 1 and "line" in alike[0]:
            alike[0] |= values
        else:
            remedy = "Leave this empty, and edit the loads in the form."
            raise self._fault(f"{kind}.line", f"The base has other {kind} loads than one line load. {remedy}")

    def _tendon(self, draft: Draft, row: ImportedRow) -> None:
        values = _pop_prefixed(dict(row.values), TENDON)
        if not values:
            if row is not self.rows[0]:
                raise self._fault("name", f'"{self.name}" is listed twice. Rename it, or give a further tendon.', row)
            return
        self._unshare(draft, "tendons")
        tendons = draft.document.setdefault("tendons", [])
        names = [(tendon.get("name") or f"T{at}").casefold() for at, tendon in enumerate(tendons, 1)]
        name = values.get("name", "").casefold()
        if not name and (len(tendons) > 1 or len(self.rows) > 1):
            raise self._fault("tendon.name", f"{self.name} has several tendons. Name the one of this row.", row)
        index = names.index(name) if name in names else len(tendons) if name else 0
        if index in self.tendon_rows:
            raise self._fault("tendon.name", f'{self.name} has "{values["name"]}" twice. Rename or delete one.', row)
        if index == len(tendons):
            if len(tendons) > len(self.tendon_rows):
                self.notes.append(f"{self.name}: {values['name']} is added to the tendons that it takes over.")
            tendons.append({})
        self.tendon_rows[index] = row
        if (drape := _pop_prefixed(values, "drape.")) and "length" in draft.document:
            values["profile"] = self._profile(drape, draft.document, row)
        _set_by_path(tendons[index], values)

    def _profile(self, drape: Json, document: Json, row: ImportedRow) -> list[Json]:
        for key in ("shape", "ends", *(() if drape.get("shape") == "straight" else ("middle",))):
            if key not in drape:
                raise self._fault(f"tendon.drape.{key}", "The profile needs this too. Fill it in.", row)
        length = document["length"]
        unit = _position_unit(document)
        ends = [{"x": x, "y": drape["ends"]} for x in (f"0 {unit}", length)]
        if drape["shape"] == "straight":
            if abs(parse(drape.get("middle") or drape["ends"]) - parse(drape["ends"])) > 1e-6:
                raise self._fault("tendon.drape.middle", "A straight tendon has one height. Leave this empty.", row)
            return ends
        if len(document.get("supports") or []) > 2:
            remedy = "Use a shared layout, or base the member on another."
            raise self._fault("tendon.drape.shape", f"This profile is for one span. {remedy}", row)
        try:
            midspan = sum(map(parse, document.get("supports") or [length])) / 2
        except ValueError as error:
            raise self._fault("supports", str(error)) from None
        middle = {"x": f"{midspan / parse(f'1 {unit}'):.10g} {unit}", "y": drape["middle"]}
        if drape["shape"] == "parabola":
            middle["curve"] = "parabola-flat-end"
            ends[1]["curve"] = "parabola-flat-start"
        return [ends[0], middle, ends[1]]


def _position_unit(document: Json) -> str:
    return "ft" if document.get("units") == "us" else "m"


def _pop_prefixed(values: Json, prefix: str) -> Json:
    return {key.removeprefix(prefix): values.pop(key) for key in list(values) if key.startswith(prefix)}


def _set_by_path(part: Json, values: Json) -> None:
    for path, value in values.items():
        *above, key = path.split(".")
        inner = part
        for step in above:
            inner[step] = inner.get(step) or {}
            inner = inner[step]
        inner[key] = value
