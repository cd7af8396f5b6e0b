"""The form of a tendon schedule in one request: what stands in it, and what its buttons do."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from django.contrib.auth.models import User

from losses.errors import InputError, Problem
from losses.tendon_schedule import validate_schedule
from projects.editor import entries, parsing
from projects.editor.actions import ActionResult
from projects.errors import Refusal
from projects.spreadsheets.options import SYSTEMS, ImportOptions
from projects.tendon_schedules import designations
from projects.tendon_schedules.columns import mark_columns
from projects.tendon_schedules.mark_table import CELL_NAME, MarkTable
from projects.tendon_schedules.shared_inputs import starting_values
from projects.tendon_schedules.subject import ScheduleSubject

#: The box into which a table is pasted. The errors of a paste or a file stand there.
BOX = "_table"
_NO_MARKS = "Give at least one mark: type it in the table, or paste the table here."


class ScheduleForm:
    def __init__(self, subject: ScheduleSubject, post: Mapping[str, Any] | None = None) -> None:
        self.subject = subject
        self.post = post or {}
        #: By the name of their input. The table has those of the marks.
        self.errors: dict[str, list[str]] = {}
        #: The name of the strand as it was typed, if it is not known.
        self.unknown_strand = ""
        self.box = str(self.post.get(BOX, "")).replace("\0", "")
        self.notice = ""
        if post is None:
            self._open()
        else:
            self._receive(post)

    @property
    def system(self) -> str:
        return self.table.system

    def _open(self) -> None:
        document = self.subject.initial()
        self.entries = entries.from_document(self.subject.fields, document)
        self.table = MarkTable.of_marks(document.get("marks"), self._chosen_system("si"))
        if problems := self.subject.stored_problems():
            self.show_instead(problems)

    def show_instead(self, problems: list[Problem]) -> None:
        """Show these problems of the saved document, and no others."""
        self.errors = {}
        self.table.read()
        self._show(problems, parsing.read(self.subject.fields, self.entries))

    def _receive(self, post: Mapping[str, Any]) -> None:
        # Bare numbers take the units that stood beside them, which are not those just chosen.
        shown = post["_shown_units"] if post.get("_shown_units") in SYSTEMS else "si"
        own = {name: text for name, text in post.items() if not name.startswith("marks.")}
        self.entries = entries.from_post(self.subject.fields, own, shown)
        self.table = MarkTable.of_post(post, shown)
        if (system := self._chosen_system(shown)) != shown:
            self.table.change_units(system)
            self._restart_in(shown, system)
        self._follow_names(post)

    def _follow_names(self, post: Mapping[str, Any]) -> None:
        strand = " ".join(post.get(designations.STRAND, "").replace("\0", "").split())
        try:
            self.notice = designations.follow_strand(self.entries, strand, post)
        except ValueError as error:
            self.unknown_strand = strand
            self.errors[designations.STRAND] = [str(error)]
        try:
            self.notice = designations.follow_preset(self.entries, post) or self.notice
        except ValueError as error:
            self.errors[designations.PRESET] = [str(error)]

    def _chosen_system(self, otherwise: str) -> str:
        if self.entries["units"] not in SYSTEMS:
            self.entries["units"] = otherwise
        return str(self.entries["units"])

    def _restart_in(self, old: str, new: str) -> None:
        """In a new form with no strand yet, the starting values become the usual ones of the other system."""
        if self.subject.row or self.entries["size"]:
            return
        for part in ("concrete", "steel"):
            for key, value in starting_values(old)[part].items():
                if self.entries[part][key] == value:
                    self.entries[part][key] = starting_values(new)[part][key]

    def act(self, action: str, user: User, file: bytes | None, options: ImportOptions) -> ActionResult:
        """Carry out a button. One that names nothing in this form only draws it again."""
        verb, _, name = action.partition(":")
        options = replace(options, units=self.system)
        if verb == "paste" and (cell := CELL_NAME.fullmatch(name)) and cell[2] in mark_columns():
            return self._paste_at(int(cell[1]), cell[2], options)
        if verb in ("read", "save", "calculate") and (file is not None or self.box.strip()):
            outcome = self._read_box_or_file(file, options)
            # Whatever was assumed or could not be read is seen before anything is calculated.
            if verb == "read" or BOX in self.errors or self.table.errors or self.table.notes:
                return outcome if verb == "read" else replace(outcome, notice=f"Not saved yet. {outcome.notice}")
        if verb in ("save", "calculate"):
            return self._save(verb, user)
        if verb == "add":
            self.table.insert(len(self.table.rows))
            return ActionResult(f"f-marks.{len(self.table.rows) - 1}.mark")
        if verb in ("insert", "remove") and name.isdecimal() and len(name) < 6 and int(name) < len(self.table.rows):
            return self._change_row(verb, int(name))
        return ActionResult(notice=self.notice)

    def _change_row(self, verb: str, index: int) -> ActionResult:
        if verb == "insert":
            self.table.insert(index + 1)
            return ActionResult(f"f-marks.{index + 1}.mark")
        name = self.table.rows.pop(index)["mark"]
        focus = f"f-marks.{max(min(index, len(self.table.rows) - 1), 0)}.mark"
        return ActionResult(focus, f"Removed {f'mark {name}' if name else 'the row'}.", undoable=True)

    def _paste_at(self, row: int, key: str, options: ImportOptions) -> ActionResult:
        shown = self.post.get("_columns", "").split()
        order = [each for each in mark_columns() if each == key or not shown or each in shown]
        text = self.post.get("_pasted", "")
        outcome = self._paste(text, options, row, order[order.index(key) :])
        if BOX in self.errors:
            self.box = self.box or text.replace("\0", "")
            return outcome
        return replace(outcome, focus=outcome.focus or f"f-marks.{row}.{key}")

    def _read_box_or_file(self, file: bytes | None, options: ImportOptions) -> ActionResult:
        if file is not None:
            return self._paste(file, options, None, [])
        outcome = self._paste(self.box, options, None, list(mark_columns()))
        if BOX not in self.errors:
            self.box = ""
        return outcome

    def _paste(self, source: bytes | str, options: ImportOptions, row: int | None, order: list[str]) -> ActionResult:
        try:
            done = self.table.paste(source, options, row, order)
        except Refusal as refusal:
            self.errors[BOX] = [problem["message"] for problem in refusal.problems]
            return ActionResult(f"f-{BOX}", "Nothing was read.")
        return ActionResult("problems" if self.table.errors else "", done, undoable=True)

    def _save(self, verb: str, user: User) -> ActionResult:
        """A draft is saved with all its faults. Calculate saves only what has none."""
        subject = self.subject
        original = subject.valid_original()
        parsed = parsing.read(subject.fields, self.entries, original)
        marks = self.table.read(original["marks"] if original else ())
        kept = {"format": original["format"]} if original and "format" in original else {}
        document = kept | parsed.document | {"marks": marks}
        problems = validate_schedule(document)
        if self.errors or (verb == "calculate" and (problems or self.table.errors)):
            self._show(problems if verb == "calculate" else [], parsed)
            return ActionResult("problems", "Not saved.")
        saved = False
        try:
            subject.save(document)
            saved = True
            location = subject.run(user) if verb == "calculate" else ""
        except (InputError, Refusal) as error:
            self._show(error.problems, parsed)
            return ActionResult("problems", "Saved, but not calculated." if saved else "Not saved.", saved=saved)
        self._show(problems, parsed)
        return ActionResult(notice="Saved as a draft." if problems else "Saved.", saved=True, location=location)

    def _show(self, problems: list[Problem], parsed: parsing.ParsedForm) -> None:
        others = self.table.take(problems)
        if not self.table.rows and any(problem["path"] == "marks" for problem in others):
            others = [problem for problem in others if problem["path"] != "marks"]
            self.errors[BOX] = [_NO_MARKS]
        self.errors |= parsed.errors(others)
