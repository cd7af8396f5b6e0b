"""Runs of a whole project."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.mixins import RetrieveModelMixin
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from projects.common import access
from projects.common.access import Right
from projects.jobs.sweeper import sweep_if_due
from projects.models import ProjectRun
from projects.runs.api.serializers import ProjectRunSerializer
from projects.runs.background import cancel_project_run, retry_project_run


class ProjectRunViewSet(RetrieveModelMixin, GenericViewSet[Any]):
    """A run of each member of a project, to poll together. `POST /projects/{id}/runs/` makes one."""

    serializer_class = ProjectRunSerializer
    queryset = ProjectRun.objects.none()  # tells the schema the type of the id

    def get_object(self) -> ProjectRun:
        sweep_if_due()
        right = Right.READ if self.request.method in SAFE_METHODS else Right.EDIT
        return access.get_project_run(self.request, self.kwargs["pk"], right)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def cancel(self, request: Request, pk: str) -> Response:
        """Cancel those of its runs that have not ended, except one that somebody else had started before."""
        project_run = self.get_object()
        cancel_project_run(project_run)
        return Response(ProjectRunSerializer(project_run).data)

    @extend_schema(request=None, responses={202: ProjectRunSerializer})
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: str) -> Response:
        """Queue again those of its runs that failed or were cancelled."""
        project_run = self.get_object()
        retry_project_run(project_run)
        return Response(ProjectRunSerializer(project_run).data, status=202)
