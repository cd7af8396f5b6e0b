"""One form in one request: what stands in it, and what its buttons do."""

from collections.abc import Mapping
from typing import Any

from django.contrib.auth.models import User

import losses
from losses.errors import Problem
from projects.editor import entries, nodes, outlines, pasting, presets, spans, strands
from projects.editor.actions import Outcome, change_rows
from projects.editor.profiles import STARTERS, starting_profile
from projects.editor.reading import Reading, entries_of, read
from projects.editor.starters import restart_in, start_strands
from projects.editor.subjects import SHARING, MemberSubject, Subject
from projects.errors import Refusal
from projects.members.fields import member_fields

SYSTEMS = ("si", "us")


class Form:
    def __init__(self, subject: Subject, post: Mapping[str, Any] | None = None) -> None:
        self.subject = subject
        self.post = post or {}
        self.errors: dict[str, list[str]] = {}
        if post is None:
            self.entries = entries_of(subject.fields, subject.opening())
            self.system = self._chosen_system("si")
            return
        # Bare numbers take the units that stood beside them, which are not those just chosen.
        shown = post.get("_shown_units", "") if post.get("_shown_units") in SYSTEMS else "si"
        self.entries = entries.from_post(subject.fields, post, shown)
        self.system = self._chosen_system(shown)
        self._expand_spans(shown)
        if self.system != shown and not subject.row and not self.entries.get("length"):
            self.entries = restart_in(subject.fields, self.entries, shown, self.system)

    def _chosen_system(self, otherwise: str) -> str:
        if self.entries["units"] not in SYSTEMS:
            self.entries["units"] = otherwise
        return str(self.entries["units"])

    def _expand_spans(self, shown: str) -> None:
        if "supports" in self.entries:
            unit = self.subject.fields.child("length").units[shown]
            if supports := spans.supports_of(self.entries["length"], unit):
                self.entries |= {"length": supports[-1], "supports": supports}

    @property
    def offers_outlines(self) -> bool:
        return isinstance(self.subject, MemberSubject) and outlines.is_untouched(self.entries)

    def tree(self, errors: dict[str, list[str]]) -> nodes.Node:
        return nodes.build(self.subject.fields, self.entries, self.system, errors)

    def preview(self) -> dict[str, Any]:
        """The engine's preview, with `errors` by input for the problems of what has been typed."""
        reading = read(self.subject.fields, self.entries)
        preview = losses.preview(self.subject.whole(reading.document))
        return preview | {"errors": reading.errors(preview["problems"])}

    def show_stored(self, problems: list[Problem]) -> None:
        """Put the problems of a saved draft beside their fields, and name what it holds that no field can show."""
        reading = read(self.subject.fields, self.entries)
        placed = [self._placed(problem, reading) for problem in problems]
        for index, problem in enumerate(placed):
            if problem["path"] not in reading.names:
                message = f"{problem['path']}: {problem['message']} Saving the form leaves it out."
                placed[index] = {"path": problem["path"], "message": message}
        self.errors = reading.errors(placed)

    def act(self, action: str, user: User) -> Outcome:
        """Carry out a button. One that names nothing in this form only draws it again."""
        verb, _, name = action.partition(":")
        try:
            if verb in ("add", "insert", "duplicate", "remove"):
                return change_rows(self.subject.fields, self.entries, verb, name, self.system)
            if verb == "paste":
                return pasting.paste(self.subject.fields, self.entries, name, self.post, self.system, self.errors)
            if verb == "fill":
                return pasting.fill(self.subject.fields, self.entries, name, self.post)
            if verb == "profile":
                return self._start_profile(*name.rpartition(":")[::2])
            if verb == "outline" and self.offers_outlines:
                return self._lay_out(outlines.OUTLINES[name])
            if verb == "strands":
                return self._strands_as_table() if name == "table" else self._strands_as_cards()
            if verb == "preset" and name.endswith(".friction.preset"):
                _, tendon = entries.find(self.subject.fields, self.entries, name.removesuffix(".friction.preset"))
                return Outcome(notice=presets.fill(tendon), undoable=True)
        except LookupError:
            return Outcome()
        return self._save(verb, user) if verb in ("save", "calculate") else Outcome()

    def _lay_out(self, outline: outlines.Outline) -> Outcome:
        outlines.lay_out(self.subject.fields, self.entries, outline, self.system)
        notice = f"{outline.title}: fill in the form from the top."
        return Outcome("f-name", notice, undoable=True, opened=outline.opened)

    def _strands_as_table(self) -> Outcome:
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
        return Outcome(f"f-{strands.KEY}.size")

    def _strands_as_cards(self) -> Outcome:
        root = self.subject.fields
        table = root.child(strands.KEY)
        rows = read(root, self.entries | {"tendons": []}).document.get("tendons", [])
        self.entries["tendons"][:0] = entries.from_document(root.child("tendons"), rows)
        self.entries[strands.KEY] = entries.blank(table)
        return Outcome("f-tendons", "Each row is now a tendon of its own.", undoable=True)

    def _start_profile(self, name: str, shape: str) -> Outcome:
        field, rows = entries.find(self.subject.fields, self.entries, name)
        label = STARTERS[shape]
        if field.key != "profile":
            raise LookupError(name)
        document = self.subject.whole(read(self.subject.fields, self.entries).document)
        preview = losses.preview(document)
        if not preview["geometry"]["length"]:
            if "length" in self.entries:
                self.errors["length"] = ["Give the length first: the profile is fitted to it."]
                return Outcome("f-length")
            return Outcome("f-within", "Choose a member to draw in, or type the last x, to give the profile a length.")
        replaced = not entries.is_blank(rows)
        rows[:] = entries.from_document(field, starting_profile(shape, preview, document["length"]))
        return Outcome(notice=f"{label} profile filled in. Set its heights to your design.", undoable=replaced)

    def _save(self, verb: str, user: User) -> Outcome:
        subject = self.subject
        reading = read(subject.fields, self.entries, subject.sound_original())
        problems, location = reading.problems, ""
        try:
            if problems:
                problems += losses.validate(subject.whole(reading.document)) if verb == "calculate" else []
            elif verb == "calculate" and isinstance(subject, MemberSubject):
                location = subject.calculate(reading.document, user)
            else:
                subject.save(reading.document)
        except (losses.InputError, Refusal) as error:
            problems = [{"path": item["path"], "message": item["message"]} for item in error.problems]
        self._adopt_shared()
        if problems:
            self.errors = reading.errors([self._placed(problem, reading) for problem in problems])
            return Outcome("problems")
        return Outcome(notice="Saved.", saved=True, location=location)

    def _adopt_shared(self) -> None:
        """A section or layout that has just been shared is from now on the one in use."""
        if not isinstance(self.subject, MemberSubject):
            return
        for key, pk in self.subject.newly_shared.items():
            use, share = SHARING[key]
            self.entries |= {use: str(pk), share: ""}

    def _placed(self, problem: Problem, reading: Reading) -> Problem:
        """A problem inside a shared section or layout belongs to its picker, and says where in there it lies."""
        for key, (use, _) in SHARING.items():
            if use in reading.document and problem["path"].startswith(key):
                root = member_fields().only(key)
                shared = entries.from_document(root, self.subject.whole(reading.document))
                tree = nodes.build(root, shared, self.system, read(root, shared).errors([problem]))
                place = next(node.place for node in tree.walk() if node.errors)
                return {"path": use, "message": f"{place}: {problem['message']}"}
        return problem
