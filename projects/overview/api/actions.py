"""A project as a whole: the state of its members, who did what, and its PDF."""

from typing import Any

from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from projects.common import access, audit
from projects.common.access import Right
from projects.common.api.queries import PaperQuery, QuerySerializer
from projects.common.api.schema import location
from projects.jobs.sweeper import sweep_if_due
from projects.models import MemberKind
from projects.overview import project_pdf
from projects.overview.api.serializers import (
    AuditEntrySerializer,
    BinderSerializer,
    StandingSerializer,
    TendonScheduleStandingSerializer,
    TrailFilter,
)
from projects.overview.member_states import states_of


class OverviewActions(GenericViewSet[Any]):
    @extend_schema(responses=StandingSerializer(many=True))
    @action(detail=True)
    def overview(self, request: Request, pk: str) -> Response:
        """Each member with its state and the summary of its run."""
        return self._standings(pk, MemberKind.MEMBER, StandingSerializer)

    @extend_schema(responses=TendonScheduleStandingSerializer(many=True))
    @action(detail=True, url_path="tendon-schedule-overview")
    def tendon_schedule_overview(self, request: Request, pk: str) -> Response:
        """Each tendon schedule with its state and the summary of its run."""
        return self._standings(pk, MemberKind.TENDON_SCHEDULE, TendonScheduleStandingSerializer)

    def _standings(self, pk: str, kind: MemberKind, serializer: type[StandingSerializer]) -> Response:
        project = access.get_project(self.request, pk, Right.READ)
        members = access.members_for(self.request.user, kind=kind).filter(project=project)
        QuerySerializer.read(self.request)
        sweep_if_due()
        rows = states_of(self.paginate_queryset(members) or [])
        return self.get_paginated_response(serializer(rows, many=True).data)

    @extend_schema(parameters=[TrailFilter], responses=AuditEntrySerializer(many=True))
    @action(detail=True)
    def trail(self, request: Request, pk: str) -> Response:
        """Who did what, newest first."""
        project = access.get_project(request, pk, Right.READ)
        query = TrailFilter.read(request)
        chosen = query.get("member")
        member = None if chosen is None else access.get_member(request, chosen, Right.READ, kind=access.EITHER_KIND)
        entries = self.paginate_queryset(audit.entries_of(project, member))
        return self.get_paginated_response(AuditEntrySerializer(entries, many=True).data)

    @extend_schema(request=None, parameters=[PaperQuery, location(202)], responses={202: BinderSerializer})
    @action(detail=True, methods=["post"])
    def binders(self, request: Request, pk: str) -> Response:
        """Have workers print every member's sheet into one PDF. Poll `Location`, then add `project.pdf` to it."""
        project = access.get_project(request, pk, Right.WRITE_OWN)
        pdf_job = project_pdf.start(project, access.signed_in(request.user), PaperQuery.read(request).get("paper"))
        address = request.build_absolute_uri(reverse("api:binder-detail", args=[pdf_job.pk]))
        return Response(BinderSerializer(pdf_job).data, status=202, headers={"Location": address})
