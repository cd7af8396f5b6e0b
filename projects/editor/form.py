"""One form in one request: what stands in it, and what its buttons do."""

import re
from collections.abc import Mapping
from typing import Any

from django.contrib.auth.models import User

import losses
from losses.errors import Problem
from losses.result.geometry import Geometry
from losses.units.kinds import POSITION, System
from projects.editor import (
    common_values,
    drape_heights,
    drapes,
    entries,
    member_kinds,
    nodes,
    pasting,
    presets,
    span_change,
    spans,
    strand_choice,
    strands,
    support_table,
    tendon_lines,
)
from projects.editor.actions import ActionResult, change_rows
from projects.editor.member_form import arranged_fields
from projects.editor.parsing import ParsedForm, entries_of, read
from projects.editor.starters import restart_in, start_strands
from projects.editor.subjects import SHARING, MemberSubject, Subject
from projects.errors import Refusal
from reports.common.places import problem_text

SYSTEMS = ("si", "us")


class EditorForm:
    def __init__(self, subject: Subject, post: Mapping[str, Any] | None = None) -> None:
        self.subject = subject
        self.post = post or {}
        self.errors: dict[str, list[str]] = {}
        if post is None:
            self.entries = entries_of(subject.fields, subject.initial())
            self.system = self._chosen_system("si")
        else:
            self._take(post)
        heights = drapes.height_counts(self.entries.get("tendons", []))
        self.span_change = span_change.SpanChange(subject, self.entries, self.post, self.system)
        has_other_heights = heights != drapes.height_counts(self.entries.get("tendons", []))
        #: Whether the page that sent this has yet to be redrawn, with other inputs for heights or other units.
        self.page_is_behind = has_other_heights or self.post.get("_shown_units", self.system) != self.system
        self._follow_tendons()

    def _take(self, post: Mapping[str, Any]) -> None:
        subject = self.subject
        # Bare numbers take the units that stood beside them, which are not those just chosen.
        shown = post.get("_shown_units", "") if post.get("_shown_units") in SYSTEMS else "si"
        self.entries = entries.from_post(subject.fields, post, shown)
        self.system = self._chosen_system(shown)
        self._expand_spans(shown)
        if self.system != shown and not subject.row and not self.entries.get("length"):
            self.entries = restart_in(subject.fields, self.entries, shown, self.system)
            strand_choice.choose_again(self.entries)

    def _follow_tendons(self) -> None:
        """Fill in what a chosen strand and the section imply."""
        strand_choice.follow(self.entries)
        drape_heights.fit(self.entries.get("tendons", []), self._preview_without_tendons)

    def _preview_without_tendons(self) -> dict[str, Any]:
        values = read(self.subject.fields, self.entries | {"tendons": []}).document
        return losses.preview(self.subject.member_document(values))

    def _chosen_system(self, otherwise: str) -> System:
        if self.entries["units"] not in SYSTEMS:
            self.entries["units"] = otherwise
        return "us" if self.entries["units"] == "us" else "si"

    def _expand_spans(self, shown: str) -> None:
        if "supports" in self.entries:
            unit = self.subject.fields.child("length").units[shown]
            if supports := spans.supports_of(self.entries["length"], unit):
                self.entries["length"] = supports[-1]
                if rows := self.entries[support_table.KEY]:
                    rows[:] = spans.moved_to(rows, supports)
                else:
                    self.entries["supports"] = supports

    @property
    def offers_member_kinds(self) -> bool:
        return isinstance(self.subject, MemberSubject) and member_kinds.is_untouched(self.entries)

    @property
    def cut(self) -> str:
        """The x at which the section is to be drawn, as a bare number. It is empty for the first midspan."""
        typed: str = self.post.get("_at", "")
        return typed if entries.NUMBER.fullmatch(typed) else ""

    def tree(self, errors: dict[str, list[str]]) -> nodes.Node:
        return nodes.build(self.subject.fields, self.entries, self.system, errors, as_stored=not self.post)

    def errors_of(self, problems: list[Problem], parsed: ParsedForm) -> dict[str, list[str]]:
        return parsed.errors([self._placed(problem, parsed) for problem in problems])

    def preview(self) -> dict[str, Any]:
        """The engine's preview, with the form as it is `parsed`, and `errors` by input for what has been typed."""
        parsed = read(self.subject.fields, self.entries)
        at = f"{self.cut} {POSITION.unit(self.system)}" if self.cut else None
        preview = losses.preview(self.subject.member_document(parsed.document), at)
        errors = parsed.errors([item for item in preview["problems"] if item["path"] != "at"])
        return preview | {"parsed": parsed, "errors": errors}

    def show_stored(self, problems: list[Problem]) -> None:
        """Put the problems of a saved draft beside their fields, and name what it holds that no field can show."""
        parsed = read(self.subject.fields, self.entries)
        placed = [self._placed(problem, parsed) for problem in problems]
        for index, problem in enumerate(placed):
            if problem["path"] not in parsed.names:
                message = f"{problem_text(problem)} Saving the form leaves it out."
                placed[index] = {"path": problem["path"], "message": message}
        self.errors = parsed.errors(placed)

    def act(self, action: str, user: User) -> ActionResult:
        """Carry out a button. One that names nothing in this form only draws it again."""
        outcome = self._act(action, user)
        if outcome != ActionResult() and not outcome.location:
            self.span_change.follow(self.entries)
            self._follow_tendons()
        return outcome

    def _act(self, action: str, user: User) -> ActionResult:
        verb, _, name = action.partition(":")
        try:
            if verb == "spans":
                return self.span_change.answer(self.entries, name)
            if verb == "common" and re.fullmatch(r"tendons\.\d+", name):
                item, tendon = entries.find(self.subject.fields, self.entries, name)
                common_values.drop_own(item, tendon)
                return ActionResult(f"f-{name}", "It now has the values for all tendons.", undoable=True)
            if verb == "clear" and name == "deck":
                return member_kinds.remove_deck(self.subject.fields, self.entries)
            if verb in ("add", "insert", "duplicate", "remove"):
                return change_rows(self.subject.fields, self.entries, verb, name, self.system)
            if verb == "paste":
                return pasting.paste(self.subject.fields, self.entries, name, self.post, self.system, self.errors)
            if verb == "fill":
                return pasting.fill(self.subject.fields, self.entries, name, self.post, self.preview())
            if verb in ("profile", "drape", "points"):
                return self._lay_tendon(verb, name)
            if verb == "supports":
                support_table.start(self.entries, self.subject.fields.child("length").units[self.system])
                return ActionResult(f"f-{support_table.KEY}")
            if verb == "outline" and self.offers_member_kinds:
                return self._lay_out(member_kinds.MEMBER_KINDS[name])
            if verb == "strands":
                return self._strands_as_table() if name == "table" else self._strands_as_cards()
            if verb == "preset" and name.endswith(".friction.preset"):
                _, tendon = entries.find(self.subject.fields, self.entries, name.removesuffix(".friction.preset"))
                return ActionResult(notice=presets.fill(tendon), undoable=True)
        except LookupError:
            return ActionResult()
        return self._save(verb, user) if verb in ("save", "calculate") else ActionResult()

    def _lay_out(self, kind: member_kinds.MemberKind) -> ActionResult:
        member_kinds.lay_out(self.subject.fields, self.entries, kind, self.system)
        notice = f"{kind.title}: fill in the starred fields, and check the starting values."
        if kind.bridge_code:
            notice += " See that the code under Checks is yours."
        return ActionResult("f-name", notice, undoable=True, opened=kind.opened)

    def _strands_as_table(self) -> ActionResult:
        """Tendons that fit the table move into it. Otherwise it starts empty, in place of a card not yet typed in."""
        root = self.subject.fields
        if entries.is_blank(self.entries[strands.KEY]):
            cards = self.entries["tendons"]
            opened = entries_of(root, read(root, self.entries).document)
            if moved := len(opened[strands.KEY]["rows"]):
                self.entries[strands.KEY] = opened[strands.KEY]
                cards[:] = [card for card in cards if not entries.is_blank(card)][moved:]
            else:
                start_strands(root, self.entries, self.system)
        return ActionResult(f"f-{strands.KEY}.size")

    def _strands_as_cards(self) -> ActionResult:
        root = self.subject.fields
        table = root.child(strands.KEY)
        rows = read(root, self.entries | {"tendons": []}).document.get("tendons", [])
        cards = [common_values.in_force(self.entries, card) for card in self.entries["tendons"]]
        self.entries["tendons"] = [*entries.from_document(root.child("tendons"), rows), *cards]
        self.entries[common_values.KEY] = entries.blank(root.child(common_values.KEY))
        common_values.gather(root, self.entries)
        self.entries[strands.KEY] = entries.blank(table)
        return ActionResult("f-tendons", "Each row is now a tendon of its own.", undoable=True)

    def _lay_tendon(self, verb: str, name: str) -> ActionResult:
        """Fit a starting profile or a drape to the member, or turn a drape into points."""
        name, _, shape = name.partition(":")
        owner, _, key = name.rpartition(".")
        if key != ("profile" if verb == "profile" else drapes.KEY):
            raise LookupError(name)
        field, tendon = entries.find(self.subject.fields, self.entries, owner)
        document = self.subject.member_document(read(self.subject.fields, self.entries).document)
        preview = losses.preview(document)
        geometry: Geometry = preview["geometry"]
        if verb == "drape":
            return tendon_lines.start_drape(field, tendon, owner, geometry, preview["units"])
        if not geometry["length"]:
            if "length" in self.entries:
                self.errors["length"] = ["Give the length first: the profile is fitted to it."]
                return ActionResult("f-length")
            return ActionResult(
                "f-within", "Choose a member to draw in, or type the last x, to give the profile a length."
            )
        member = tendon_lines.Fitting(geometry, preview["units"], document["length"])
        if verb == "profile":
            return tendon_lines.start_profile(field, tendon, shape, member)
        return tendon_lines.drape_as_points(field, tendon, owner, member, self.errors)

    def _save(self, verb: str, user: User) -> ActionResult:
        if self.span_change.holds_saving:
            return ActionResult(span_change.ID, self.span_change.reason_to_hold)
        subject = self.subject
        parsed = read(subject.fields, self.entries, subject.valid_original())
        problems = parsed.problems
        location = ""
        try:
            if problems:
                problems += losses.validate(subject.member_document(parsed.document)) if verb == "calculate" else []
            elif verb == "calculate" and isinstance(subject, MemberSubject):
                location = subject.calculate(parsed.document, user)
            else:
                subject.save(parsed.document)
        except (losses.InputError, Refusal) as error:
            problems = error.problems
        self._adopt_shared()
        if problems:
            self.errors = self.errors_of(problems, parsed)
            return ActionResult("problems")
        drape_heights.keep(self.entries.get("tendons", []))
        return ActionResult(notice="Saved.", saved=True, location=location)

    def _adopt_shared(self) -> None:
        """A section or layout that has just been shared is from now on the one in use."""
        if not isinstance(self.subject, MemberSubject):
            return
        for key, pk in self.subject.newly_shared.items():
            use, share = SHARING[key]
            self.entries |= {use: str(pk), share: ""}

    def _placed(self, problem: Problem, parsed: ParsedForm) -> Problem:
        """A problem inside a shared section or layout belongs to its picker, and says where in there it lies."""
        for key, (use, _) in SHARING.items():
            if use in parsed.document and re.match(rf"{key}\b", problem["path"]):
                root = arranged_fields().only(key)
                shared = entries_of(root, self.subject.member_document(parsed.document))
                tree = nodes.build(root, shared, self.system, read(root, shared).errors([problem]))
                place = next(node.place for node in tree.walk() if node.errors)
                return {"path": use, "message": f"{place}: {problem['message']}"}
        return problem
