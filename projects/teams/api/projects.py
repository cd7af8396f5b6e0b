"""Projects."""

from typing import Any

from django.db.models import QuerySet
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer
from rest_framework.viewsets import ModelViewSet

from projects.common import access
from projects.common.access import Right
from projects.common.api.queries import QuerySerializer
from projects.common.api.schema import location
from projects.models import Project
from projects.overview.api.actions import OverviewActions
from projects.runs.api.serializers import ProjectRunSerializer
from projects.runs.background import run_project
from projects.teams.api.people import PeopleActions
from projects.teams.api.serializers import ProjectSerializer
from projects.teams.projects import create_project, settings_of, update_project
from projects.trash.api.actions import TrashActions
from projects.trash.deletion import delete_project


class ProjectViewSet(OverviewActions, PeopleActions, TrashActions, ModelViewSet[Project]):
    """The projects of which you are one of the people. Deleting one hides all that is in it, until it is restored."""

    serializer_class = ProjectSerializer

    def get_queryset(self) -> QuerySet[Project]:
        return access.projects_for(self.request.user)

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        QuerySerializer.read(self.request)
        return queryset

    def get_object(self) -> Project:
        changing = self.action in ("update", "partial_update", "destroy")
        return access.get_project(self.request, self.kwargs["pk"], Right.MANAGE if changing else Right.READ)

    def perform_create(self, serializer: BaseSerializer[Any]) -> None:
        access.refuse_limited_token(self.request)
        serializer.instance = create_project(access.signed_in(self.request.user), **serializer.validated_data)

    def perform_update(self, serializer: BaseSerializer[Any]) -> None:
        project: Any = serializer.instance
        fields = settings_of(project) | serializer.validated_data
        update_project(project, **fields, user=access.signed_in(self.request.user))

    def perform_destroy(self, instance: Project) -> None:
        delete_project(instance, user=access.signed_in(self.request.user))

    @extend_schema(request=None, parameters=[location(202)], responses={202: ProjectRunSerializer})
    @action(detail=True, methods=["post"])
    def runs(self, request: Request, pk: str) -> Response:
        """Have workers calculate each member that has no current run. The others keep theirs. Poll `Location`."""
        project = access.get_project(request, pk, Right.EDIT)
        project_run = run_project(project, access.signed_in(request.user))
        address = request.build_absolute_uri(reverse("api:project-run-detail", args=[project_run.pk]))
        return Response(ProjectRunSerializer(project_run).data, status=202, headers={"Location": address})
