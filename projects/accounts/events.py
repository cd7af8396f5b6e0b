"""Which events of an account bear on an approval.

Whoever chose an account's password can do all that its holder can, and can wait. So what somebody else did to an
account is not forgotten with time, nor with a change of password, but only when the holder proves control.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from django.db.models import Q

from projects.accounts.event_log import moment, sentence
from projects.common import audit
from projects.common.names import signature_on
from projects.models import AccountEvent, EventKind, EventOrigin, Review, ReviewState, Run

RECENT = timedelta(days=30)
MAX_OWN_EVENTS = 10  # so that a flood of them buries nothing

RESETS = (EventKind.PASSWORD_RESET, EventKind.PASSWORD_SET)
_BESIDE_THE_POINT = (EventKind.PROJECT_HANDED_OVER, EventKind.NOTICE_DISMISSED)


@dataclass(frozen=True)
class EventBefore:
    """`by_other_signer`: the checker and the run's author or submitter are this event's two accounts."""

    event: AccountEvent
    text: str
    by_other_signer: bool
    recent: bool

    @property
    def is_caution(self) -> bool:
        """Somebody else could have signed. Every account has a creator, so an old, unconcerned one is no caution."""
        if self.event.kind == EventKind.CREATED:
            return self.event.by_somebody_else and (self._by_a_suspect or self.recent)
        return self.event.by_somebody_else and self.event.kind in RESETS

    @property
    def is_serious(self) -> bool:
        return self.is_caution and (self.recent or (self.event.kind in RESETS and self._by_a_suspect))

    @property
    def caution(self) -> str:
        return f"Account of {signature_on(self.event, 'user')}, {moment(self.event.created_at)}: {self.text}"

    @property
    def _by_a_suspect(self) -> bool:
        """The command line does not say who typed, so it may have been the other signer."""
        return self.by_other_signer or self.event.origin == EventOrigin.COMMAND


@dataclass(frozen=True)
class EventsBefore:
    """Newest first."""

    events: list[EventBefore] = field(default_factory=list)

    @property
    def cautions(self) -> list[str]:
        return [each.caution for each in self.events if each.is_caution]

    @property
    def is_serious(self) -> bool:
        return any(each.is_serious for each in self.events)


def before_approval(review: Review) -> EventsBefore:
    """What had happened to the checker's account, and what the checker had done to the author's or the submitter's.

    It is empty unless the review is approved. Nothing that happens after the approval changes it.
    """
    return before_approvals([review])[review.pk]


def before_approvals(reviews: Iterable[Review]) -> dict[int, EventsBefore]:
    """By the id of the review, in two queries."""
    reviews = list(reviews)
    found = {review.pk: EventsBefore() for review in reviews}
    approved = [(r, r.decided_at) for r in reviews if r.state == ReviewState.APPROVED and r.decided_at]
    if not approved:
        return found
    authors = dict(Run.objects.filter(pk__in=[r.run_id for r, _ in approved]).values_list("pk", "created_by"))
    signers = {*authors.values(), *(pk for r, _ in approved for pk in (r.decided_by_id, r.submitted_by_id))}
    histories = _histories(signers, min(at for _, at in approved) - RECENT)
    for review, at in approved:
        found[review.pk] = _before(review, at, authors[review.run_id], histories)
    return found


def record_cautions(run: Run) -> None:
    """Copy the cautions of the run's approval into its project's trail, which a project file carries."""
    review = Review.objects.get(run=run)
    if cautions := before_approval(review).cautions:
        detail = f"{review}. {' '.join(cautions)}"
        audit.record(run.member.project, review.decided_by, "signed with a caution", run, detail)


def _histories(accounts: set[int | None], recent_from: datetime) -> dict[int | None, list[AccountEvent]]:
    """Oldest first."""
    needed = ~Q(origin=EventOrigin.OWN) | Q(created_at__gte=recent_from)
    rows = AccountEvent.objects.filter(needed, user__in=accounts - {None}).exclude(kind__in=_BESIDE_THE_POINT)
    histories: dict[int | None, list[AccountEvent]] = defaultdict(list)
    for event in rows.order_by("id"):
        histories[event.user_id].append(event)
    return histories


def _before(review: Review, at: datetime, author: int, histories: dict[int | None, list[AccountEvent]]) -> EventsBefore:
    checker = review.decided_by_id
    parts = {review.submitted_by_id: "submitted this run", author: "calculated this run"}
    if author == review.submitted_by_id:
        parts[author] = "calculated and submitted this run"
    parts.pop(None, None)
    marked = [(event, parts.get(event.actor_id, "")) for event in _window(histories[checker], at)]
    for account in parts:
        by_checker = [event for event in _window(histories[account], review.submitted_at) if event.actor_id == checker]
        marked += [(event, "approved this run") for event in by_checker if checker]
    marked.sort(key=lambda pair: -pair[0].pk)
    return EventsBefore(
        [
            EventBefore(event, sentence(event, part), bool(part), event.created_at >= at - RECENT)
            for event, part in marked
        ]
    )


def _window(history: list[AccountEvent], at: datetime) -> list[AccountEvent]:
    """All that somebody else did lately or since the holder last proved control, and the holder's latest events."""
    history = [event for event in history if event.created_at <= at]
    recent = [event for event in history if event.created_at >= at - RECENT]
    own = [event for event in recent if not event.by_somebody_else]
    by_others = {event for event in recent if event.by_somebody_else} | set(_unanswered(history))
    return [*by_others, *own[-MAX_OWN_EVENTS:]]


def _unanswered(history: list[AccountEvent]) -> list[AccountEvent]:
    """What somebody else did since the holder last proved control.

    The proof is a reset by a link mailed to the address that the account had before anyone else reset its password.
    Nothing answers for a creation, since the creator chose the first address too.
    """
    unanswered: list[AccountEvent] = []
    for event in history:
        if event.by_somebody_else:
            unanswered.append(event)
        elif event.kind == EventKind.PASSWORD_RESET and event.origin == EventOrigin.MAIL:
            first_reset = next((each for each in unanswered if each.kind in RESETS), None)
            if first_reset is None or first_reset.email == event.email:
                unanswered = [each for each in unanswered if each.kind == EventKind.CREATED]
    return unanswered
