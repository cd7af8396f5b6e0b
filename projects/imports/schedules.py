"""A schedule of members: one row for each tendon, with the member's own values in its first row."""

import re
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

import losses
from losses.errors import Problem
from losses.units.quantities import parse
from losses.validation.limits import count_values
from losses.words import in_series
from projects.errors import Busy, Refusal
from projects.imports import stretching
from projects.imports.schedule_columns import BY_SPAN, TENDON, schedule_columns
from projects.spreadsheets.options import ImportOptions
from projects.spreadsheets.tables import ImportedRow, ImportedTable, read_table, refusal
from reports.common.places import in_words, place_of

Json = dict[str, Any]

MAX_MEMBERS = 1000
#: In all members together. A short row can copy a very large member, and they are stored in one transaction.
MAX_VALUES = 2_000_000
_CHOOSERS = {"section": "shape", "method": "name"}  # another choice makes the rest of its part meaningless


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
    values = 0
    for key, rows in groups.items():
        builder = _Builder(rows, known, made)
        made[key] = None
        try:
            made[key] = draft = builder.build()
            values += count_values(draft.document) if draft else 0
        except Busy:
            raise
        except Refusal as error:
            problems += [{"path": "file", "message": problem["message"]} for problem in error.problems]
        notes += builder.notes
        if values > MAX_VALUES:
            fault = f"The members down to row {rows[0].number} hold more than {MAX_VALUES:,} values."
            raise Refusal("file", f"{fault} Split the schedule above that row.")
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
        self._check_structure_of_base(document, values)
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
        title = schedule_columns()[key].title if key in schedule_columns() else place_of(key) or self.name
        return Refusal("file", f"Row {(row or self.rows[0]).number}, {title}: {in_words(message)}")

    def _placed(self, problem: Problem) -> str:
        key = problem["path"]
        row = None
        if (tendon := re.match(r"tendons\[(\d+)\]\.?", key)) and (row := self.tendon_rows.get(int(tendon[1]))):
            key = re.sub(r"^profile.*", "drape.shape", key[tendon.end() :] or "name")
            key = TENDON + key.replace("drape.low", "drape.middle")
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

    def _check_structure_of_base(self, document: Json, values: Json) -> None:
        """A row has no cells for stages, springs or changes of section, so it must not drop or undo them unseen."""
        remedy = "Leave this empty and edit the member in the form, or base it on another."
        if "supports" in values and any(_is_detailed(support) for support in document.get("supports") or []):
            lost = "The base has supports with ages, columns, springs or settlement, which these would replace."
            raise self._fault("supports", f"{lost} {remedy}")
        if "supports" in values and (document.get("joints") or document.get("section_changes")):
            self.notes.append(f"{self.name}: joints and changes of section do not move with its new supports.")
        if not document.get("section_changes"):
            return
        if values.get("section.shape", document["section"]["shape"]) != document["section"]["shape"]:
            raise self._fault("section.shape", f"The base has changes of section that are for its own shape. {remedy}")
        if any(key.startswith(("section.", "shared.section")) for key in values):
            self.notes.append(
                f"{self.name}: the section is that at the left end. The base's changes of section follow it."
            )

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
        if obstacle := stretching.obstacle(document):
            remedy = "Keep its length, or base this member on another."
            raise self._fault("length", f"The base has {obstacle} that cannot stretch. {remedy}")
        moved = in_series(stretching.stretch(document, length, _position_unit(document)))
        self.notes.append(f"{self.name}: {moved} are stretched from {document['length']} to {length}.")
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
            if drape.get("shape") == BY_SPAN:
                tendons[index].pop("profile", None)
                values["drape"] = {"low" if key == "middle" else key: drape[key] for key in drape if key != "shape"}
            else:
                tendons[index].pop("drape", None)
                values["profile"] = self._profile(drape, draft.document, row)
        _set_by_path(tendons[index], values)

    def _profile(self, drape: Json, document: Json, row: ImportedRow) -> list[Json]:
        for key in ("shape", "ends", *(() if drape.get("shape") == "straight" else ("middle",))):
            if key not in drape:
                raise self._fault(f"tendon.drape.{key}", "The profile needs this too. Fill it in.", row)
        for key in ("high", "inflection"):
            if key in drape:
                raise self._fault(f"tendon.drape.{key}", "Only a drape by span has this. Leave it empty.", row)
        length = document["length"]
        unit = _position_unit(document)
        ends = [{"x": x, "y": drape["ends"]} for x in (f"0 {unit}", length)]
        if drape["shape"] == "straight":
            if abs(parse(drape.get("middle") or drape["ends"]) - parse(drape["ends"])) > 1e-6:
                raise self._fault("tendon.drape.middle", "A straight tendon has one height. Leave this empty.", row)
            return ends
        supports = _final_supports(document) or [ends[0]["x"], length]
        if len(supports) != 2:
            remedy = "Choose a drape by span, use a shared layout, or base the member on another."
            raise self._fault("tendon.drape.shape", f"This profile is for one span. {remedy}", row)
        try:
            midspan = sum(map(parse, supports)) / 2
        except ValueError as error:
            raise self._fault("supports", str(error)) from None
        middle = {"x": f"{midspan / parse(f'1 {unit}'):.10g} {unit}", "y": drape["middle"]}
        if drape["shape"] == "parabola":
            middle["curve"] = "parabola-flat-end"
            ends[1]["curve"] = "parabola-flat-start"
        return [ends[0], middle, ends[1]]


def _is_detailed(support: str | Json) -> bool:
    return isinstance(support, dict) and any(value for key, value in support.items() if key != "at")


def _final_supports(document: Json) -> list[str]:
    supports = (each if isinstance(each, dict) else {"at": each} for each in document.get("supports") or [])
    return [support["at"] for support in supports if not support.get("until_age")]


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
