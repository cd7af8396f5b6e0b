"""What is stored. Rows are read through `common.access`, and changed by the services of each feature."""

from projects.models.accounts import (
    BY_SOMEBODY_ELSE,
    AccountEvent,
    ApiToken,
    Attempt,
    EventKind,
    EventOrigin,
    SetupLink,
)
from projects.models.audit import AuditEntry
from projects.models.binders import Binder
from projects.models.checking import Comment, IssuedSheet, Office, Reply, Review, ReviewState, VerifiedSource
from projects.models.jobs import Job, JobKind, PlacedOrder, Worker
from projects.models.kept_runs import KeptRun
from projects.models.members import Layout, Member, MemberKind, Section
from projects.models.project_imports import ImportState, ProjectImport
from projects.models.projects import Membership, Named, Project, Role
from projects.models.rechecks import Recheck, RecheckState
from projects.models.runs import STOPPED, UNDER_WAY, ProjectRun, Run, Status
from projects.models.site import Jack, SiteOutcome, SiteSettings, StressingReading, StressingSetup

__all__ = [
    "AccountEvent",
    "ApiToken",
    "Attempt",
    "AuditEntry",
    "BY_SOMEBODY_ELSE",
    "Binder",
    "Comment",
    "EventKind",
    "EventOrigin",
    "ImportState",
    "IssuedSheet",
    "Jack",
    "Job",
    "JobKind",
    "KeptRun",
    "Layout",
    "Member",
    "MemberKind",
    "Membership",
    "Named",
    "Office",
    "PlacedOrder",
    "Project",
    "ProjectImport",
    "ProjectRun",
    "Recheck",
    "RecheckState",
    "Reply",
    "Review",
    "ReviewState",
    "Role",
    "Run",
    "STOPPED",
    "Section",
    "SetupLink",
    "SiteOutcome",
    "SiteSettings",
    "Status",
    "StressingReading",
    "StressingSetup",
    "UNDER_WAY",
    "VerifiedSource",
    "Worker",
]
