"""Listing what was deleted, and restoring a project."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from projects.common import access
from projects.common.access import Right
from projects.common.api.queries import QuerySerializer
from projects.teams.api.serializers import ProjectSerializer
from projects.trash import deletion
from projects.trash.api.serializers import DeletedSerializer


class TrashActions(GenericViewSet[Any]):
    @extend_schema(responses=DeletedSerializer(many=True))
    @action(detail=True, url_path="deleted-items")
    def deleted_items(self, request: Request, pk: str) -> Response:
        """What was deleted from it. `POST /members/{id}/restore/`, and the like for each `kind`, brings one back."""
        project = access.get_project(request, pk, Right.READ)
        return self._deleted(deletion.deleted_in(project))

    @extend_schema(responses=DeletedSerializer(many=True))
    @action(detail=False)
    def deleted(self, request: Request) -> Response:
        """The deleted projects that you own."""
        return self._deleted(access.deleted_projects_for(request.user))

    @extend_schema(request=None, responses=ProjectSerializer)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Undo its deletion."""
        project = access.get_project_even_if_deleted(request, pk, Right.MANAGE)
        deletion.restore(project, user=access.signed_in(request.user))
        return Response(ProjectSerializer(project).data)

    def _deleted(self, rows: Any) -> Response:
        QuerySerializer.read(self.request)
        return self.get_paginated_response(DeletedSerializer(self.paginate_queryset(rows), many=True).data)
