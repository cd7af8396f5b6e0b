"""The people of a project, and their roles."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from projects.common import access
from projects.common.access import Right
from projects.common.api.queries import QuerySerializer
from projects.models import Project
from projects.teams.api.serializers import PersonSerializer, RoleSerializer
from projects.teams.people import add_person, change_role, remove_person

PERSON = [OpenApiParameter("person", int, OpenApiParameter.PATH)]


class PeopleActions(GenericViewSet[Project]):
    @extend_schema(responses=PersonSerializer(many=True))
    @action(detail=True, serializer_class=PersonSerializer)
    def people(self, request: Request, pk: str) -> Response:
        """Who is in the project, and in which role."""
        project = access.get_project(request, pk, Right.READ)
        people: Any = project.memberships.select_related("user").order_by("user__username")
        QuerySerializer.read(request)
        return self.get_paginated_response(PersonSerializer(self.paginate_queryset(people), many=True).data)

    @extend_schema(responses={201: PersonSerializer})
    @people.mapping.post
    def add_person(self, request: Request, pk: str) -> Response:
        """Let an existing account into the project. Only an owner may."""
        project = access.get_project(request, pk, Right.MANAGE)
        wanted = PersonSerializer(data=request.data)
        wanted.is_valid(raise_exception=True)
        username = wanted.validated_data["user"]["username"]
        role = wanted.validated_data.get("role")
        membership = add_person(project, username, role, access.signed_in(request.user))
        return Response(PersonSerializer(membership).data, status=201)

    @extend_schema(parameters=PERSON)
    @action(detail=True, methods=["delete"], url_path="people/(?P<person>[0-9]+)")
    def remove_person(self, request: Request, pk: str, person: str) -> Response:
        """An owner takes someone out of the project, or anyone leaves it. The last owner cannot."""
        leaving = person == str(request.user.pk)
        project = access.get_project(request, pk, Right.WRITE_OWN if leaving else Right.MANAGE)
        user = get_object_or_404(project.people.all(), pk=person)
        remove_person(project, user, access.signed_in(request.user))
        return Response(status=204)

    @extend_schema(parameters=PERSON, request=RoleSerializer, responses=PersonSerializer)
    @remove_person.mapping.patch
    def change_role(self, request: Request, pk: str, person: str) -> Response:
        """Give someone another role. Only an owner may, and the last owner stays one."""
        project = access.get_project(request, pk, Right.MANAGE)
        user = get_object_or_404(project.people.all(), pk=person)
        wanted = RoleSerializer(data=request.data)
        wanted.is_valid(raise_exception=True)
        change_role(project, user, wanted.validated_data["role"], access.signed_in(request.user))
        return Response(PersonSerializer(project.memberships.get(user=user)).data)
