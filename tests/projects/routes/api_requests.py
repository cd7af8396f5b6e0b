"""A project with one of everything, and for each operation of the API a request that it accepts."""

from copy import deepcopy
from dataclasses import dataclass, field

from losses.examples import EXAMPLES
from losses.tendon_schedule import EXAMPLE
from projects.accounts.tokens import create_token
from projects.checking import reviews
from projects.exports import project_files
from projects.imports.kinds import template_of
from projects.members.documents import save_member
from projects.members.shared import save_layout, save_section
from projects.models import MemberKind
from projects.overview import project_pdf
from projects.runs.background import cancel_run, queue_run, run_project
from projects.runs.calculation import run_member
from projects.site import jacks
from projects.teams.people import add_person
from projects.teams.projects import create_project
from projects.tendon_schedules import columns
from projects.trash import deletion
from tests.working import work

CALIBRATION = {"gauge_unit": "bar", "ram_area": "500 cm2", "strand_length": "600 mm"}


@dataclass
class Request:
    path: dict = field(default_factory=dict)
    body: dict | None = None


class Job:
    """`owner` sends every request; `other` calculated the run that waits for a check."""

    def __init__(self, owner, other, stranger, password):
        self.document = document = deepcopy(EXAMPLES["post-tensioned-beam"].document)
        self.other, self.stranger, self.password = other, stranger, password
        self.project = project = create_project(owner, "Quayside")
        add_person(project, other.username, "engineer", owner)
        self.rows, self.deleted = self._rows(), self._rows()
        for kind, row in self.deleted.items():
            getattr(deletion, f"delete_{kind.removesuffix('s')}")(row, user=owner)
        self.deleted["projects"] = create_project(owner, "Deleted")
        deletion.delete_project(self.deleted["projects"], user=owner)

        member = self.rows["members"]
        first = reviews.submit(run_member(member, other), other).run
        self.fingerprint = reviews.approve(first, owner).sheet.fingerprint
        run = reviews.submit(run_member(member, other), other).run
        self.comment = reviews.comment(run, owner, "Why?")
        pdf_job = project_pdf.start(project, other)
        work(binder=pdf_job)
        self.rows |= {"projects": project, "runs": run, "binders": pdf_job}
        self.rows["jacks"] = jacks.add_jack(project, owner, "J", CALIBRATION)
        self.rows["tokens"] = create_token(owner, "Spare")[0]
        self.rows["accounts"] = other
        self.file = project_files.pack(project)

        self.schedule = EXAMPLE | {"marks": EXAMPLE["marks"][-1:]}
        schedule, deleted = (save_member(project, self.schedule, kind=MemberKind.TENDON_SCHEDULE) for _ in range(2))
        deletion.delete_member(deleted, user=owner)
        self.rows["tendon-schedules"], self.deleted["tendon-schedules"] = schedule, deleted
        self.rows["tendon-schedule-runs"] = run_member(schedule, owner)
        self.schedule_runs = {action: queue_run(schedule, owner) for action in ("cancel", "retry")}
        cancel_run(self.schedule_runs["retry"])

        spare = save_member(project, document)
        self.runs = {"submit": run_member(spare, owner), "cancel": queue_run(spare, owner)}
        self.runs["retry"] = queue_run(save_member(project, {"name": "Draft"}), owner)
        cancel_run(self.runs["retry"])
        self.rows["project-runs"] = run_project(project, owner)

    def _rows(self):
        count = self.project.members.count()
        return {
            "sections": save_section(self.project, f"S{count}", self.document["section"]),
            "layouts": save_layout(self.project, f"L{count}", self.document["tendons"]),
            "members": save_member(self.project, self.document),
        }

    def request(self, operation):
        """`operation` is Schemathesis's. A body that is not listed here is the example that the schema gives."""
        route = operation.path.removeprefix("/api/v1/")
        kind, last = route.split("/")[0], route.rstrip("/").split("/")[-1]
        kind = "tokens" if route.startswith("accounts/tokens/") else kind
        kind = "tendon-schedule-runs" if route.startswith("tendon-schedules/runs/") else kind
        row = self.deleted[kind] if last == "restore" else self.rows.get(kind)
        row = self.runs.get(last, row) if kind == "runs" else row
        row = self.schedule_runs.get(last, row) if kind == "tendon-schedule-runs" else row
        names = {"id": str(row and row.pk), "person": self.other.pk, "fingerprint": self.fingerprint}
        names |= {"name": "unbonded-slab", "kind": "profile", "system": "si", "ending": "csv", "index": 0}
        names["comment"] = self.comment.pk
        path = {parameter.name: names[parameter.name] for parameter in operation.path_parameters}
        if not operation.body:
            return Request(path)
        bodies = self._bodies()
        for known in (route, route.removesuffix("{id}/")):
            if known in bodies:
                return Request(path, deepcopy(bodies[known]))
        return Request(path, deepcopy(operation.body[0].definition["schema"]["examples"][0]))

    def _bodies(self):
        named, document = {"project": self.project.pk, "name": "New"}, self.document
        setup = {"left_jack": self.rows["jacks"].pk}
        return {
            "accounts/": {"username": "new", "password": self.password},
            "accounts/{id}/": {"administrator": True},
            "accounts/{id}/deactivate/": {"successor": self.stranger.username},
            "accounts/me/": {"full_name": "A Name", "current_password": self.password},
            "accounts/me/password/": {"current_password": self.password, "password": self.password + "-2"},
            "accounts/password-link/": {"username": self.other.username},
            "imports/{kind}/": {"text": template_of("profile", "si", "csv").decode("utf-8-sig")},
            "jacks/": named | {"calibration": CALIBRATION},
            "layouts/": named | {"tendons": document["tendons"]},
            "members/": named | {"document": document},
            "office/": {"name": "Office"},
            "project-files/": {"file": self.file},
            "projects/": {"name": "New"},
            "projects/{id}/people/": {"username": self.stranger.username},
            "projects/{id}/people/{person}/": {"role": "checker"},
            "projects/{id}/schedule/": {"text": template_of("schedule", "si", "csv").decode("utf-8-sig")},
            "projects/{id}/site-settings/": {"tolerance_percent": 6},
            "runs/{id}/approve/": {"note": "Agreed"},
            "runs/{id}/comments/": {"text": "Why?"},
            "runs/{id}/comments/{comment}/close/": {"text": "So."},
            "runs/{id}/comments/{comment}/reopen/": {"text": "So."},
            "runs/{id}/comments/{comment}/replies/": {"text": "So."},
            "runs/{id}/return/": {"note": "See the comment"},
            "runs/{id}/submit/": {"note": "Ready"},
            "runs/{id}/stressing/preview/": {"file": b"Tendon,Left (mm)\nMain #1,150\n"},
            "runs/{id}/stressing/readings/": {
                "rows": [{"label": "Main #1", "version": 0, "values": {"left": "15 cm"}}]
            },
            "runs/{id}/stressing/trial/": {"rows": [{"label": "Main #1", "version": 0, "values": {"left": "15 cm"}}]},
            "runs/{id}/stressing/setups/": {"rows": [{"label": "Main", "version": 0, "values": setup}]},
            "sections/": named | {"definition": document["section"]},
            "tendon-schedules/": named | {"document": self.schedule},
            "tendon-schedules/read-table/": {"text": columns.template("si", "csv").decode("utf-8-sig")},
            "tokens/": {"name": "New"},
        }
