"""The people of a project, and their roles."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from projects.common import access
from projects.common.api.queries import Query
from projects.models import Project
from projects.teams.api.serializers import PersonSerializer, RoleSerializer
from projects.teams.people import add_person, change_role, remove_person

PERSON = [OpenApiParameter("person", int, OpenApiParameter.PATH)]


class PeopleActions(GenericViewSet[Project]):
    @extend_schema(responses=PersonSerializer(many=True))
    @action(detail=True, serializer_class=PersonSerializer)
    def people(self, request: Request, pk: str) -> Response:
        """Who is in the project, and in which role."""
        people: Any = self.get_object().memberships.select_related("user").order_by("user__username")
        Query.read(request)
        return self.get_paginated_response(PersonSerializer(self.paginate_queryset(people), many=True).data)

    @extend_schema(responses={201: PersonSerializer})
    @people.mapping.post
    def add_person(self, request: Request, pk: str) -> Response:
        """Let an existing account into the project. Only an owner may."""
        project = self._managed()
        wanted = PersonSerializer(data=request.data)
        wanted.is_valid(raise_exception=True)
        username, role = wanted.validated_data["user"]["username"], wanted.validated_data.get("role")
        membership = add_person(project, username, role, access.signed_in(request.user))
        return Response(PersonSerializer(membership).data, status=201)

    @extend_schema(parameters=PERSON)
    @action(detail=True, methods=["delete"], url_path="people/(?P<person>[0-9]+)")
    def remove_person(self, request: Request, pk: str, person: str) -> Response:
        """An owner takes someone out of the project, or anyone leaves it. The last owner cannot."""
        project = self.get_object() if person == str(request.user.pk) else self._managed()
        access.require_writing(request)
        user = get_object_or_404(project.people.all(), pk=person)
        remove_person(project, user, access.signed_in(request.user))
        return Response(status=204)

    @extend_schema(parameters=PERSON, request=RoleSerializer, responses=PersonSerializer)
    @remove_person.mapping.patch
    def change_role(self, request: Request, pk: str, person: str) -> Response:
        """Give someone another role. Only an owner may, and the last owner stays one."""
        project = self._managed()
        user = get_object_or_404(project.people.all(), pk=person)
        wanted = RoleSerializer(data=request.data)
        wanted.is_valid(raise_exception=True)
        change_role(project, user, wanted.validated_data["role"], access.signed_in(request.user))
        return Response(PersonSerializer(project.memberships.get(user=user)).data)

    def _managed(self) -> Project:
        project = self.get_object()
        access.require(self.request, project, access.Right.MANAGE)
        return project
