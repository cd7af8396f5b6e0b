"""The people named in an imported project.

Anyone can edit a project file, so none of its history is ever put down to a real account. Each name gets a
placeholder user: an account that cannot sign in, with a username that no form accepts, whose name ends in
"(imported)".
"""

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.contrib.auth.models import User
from django.db.models import QuerySet

from projects.models import ProjectImport, Run

PREFIX = "imported:"
MARK = "(imported)"


def prefix_of(attempt: ProjectImport) -> str:
    """How the usernames of an import's people begin."""
    return f"{PREFIX}{attempt.pk.hex}:"


def unsaved(attempt: ProjectImport, number: int, name: str) -> User:
    return User(
        username=f"{prefix_of(attempt)}{number}",
        first_name=name.removesuffix(MARK).strip()[:150],
        last_name=MARK,
        password=UNUSABLE_PASSWORD_PREFIX,
        is_active=False,
    )


def marked(name: str) -> str:
    return name if not name or name.endswith(MARK) else f"{name} {MARK}"


def is_imported(run: Run) -> bool:
    """Its result is what a file said, and was not calculated here."""
    return run.created_by.username.startswith(PREFIX)


def made_here(runs: QuerySet[Run]) -> QuerySet[Run]:
    return runs.exclude(created_by__username__startswith=PREFIX)


def outranks(run: Run | None, other: Run | None) -> bool:
    """Whether `run` was made here and `other` was imported. The other then no longer speaks for the member."""
    return run is not None and other is not None and is_imported(other) and not is_imported(run)
