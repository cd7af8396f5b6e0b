"""Stored tendon schedules."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from projects.common import access
from projects.common.api.schema import location
from projects.members.api.views import InProjectViewSet
from projects.members.documents import save_member
from projects.models import Member, MemberKind, Project
from projects.runs.api.serializers import TendonScheduleRunSerializer
from projects.runs.calculation import run_or_queue
from projects.tendon_schedules.api.serializers import TendonScheduleSerializer
from projects.trash.deletion import delete_member


class TendonScheduleViewSet(InProjectViewSet):
    """The tendons of a floor or a pour. A draft can be saved; its problems are reported when it is run."""

    serializer_class = TendonScheduleSerializer
    lookup_value_regex = "[0-9]+"

    def get_queryset(self) -> QuerySet[Member]:
        return access.tendon_schedules_for(self.request.user)

    def get_object(self) -> Member:
        return access.get_tendon_schedule(self.request, self.kwargs["pk"], self.right)

    def save(self, project: Project, fields: dict[str, Any], row: Member | None) -> Member:
        document = fields.get("document", row and row.document)
        kind = MemberKind.TENDON_SCHEDULE
        return save_member(project, document, kind=kind, name=fields.get("name"), member=row, user=self.user)

    def perform_destroy(self, instance: Member) -> None:
        with transaction.atomic():
            delete_member(self.locked(instance), user=self.user)

    @extend_schema(
        request=None, parameters=[location(201, 202)], responses=dict.fromkeys([201, 202], TendonScheduleRunSerializer)
    )
    @action(detail=True, methods=["post"])
    def runs(self, request: Request, pk: str) -> Response:
        """Calculate it as it stands, and keep the run. 202 means that workers have a long one: poll `Location`."""
        run = run_or_queue(self.get_object(), self.user)
        address = request.build_absolute_uri(reverse("api:tendon-schedule-run-detail", args=[run.pk]))
        status = 201 if run.queued_at is None else 202
        return Response(TendonScheduleRunSerializer(run).data, status=status, headers={"Location": address})
