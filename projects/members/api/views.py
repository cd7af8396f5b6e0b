"""Members, and the sections and layouts that they share."""

from typing import Any, TypeVar

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.decorators import action
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer
from rest_framework.viewsets import ModelViewSet

from projects.common import access
from projects.common.access import Right
from projects.common.api.queries import ProjectFilter
from projects.common.api.schema import DRAFT, location
from projects.errors import Refusal
from projects.jobs.waiting import Waiter
from projects.members import versions
from projects.members.api import preconditions
from projects.members.api.serializers import LayoutSerializer, MemberSerializer, SectionSerializer
from projects.members.documents import assemble_document, save_member
from projects.members.shared import save_layout, save_section
from projects.models import Layout, Member, Project, Section
from projects.runs.api.serializers import RunSerializer
from projects.runs.calculation import run_member
from projects.trash import deletion
from projects.trash.deletion import delete_layout, delete_member, delete_section

VersionedModel = TypeVar("VersionedModel", Section, Layout, Member)


@extend_schema_view(list=extend_schema(parameters=[ProjectFilter]))
class InProjectViewSet(ModelViewSet[Any]):
    schema = preconditions.VersionedSchema()

    def finalize_response(self, request: Request, response: Response, *args: Any, **kwargs: Any) -> Response:
        if self.action in preconditions.TAGGED and response.status_code < 300:
            response["ETag"] = preconditions.etag(response.data["version"])
        return super().finalize_response(request, response, *args, **kwargs)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Undo its deletion."""
        row = access.get_row_even_if_deleted(request, str(self.basename), pk, Right.EDIT)
        deletion.restore(row, user=self.user)
        return Response(self.get_serializer(row).data)

    @property
    def user(self) -> User:
        return access.signed_in(self.request.user)

    def locked(self, row: VersionedModel, version: int | None = None) -> VersionedModel:
        """The row as it is now stored, if that is the version that the request expects."""
        stored = versions.lock(row)
        preconditions.check(self.request, stored, version)
        return stored

    def save(self, project: Project, fields: dict[str, Any], row: Any) -> Any:
        """Create a row from `fields`, or lay them over `row`."""
        raise NotImplementedError

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        query = ProjectFilter.read(self.request)
        if "project" in query:
            return queryset.filter(project=access.get_project(self.request, query["project"], Right.READ))
        return queryset

    @property
    def right(self) -> Right:
        """The right that this request needs. Only reading is open to every role."""
        return Right.READ if self.request.method in SAFE_METHODS else Right.EDIT

    def perform_create(self, serializer: BaseSerializer[Any]) -> None:
        project = access.get_project(self.request, serializer.validated_data["project_id"], Right.EDIT)
        serializer.instance = self.save(project, serializer.validated_data, None)

    def perform_update(self, serializer: BaseSerializer[Any]) -> None:
        row: Any = serializer.instance
        with transaction.atomic():
            row = self.locked(row, serializer.validated_data.get("version"))
            serializer.instance = self.save(row.project, serializer.validated_data, row)


def _field(name: str, fields: dict[str, Any], row: Any) -> Any:
    """What the request gives, or else what is stored."""
    return fields.get(name, getattr(row, name, None))


class SectionViewSet(InProjectViewSet):
    """Cross-sections that the members of a project share. One that is in use cannot be deleted."""

    serializer_class = SectionSerializer

    def get_queryset(self) -> QuerySet[Section]:
        return access.sections_for(self.request.user)

    def get_object(self) -> Section:
        return access.get_section(self.request, self.kwargs["pk"], self.right)

    def save(self, project: Project, fields: dict[str, Any], row: Section | None) -> Section:
        name = _field("name", fields, row)
        definition = _field("definition", fields, row)
        return save_section(project, name, definition, section=row, user=self.user)

    def perform_destroy(self, instance: Section) -> None:
        with transaction.atomic():
            delete_section(self.locked(instance), user=self.user)


class LayoutViewSet(InProjectViewSet):
    """Sets of tendons that the members of a project share. One that is in use cannot be deleted."""

    serializer_class = LayoutSerializer

    def get_queryset(self) -> QuerySet[Layout]:
        return access.layouts_for(self.request.user)

    def get_object(self) -> Layout:
        return access.get_layout(self.request, self.kwargs["pk"], self.right)

    def save(self, project: Project, fields: dict[str, Any], row: Layout | None) -> Layout:
        return save_layout(
            project, _field("name", fields, row), _field("tendons", fields, row), layout=row, user=self.user
        )

    def perform_destroy(self, instance: Layout) -> None:
        with transaction.atomic():
            delete_layout(self.locked(instance), user=self.user)


class MemberViewSet(InProjectViewSet):
    """Members. A draft can be saved; its problems are reported when it is run. A deleted one keeps its runs."""

    serializer_class = MemberSerializer

    def get_queryset(self) -> QuerySet[Member]:
        return access.members_for(self.request.user)

    def get_object(self) -> Member:
        return access.get_member(self.request, self.kwargs["pk"], self.right)

    def save(self, project: Project, fields: dict[str, Any], row: Member | None) -> Member:
        section = _field("section_id", fields, row)
        layout = _field("layout_id", fields, row)
        sent = fields.get("document")
        for key, field, shared in (("section", "section", section), ("tendons", "layout", layout)):
            if shared is not None and isinstance(sent, dict) and key in sent:
                remedy = f"Leave it out, or set the member's `{field}` to null."
                raise Refusal(f"document.{key}", f"A shared {field} already supplies this. {remedy}")
        return save_member(
            project,
            _field("document", fields, row),
            name=fields.get("name"),
            section=None if section is None else access.get_section(self.request, section, Right.READ),
            layout=None if layout is None else access.get_layout(self.request, layout, Right.READ),
            member=row,
            user=self.user,
        )

    def perform_destroy(self, instance: Member) -> None:
        with transaction.atomic():
            delete_member(self.locked(instance), user=self.user)

    @extend_schema(responses={200: DRAFT})
    @action(detail=True)
    def document(self, request: Request, pk: str) -> Response:
        """The whole document, with the shared section and tendons written in."""
        return Response(assemble_document(self.get_object()))

    @extend_schema(request=None, parameters=[location(201, 202)], responses={201: RunSerializer, 202: RunSerializer})
    @action(detail=True, methods=["post"])
    def runs(self, request: Request, pk: str) -> Response:
        """Calculate the member as it stands, and keep the run. 202 means that workers have it: poll `Location`."""
        run = run_member(self.get_object(), access.signed_in(request.user), Waiter.of(request))
        address = request.build_absolute_uri(reverse("api:run-detail", args=[run.pk]))
        return Response(
            RunSerializer(run).data, status=201 if run.queued_at is None else 202, headers={"Location": address}
        )
