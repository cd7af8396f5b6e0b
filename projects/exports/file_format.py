"""What a project file carries, and what it leaves out. Every model and column is named here, or a test fails.

A column that is added later needs a default, which older files then take. To rename or drop one, raise `FORMAT`
and convert the rows of older files as they are read.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.apps import apps
from django.db.models import Field, Model, QuerySet

KIND = "tendonbook-project"
FORMAT = 1
MANIFEST = "manifest.json"


@dataclass(frozen=True)
class ExportedTable:
    """`owner` leads from a row to its project. An account in `columns` travels as its name."""

    name: str
    model_name: str
    owner: str
    columns: str
    left_out: str = ""
    #: Written only where it differs from its default, so that a release without the column opens every other file.
    unless_default: str = ""

    @cached_property
    def model(self) -> type[Model]:
        return apps.get_model("projects", self.model_name)

    @cached_property
    def fields(self) -> "dict[str, Field[Any, Any]]":
        every = {field.name: field for field in self.model._meta.concrete_fields}
        return {name: every[name] for name in ("id", *self.columns.split())}

    @cached_property
    def references(self) -> dict[str, Any]:
        """The model to which each column that is a reference refers."""
        return {name: field.related_model for name, field in self.fields.items() if field.related_model}

    @property
    def entry(self) -> str:
        return f"{self.name}.jsonl"

    @property
    def words(self) -> str:
        return "the " + self.name.replace("-", " ")

    def rows_of(self, project_id: int) -> QuerySet[Any]:
        return self.model._base_manager.filter(**{self.owner: project_id}).order_by("pk")


_NAMED = "name created_at updated_at"
_DELETED = "deleted_at deleted_by deleter_name deleter_account"
_AUTHOR = "author_name author_account"
_VERSIONED = f"project {_NAMED} version {_DELETED}"
_ON_SITE = f"run tendon version values created_by {_AUTHOR} created_at"

#: A table comes after those that it refers to.
EXPORTED_TABLES = (
    ExportedTable("project", "Project", "pk", f"{_NAMED} description job_number client", left_out=_DELETED),
    ExportedTable("sections", "Section", "project", f"{_VERSIONED} definition"),
    ExportedTable("layouts", "Layout", "project", f"{_VERSIONED} tendons"),
    ExportedTable("members", "Member", "project", f"{_VERSIONED} kind section layout document", unless_default="kind"),
    ExportedTable("project-runs", "ProjectRun", "project", f"project created_by {_AUTHOR} created_at"),
    ExportedTable(
        "runs",
        "Run",
        "member__project",
        f"member project_run created_by {_AUTHOR} created_at engine_version status progress problems document result",
        left_out="summary activity queued_at",  # the summary is taken from the result again
    ),
    ExportedTable("kept-runs", "KeptRun", "project_run__project", "project_run run"),
    ExportedTable(
        "reviews",
        "Review",
        "member__project",
        f"run member revision state {_AUTHOR} submitted_by submitter_name submitter_account submitted_at note "
        "decided_by checker_name checker_account decided_at decision_note comments_left_open",
    ),
    ExportedTable(
        "comments",
        "Comment",
        "review__member__project",
        f"review line subject text author {_AUTHOR} created_at closed_by closer_name closer_account closed_at",
    ),
    ExportedTable("replies", "Reply", "comment__review__member__project", f"comment text author {_AUTHOR} created_at"),
    ExportedTable(
        "verified-sources",
        "VerifiedSource",
        "review__member__project",
        "review source verified_by verifier_name verifier_account verified_at",
    ),
    ExportedTable(
        "issued-sheets",
        "IssuedSheet",
        "review__member__project",
        "review fingerprint sha256 paper project_name job_number client member_name pdf",
    ),
    ExportedTable("site-settings", "SiteSettings", "project", "project tolerance_percent"),
    ExportedTable("jacks", "Jack", "project", "project name gauge calibrated_on calibration created_at withdrawn_at"),
    ExportedTable("stressing-setups", "StressingSetup", "run__member__project", f"{_ON_SITE} left_jack right_jack"),
    ExportedTable(
        "stressing-readings", "StressingReading", "run__member__project", f"{_ON_SITE} copy tolerance_percent"
    ),
    ExportedTable(
        "audit-trail",
        "AuditEntry",
        "project",
        "project user user_name user_account name_from_upgrade created_at "
        "action subject_kind subject_id subject_name detail version changes",
    ),
)

LEFT_OUT = {
    "Membership": "A file gives nobody access. The manifest lists the people and their roles as text.",
    "Job": "Work in hand. A run that is under way comes back as cancelled, and can be retried.",
    "Recheck": "The installation that opens the file rechecks its approved runs itself.",
    "SiteOutcome": "It is worked out again from the readings.",
    "Binder": "It can be printed again.",
    "PlacedOrder": "It can be made again.",
    "Worker": "It belongs to the installation.",
    "ProjectImport": "It belongs to the installation.",
    "Office": "It belongs to the installation.",
    "ApiToken": "It belongs to the installation.",
    "AccountEvent": "It belongs to the installation. The cautions beside an approval are in the audit trail.",
    "SetupLink": "It belongs to the installation.",
    "Attempt": "It belongs to the installation.",
}


def table_of(model: type[Model]) -> ExportedTable:
    return next(table for table in EXPORTED_TABLES if table.model is model)
