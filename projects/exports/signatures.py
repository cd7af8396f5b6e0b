"""The signatures in a project file. Anyone can edit a file, so each name and each account is marked as imported."""

from django.db.models import Model

from projects.common.placeholder_users import MARK, marked
from projects.exports.unpacking import Values

_DELETED = {"deleter": "deleted_by"}

#: For each model, the roles that sign it. With each is the column that names the person in a file older than the role.
_ROLES = {
    "Section": _DELETED,
    "Layout": _DELETED,
    "Member": _DELETED,
    "ProjectRun": {"author": "created_by"},
    "Run": {"author": "created_by"},
    "Review": {"author": "author_name", "submitter": "submitted_by", "checker": "decided_by"},
    "Comment": {"author": "author", "closer": "closed_by"},
    "Reply": {"author": "author"},
    "VerifiedSource": {"verifier": "verified_by"},
    "StressingSetup": {"author": "created_by"},
    "StressingReading": {"author": "created_by"},
    "AuditEntry": {"user": "user"},
}


def mark_as_imported(row: Model, values: Values) -> None:
    """`values` are the file's, in which a column that refers to a person still holds their name."""
    for role, person in _ROLES.get(type(row).__name__, {}).items():
        name = values[f"{role}_name"] or values[person] or ""
        account = values[f"{role}_account"]
        setattr(row, f"{role}_name", marked(name))
        setattr(row, f"{role}_account", marked(account) or (MARK if name else ""))
