"""Listing what was deleted, and restoring a project."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from projects.common import access
from projects.common.access import deleted as access_deleted
from projects.common.api.queries import Query
from projects.teams.api.serializers import ProjectSerializer
from projects.trash import deletion
from projects.trash.api.serializers import DeletedSerializer


class TrashActions(GenericViewSet[Any]):
    @extend_schema(responses=DeletedSerializer(many=True))
    @action(detail=True, url_path="deleted-items")
    def deleted_items(self, request: Request, pk: str) -> Response:
        """Its deleted members, sections and layouts. `POST /members/{id}/restore/` and the like bring one back."""
        return self._deleted(deletion.deleted_in(self.get_object()))

    @extend_schema(responses=DeletedSerializer(many=True))
    @action(detail=False)
    def deleted(self, request: Request) -> Response:
        """The deleted projects that you own."""
        return self._deleted(access_deleted.deleted_projects_for(request.user))

    @extend_schema(request=None, responses=ProjectSerializer)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Undo its deletion."""
        project = access_deleted.get_project(request.user, pk)
        access.require(request, project, access.Right.MANAGE)
        deletion.restore(project, user=access.signed_in(request.user))
        return Response(ProjectSerializer(project).data)

    def _deleted(self, rows: Any) -> Response:
        Query.read(self.request)
        return self.get_paginated_response(DeletedSerializer(self.paginate_queryset(rows), many=True).data)
