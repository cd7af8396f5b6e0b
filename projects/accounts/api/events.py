"""The events of an account, as its holder reads them and as they stand beside an approval."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from projects.accounts import event_log, events
from projects.models import AccountEvent, EventKind, EventOrigin, Review

_ORIGIN = "Who caused it. For a reset, who made the link."


class AccountEventSerializer(serializers.ModelSerializer[AccountEvent]):
    text = serializers.SerializerMethodField()
    detail = serializers.SerializerMethodField(help_text="Such as the name of a token. No approval shows it.")
    by_somebody_else = serializers.BooleanField()

    class Meta:
        model = AccountEvent
        fields = ["id", "created_at", "kind", "text", "detail", "user_name", "user_account"]
        fields += ["origin", "by_somebody_else", "actor_name", "actor_account"]
        extra_kwargs = {"origin": {"help_text": _ORIGIN}}

    def get_text(self, event: AccountEvent) -> str:
        return event_log.sentence(event)

    def get_detail(self, event: AccountEvent) -> str:
        return event_log.private_detail(event)


class EventBeforeSerializer(serializers.Serializer[events.EventBefore]):
    created_at = serializers.DateTimeField(source="event.created_at")
    kind = serializers.ChoiceField(EventKind.choices, source="event.kind")
    text = serializers.CharField()
    user_name = serializers.CharField(source="event.user_name")
    user_account = serializers.CharField(source="event.user_account")
    origin = serializers.ChoiceField(EventOrigin.choices, source="event.origin", help_text=_ORIGIN)
    actor_name = serializers.CharField(source="event.actor_name", allow_blank=True)
    actor_account = serializers.CharField(source="event.actor_account", allow_blank=True)
    by_other_signer = serializers.BooleanField(
        help_text="The run's author or submitter did this to the checker's account, or the checker to theirs."
    )


class WithEventsBefore(serializers.Serializer[Any]):
    """Two fields for the serializer of a review."""

    account_cautions = serializers.SerializerMethodField(
        help_text="Each way in which somebody else could have used an account that signed. Empty unless approved."
    )
    account_events = serializers.SerializerMethodField(
        help_text="The account events before the approval, newest first."
    )

    def get_account_cautions(self, review: Review) -> list[str]:
        return self._before(review).cautions

    @extend_schema_field(EventBeforeSerializer(many=True))
    def get_account_events(self, review: Review) -> Any:
        return [EventBeforeSerializer(each).data for each in self._before(review).events]

    def _before(self, review: Review) -> events.EventsBefore:
        """The first review of a list fetches the events of all."""
        known: dict[int, events.EventsBefore] = vars(self).setdefault("_events_before", {})
        if review.pk not in known:
            listed = self.parent.instance if isinstance(self.parent, serializers.ListSerializer) else None
            known |= events.before_approvals([review, *(listed or [])])
        return known[review.pk]
