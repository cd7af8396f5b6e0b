"""The three things that are edited. Each says which fields it asks for, what to draw, and how it is saved."""

import json
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse

import losses
from losses.errors import Problem
from losses.units.quantities import parse
from projects.editor.entries import whole_number
from projects.editor.member_form import arranged_fields, with_tendon_parts
from projects.editor.section_changes import SharedSection
from projects.editor.starters import starting_document
from projects.errors import Refusal
from projects.members.documents import assemble_document, save_member
from projects.members.fields import Field, FieldChoice
from projects.members.shared import save_layout, save_section
from projects.members.versions import VersionConflict
from projects.models import Layout, Member, MemberKind, Project, Section
from projects.runs.calculation import run_or_queue

Document = dict[str, Any]

# For each part of a member that may be shared: the slot that picks a shared one, and the slot that names a new one.
SHARING = {"section": ("use-section", "share-section"), "tendons": ("use-layout", "share-layout")}
SHARING_SLOTS = {slot for pair in SHARING.values() for slot in pair}
_US_UNIT = re.compile(r"\d ?(in|ft|ksi|psi|')")


class Subject(ABC):
    """`save` raises `losses.InputError` or `Refusal` when it cannot."""

    kind: str  # as in the names of the routes
    noun: str

    def __init__(self, project: Project, row: Any = None) -> None:
        self.project = project
        self.row = row
        self.user: User | None = None
        self.version: int | None = row.version if row else None  # the one that the form was opened on
        self.conflict: VersionConflict | None = None

    @property
    def title(self) -> str:
        return self.row.name if self.row else f"New {self.noun}"

    @property
    def address(self) -> str:
        if self.row:
            return reverse(f"{self.kind}-edit", args=[self.row.pk])
        return reverse(f"{self.kind}-new", args=[self.project.pk])

    @property
    @abstractmethod
    def fields(self) -> Field: ...

    @abstractmethod
    def stored(self) -> Document:
        """The saved row, as values for `fields`."""

    @abstractmethod
    def save(self, values: Document) -> None: ...

    def action_of(self, post: Mapping[str, Any]) -> str:
        """The button that was pressed. It also notes the version that the form was opened on, or is to replace."""
        action: str = post.get("_action", "")
        if post.get("_version"):
            self.version = whole_number(post["_version"])
        if not action.startswith("overwrite:"):
            return action
        self.version = max(whole_number(action.removeprefix("overwrite:")), self.version or 0)
        return "save"

    def initial(self) -> Document:
        if self.row:
            return self.stored()
        latest = self.project.members.order_by("-updated_at").values_list("document__units", flat=True).first()
        return starting_document("us" if latest == "us" else "si")

    def stored_problems(self) -> list[Problem]:
        """What keeps the saved row from being calculated."""
        return []

    def valid_original(self) -> Document | None:
        """The saved values, if they are to be kept to the letter wherever the form was not changed."""
        return None

    def member_document(self, values: Document) -> Document:
        """The member document to draw."""
        return values

    def _store(self, save: Callable[..., Any], *values: Any, **more: Any) -> None:
        try:
            self.row = save(self.project, *values, **more, user=self.user, version=self.version)
        except VersionConflict as conflict:
            self.conflict = conflict
            message = f"Not saved: this {self.noun} was changed after you opened it. Choose below which to keep."
            raise Refusal("", message) from conflict
        self.version = self.row.version

    def _part_fields(self, key: str, *more: Field) -> Field:
        member = arranged_fields()
        name = Field("text", "name", "name", "Name", f"What members call this {self.noun}.", required=True)
        units = replace(member.child("units"), description="The units that bare numbers in this form are taken in.")
        return replace(member, children=(name, units, *more, member.child(key)))

    def _part_values(self, key: str, part: Any) -> Document:
        return {"name": self.row.name, "units": "us" if _US_UNIT.search(json.dumps(part)) else "si", key: part}

    def _refuse_faults(self, key: str, values: Document, found: list[Problem]) -> None:
        problems: list[Problem] = (
            [] if values.get("name") else [{"path": "name", "message": f"Give this {self.noun} a name."}]
        )
        problems += [problem for problem in found if problem["path"].startswith(key)]
        if problems:
            raise losses.InputError(problems)


class SectionSubject(Subject):
    kind = noun = "section"
    row: Section | None

    @cached_property
    def fields(self) -> Field:
        return self._part_fields("section")

    def stored(self) -> Document:
        assert self.row
        return self._part_values("section", self.row.definition)

    def save(self, values: Document) -> None:
        self._refuse_faults("section", values, losses.validate(values) + losses.preview(values)["problems"])
        self._store(save_section, values["name"], values["section"], section=self.row)


class LayoutSubject(Subject):
    kind = "layout"
    noun = "tendon layout"
    row: Layout | None

    @property
    def _members(self) -> QuerySet[Member]:
        return self.project.members.filter(kind=MemberKind.MEMBER)

    @cached_property
    def fields(self) -> Field:
        help_text = "A member whose length, supports and section are used for the drawing and the starting profiles."
        within = _picker("within", "Draw in", help_text, "No member", self._members)
        return with_tendon_parts(self._part_fields("tendons", within))

    def stored(self) -> Document:
        assert self.row
        first = self.row.members.values_list("pk", flat=True).first()
        return self._part_values("tendons", self.row.tendons) | {"within": first}

    def member_document(self, values: Document) -> Document:
        own = _own_values(values)
        if member := _picked(self._members, values.get("within")):
            return assemble_document(member) | own
        ends = [tendon["profile"][-1].get("x") for tendon in own.get("tendons", ()) if "profile" in tendon]
        return own | {"length": max(ends, key=_distance)} if any(ends) else own

    def save(self, values: Document) -> None:
        self._refuse_faults("tendons", values, losses.validate(_own_values(values)))
        self._store(save_layout, values["name"], values.get("tendons"), layout=self.row)


class MemberSubject(Subject):
    kind = noun = "member"
    row: Member | None

    def __init__(self, project: Project, row: Member | None = None) -> None:
        super().__init__(project, row)
        self.newly_shared: dict[str, int] = {}  # key in the document: id of the row that `save` made of it

    @cached_property
    def fields(self) -> Field:
        children: list[Field] = []
        for child in arranged_fields().children:
            if child.key not in SHARING:
                children.append(child)
                continue
            use, share = SHARING[child.key]
            noun, rows = self._shared(child.key)
            own = {use: [""]}
            use_help = f"A {noun} of this project. Editing it there changes every member that uses it."
            share_help = f"Type a name to offer this {noun} to the project's other members when you save."
            children += [
                _picker(use, f"Shared {noun}", use_help, "None: this member has its own", rows),
                replace(child, when=own),
                Field("text", share, share, f"Name of the new shared {noun}", share_help, when=own),
            ]
        return with_tendon_parts(replace(arranged_fields(), children=tuple(children)))

    def stored(self) -> Document:
        assert self.row
        used = {"use-section": self.row.section_id, "use-layout": self.row.layout_id}
        return assemble_document(self.row) | {slot: pk for slot, pk in used.items() if pk}

    def stored_problems(self) -> list[Problem]:
        return losses.validate(assemble_document(self.row)) if self.row else []

    def valid_original(self) -> Document | None:
        # A draft may hold things that the form cannot show, and so could never be rid of.
        return self.stored() if self.row and not self.stored_problems() else None

    def member_document(self, values: Document) -> Document:
        document = {key: value for key, value in values.items() if key not in SHARING_SLOTS}
        if section := _picked(self.project.sections, values.get("use-section")):
            document["section"] = section.definition
        if layout := _picked(self.project.layouts, values.get("use-layout")):
            document["tendons"] = layout.tendons
        return document

    @transaction.atomic
    def save(self, values: Document) -> None:
        section, layout = (self._shared_row(key, values) for key in SHARING)
        document = self.member_document(values)
        self._store(save_member, document, section=section, layout=layout, member=self.row)
        rows = {"section": section, "tendons": layout}
        self.newly_shared = {key: rows[key].pk for key, (_, share) in SHARING.items() if share in values}
        vars(self).pop("fields", None)  # the pickers now offer more

    def calculate(self, values: Document, user: User) -> str:
        """Save and run. Returns the address of the result."""
        if problems := losses.validate(self.member_document(values)):
            raise losses.InputError(problems)
        self.save(values)
        assert self.row
        return reverse("run-detail", args=[run_or_queue(self.row, user).pk])

    def _shared(self, key: str) -> tuple[str, Any]:
        return ("section", self.project.sections) if key == "section" else ("tendon layout", self.project.layouts)

    def _shared_row(self, key: str, values: Document) -> Any:
        use, share = SHARING[key]
        noun, rows = self._shared(key)
        if use in values:
            if row := _picked(rows, values[use]):
                return row
            raise Refusal(use, f"This {noun} is no longer in the project. Choose another.")
        if share not in values:
            return None
        if rows.filter(name=values[share]).exists():
            raise Refusal(share, f"The project already has a {noun} of this name. Choose another name.")
        save = save_section if key == "section" else save_layout
        try:
            return save(self.project, values[share], values.get(key), user=self.user)
        except Refusal as refusal:
            raise Refusal(share, str(refusal)) from refusal


def _picker(slot: str, title: str, description: str, none: str, rows: Any) -> Field:
    choices: list[FieldChoice]
    if rows.model is Section:
        shapes = rows.values_list("pk", "name", "definition__shape")
        choices = [SharedSection(pk, name, shape=shape) for pk, name, shape in shapes]
    else:
        choices = [FieldChoice(pk, name) for pk, name in rows.values_list("pk", "name")]
    return Field("choice", slot, slot, title, description, choices=(FieldChoice("", none), *choices))


def _picked(rows: Any, pk: Any) -> Any:
    return rows.filter(pk=pk).first() if isinstance(pk, int) else None


def _own_values(values: Document) -> Document:
    """What a layout's form gives of a member document."""
    return {key: values[key] for key in ("units", "tendons") if key in values}


def _distance(text: str | None) -> float:
    try:
        return parse(text or "")
    except ValueError:
        return 0.0
