"""A tendon schedule as the subject of a form: what it opens with, and how it is saved."""

from django.contrib.auth.models import User
from django.urls import reverse

from losses.errors import Problem
from losses.tendon_schedule import validate_schedule
from projects.editor.subjects import Document, Subject
from projects.members.documents import assemble_document, save_member
from projects.members.fields import Field
from projects.models import Member, MemberKind
from projects.runs.calculation import run_or_queue
from projects.tendon_schedules.shared_inputs import shared_fields, starting_values


class ScheduleSubject(Subject):
    kind = "tendon-schedule"
    noun = "tendon schedule"
    row: Member | None

    @property
    def fields(self) -> Field:
        return shared_fields()

    def initial(self) -> Document:
        return self.stored() if self.row else starting_values(super().initial()["units"])

    def stored(self) -> Document:
        assert self.row
        return assemble_document(self.row)

    def stored_problems(self) -> list[Problem]:
        return validate_schedule(self.stored()) if self.row else []

    def valid_original(self) -> Document | None:
        return self.stored() if self.row and not self.stored_problems() else None

    def save(self, values: Document) -> None:
        self._store(save_member, values, kind=MemberKind.TENDON_SCHEDULE, member=self.row)

    def run(self, user: User) -> str:
        """Calculate it as it is saved. Returns the address of the elongation list."""
        assert self.row
        return reverse("tendon-schedule-run", args=[run_or_queue(self.row, user).pk])
