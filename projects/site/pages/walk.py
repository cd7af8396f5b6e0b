"""Finding one's way from tendon to tendon of a record."""

from dataclasses import dataclass
from functools import cached_property

from losses.site.plan import Plan
from projects.models import SiteOutcome
from projects.site.stressing_upload import normalised_label


@dataclass(frozen=True)
class Walk:
    """A pull counts as unread until it has a saved verdict."""

    plan: Plan
    outcome: SiteOutcome

    @cached_property
    def labels(self) -> list[str]:
        return [pull.label for pull in self.plan.pulls]

    @cached_property
    def unread(self) -> set[str]:
        return set(self.labels) - {*self.outcome.passed, *self.outcome.failed}

    def start(self) -> str:
        return self._first_unread(self.labels) or self.labels[0]

    def beside(self, label: str, steps: int) -> str | None:
        place = self.labels.index(label) + steps
        return self.labels[place] if 0 <= place < len(self.labels) else None

    def next_unread(self, label: str) -> str | None:
        """After the last tendon the search goes on from the first."""
        place = self.labels.index(label)
        return self._first_unread(self.labels[place + 1 :] + self.labels[:place])

    def find(self, typed: str) -> str | None:
        """The pull of that label, or else the first unread one of the tendon or mark of that name."""
        if typed in self.labels:
            return typed
        wanted = normalised_label(typed)
        named = {index for index, name in self.plan.names.items() if normalised_label(name) == wanted}
        found = [pull.label for pull in self.plan.pulls if pull.tendon in named]
        found = found or [label for label in self.labels if normalised_label(label) == wanted]
        return self._first_unread(found) or next(iter(found), None)

    def _first_unread(self, labels: list[str]) -> str | None:
        return next((label for label in labels if label in self.unread), None)
