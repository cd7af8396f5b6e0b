"""On site: jacks, the accepted range, and a run's stressing schedule and record."""

from dataclasses import asdict
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema, extend_schema_view
from rest_framework.decorators import action, api_view, parser_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import ReadOnlyModelViewSet

from projects.common import access
from projects.common.access import Right
from projects.common.api.queries import PaperQuery, ProjectFilter
from projects.common.api.schema import CONFLICT, PDF, reference
from projects.common.downloads import attachment
from projects.errors import Refusal
from projects.jobs.waiting import Waiter
from projects.limits import MAX_BODY_BYTES
from projects.models import Jack, Run
from projects.site import jacks, long_records, stressing, stressing_sheets, stressing_upload
from projects.site.api import serializers
from projects.site.stressing import RunOnSite
from projects.spreadsheets.options import options_of
from projects.spreadsheets.template_files import CONTENT_TYPES
from reports.documents.stressing_sheet import StressingSheetKind

STRESSING = {200: reference("Stressing")}
LABEL = OpenApiParameter("label", many=True, description="Only the rows of these labels are listed and counted.")
EDIT_CONFLICT = {
    409: OpenApiResponse(reference("Problems"), "Someone changed the same value, or the run has not finished.")
}


@extend_schema_view(list=extend_schema(parameters=[ProjectFilter]))
class JackViewSet(ReadOnlyModelViewSet[Jack]):
    """A project's jacks. One is never changed: after a new calibration, add it again and withdraw the old one."""

    serializer_class = serializers.JackSerializer

    def get_queryset(self) -> QuerySet[Jack]:
        return access.jacks_for(self.request.user)

    def get_object(self) -> Jack:
        return access.get_jack(self.request, self.kwargs["pk"], Right.READ)

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        if (pk := ProjectFilter.read(self.request).get("project")) is None:
            return queryset
        return queryset.filter(project=access.get_project(self.request, pk, Right.READ))

    def create(self, request: Request) -> Response:
        body = serializers.JackSerializer(data=request.data)
        body.is_valid(raise_exception=True)
        values = dict(body.validated_data)
        project = access.get_project(request, values.pop("project_id"), Right.EDIT)
        jack = jacks.add_jack(project, access.signed_in(request.user), **values)
        return Response(serializers.JackSerializer(jack).data, status=201)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def withdraw(self, request: Request, pk: str) -> Response:
        """It can no longer be chosen. Set-ups that have it keep it."""
        jack = access.get_jack(request, pk, Right.EDIT)
        jacks.withdraw_jack(jack, access.signed_in(request.user))
        return Response(serializers.JackSerializer(jack).data)


@extend_schema(request=serializers.SiteSettingsSerializer, responses=serializers.SiteSettingsSerializer)
@api_view(["GET", "PUT"])
def settings(request: Request, pk: int) -> Response:
    """The range within which the project accepts an elongation. Its owners set it."""
    project = access.get_project(request, pk, Right.MANAGE if request.method == "PUT" else Right.READ)
    if request.method == "PUT":
        body = serializers.SiteSettingsSerializer(data=request.data)
        body.is_valid(raise_exception=True)
        jacks.set_tolerance(project, access.signed_in(request.user), body.validated_data["tolerance_percent"])
    return Response({"tolerance_percent": jacks.tolerance_of(project)})


@extend_schema(parameters=[LABEL], responses=STRESSING | CONFLICT)
@api_view(["GET"])
def record(request: Request, pk: UUID) -> Response:
    """Each pull on each tendon in order: what is expected of it, what was read, and the verdict. Nothing is rounded."""
    labels = request.query_params.getlist("label")
    site = RunOnSite(_run(request, pk, Right.READ), about=labels)
    if any(label not in site.readings for label in labels):
        raise Refusal("label", f'Use a label of the schedule, like "{next(iter(site.readings), "")}".')
    return Response(long_records.record(Waiter.of(request), site, labels or list(site.readings)))


@extend_schema(request=serializers.SetupsSerializer, responses=STRESSING | EDIT_CONFLICT)
@api_view(["POST"])
def setups(request: Request, pk: UUID) -> Response:
    """Choose the jacks, datum and mill certificate of some tendons. All rows are saved, or none."""
    run = _run(request, pk, Right.EDIT)
    changes = serializers.SetupsSerializer.changes(request.data)
    site = RunOnSite(run)
    long_records.save_setups(Waiter.of(request), site, changes)
    return Response(long_records.record(Waiter.of(request), RunOnSite(run, site.plan), list(site.readings)))


@extend_schema(request=serializers.ReadingsSerializer, responses=STRESSING | EDIT_CONFLICT)
@api_view(["POST"])
def readings(request: Request, pk: UUID) -> Response:
    """Save the readings of some tendons, all or none. For a tendon schedule, the reply has only those rows."""
    run = _run(request, pk, Right.EDIT)
    changes = serializers.ReadingsSerializer.changes(request.data)
    about = [change.label for change in changes] if run.member.is_tendon_schedule else None
    site = RunOnSite(run, about=about)
    long_records.save_readings(Waiter.of(request), site, changes)
    site = RunOnSite(run, site.plan, about)
    return Response(long_records.record(Waiter.of(request), site, site.in_reply_to(changes)))


@extend_schema(request=serializers.ReadingsSerializer, responses=STRESSING | EDIT_CONFLICT)
@api_view(["POST"])
def trial(request: Request, pk: UUID) -> Response:
    """Judge the readings of some tendons, and store nothing. The reply has only those rows."""
    run = _run(request, pk, Right.EDIT)
    changes = serializers.ReadingsSerializer.changes(request.data)
    labels = [change.label for change in changes]
    return Response(long_records.record(Waiter.of(request), RunOnSite(run, about=labels), labels, changes))


@extend_schema(
    request=serializers.ReadingsFileSerializer, responses={200: serializers.ReadingsPreviewSerializer} | CONFLICT
)
@api_view(["POST"])
@parser_classes([MultiPartParser])
def preview(request: Request, pk: UUID) -> Response:
    """Read a file of readings, and store nothing."""
    site = RunOnSite(_run(request, pk, Right.EDIT))
    body = serializers.ReadingsFileSerializer(data=request.data)
    body.is_valid(raise_exception=True)
    data = body.validated_data["file"].read(MAX_BODY_BYTES + 1)
    changes, notes = stressing_upload.changes_from(site, data, options_of(body.validated_data))
    would_be = long_records.record(Waiter.of(request), site, site.in_reply_to(changes), changes)
    return Response({"rows": [asdict(change) for change in changes], "notes": notes, "stressing": would_be})


@extend_schema(responses={200: serializers.SiteEntrySerializer(many=True)} | CONFLICT)
@api_view(["GET"])
def history(request: Request, pk: UUID) -> Response:
    """Every version of every set-up and reading, newest first."""
    entries = stressing.history(RunOnSite(_run(request, pk, Right.READ)))
    return Response(serializers.SiteEntrySerializer(entries, many=True).data)


@extend_schema(parameters=[PaperQuery], responses=PDF | CONFLICT)
@api_view(["GET"])
def sheet(request: Request, pk: UUID, kind: StressingSheetKind) -> HttpResponse:
    """As printed."""
    site = RunOnSite(_run(request, pk, Right.READ))
    pdf = stressing_sheets.sheet(Waiter.of(request), site, kind, PaperQuery.read(request).get("paper"))
    return attachment(pdf, "application/pdf", site.plan.name, f"-stressing-{kind}.pdf")


@extend_schema(responses={(200, "*/*"): {"type": "string", "format": "binary"}} | CONFLICT)
@api_view(["GET"])
def template(request: Request, pk: UUID, ending: str) -> HttpResponse:
    """A file to fill with readings: the tendons in order, with empty cells."""
    site = RunOnSite(_run(request, pk, Right.READ))
    content = stressing_upload.template(site, ending)
    return attachment(content, CONTENT_TYPES[ending], site.plan.name, f"-readings.{ending}")


def _run(request: Request, pk: UUID, right: Right) -> Run:
    return access.get_run(request, pk, right, kind=access.EITHER_KIND)
