"""The runs of tendon schedules: their elongation lists, and the working of each mark."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework.decorators import action
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import ReadOnlyModelViewSet

from projects.common import access
from projects.common.access import Right
from projects.common.api.queries import PaperQuery
from projects.common.api.schema import CONFLICT, DOCUMENT, PDF, reference
from projects.common.downloads import attachment
from projects.common.stored_results import result_json
from projects.exports.run_files import XLSX
from projects.jobs.sweeper import sweep_if_due
from projects.jobs.waiting import Waiter
from projects.models import MemberKind, Run
from projects.runs.api.serializers import TendonScheduleRunSerializer
from projects.runs.background import cancel_run, require_finished, retry_run
from projects.runs.sheets import run_sheet, sheet_filename
from projects.tendon_schedules import working
from projects.tendon_schedules.api.serializers import SCHEDULE_DRAFT, ScheduleRunFilter
from projects.tendon_schedules.workbook import workbook

_INDEX = OpenApiParameter("index", int, OpenApiParameter.PATH, description="The mark's place in `marks`, from 0.")
_WORKBOOK = {(200, XLSX): {"type": "string", "format": "binary"}}
_NAME = "tendon_schedules_runs"


@extend_schema_view(list=extend_schema(parameters=[ScheduleRunFilter]))
class TendonScheduleRunViewSet(ReadOnlyModelViewSet[Run]):
    """Snapshots of calculations, newest first. `POST /tendon-schedules/{id}/runs/` makes one."""

    serializer_class = TendonScheduleRunSerializer

    def get_queryset(self) -> QuerySet[Run]:
        sweep_if_due()
        return access.runs_for(self.request.user, kind=MemberKind.TENDON_SCHEDULE)

    def get_object(self) -> Run:
        sweep_if_due()
        right = Right.READ if self.request.method in SAFE_METHODS else Right.EDIT
        return access.get_tendon_schedule_run(self.request, self.kwargs["pk"], right, status_only=True)

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        query = ScheduleRunFilter.read(self.request)
        if "project" in query:
            queryset = queryset.filter(member__project=access.get_project(self.request, query["project"], Right.READ))
        if "tendon_schedule" in query:
            schedule = access.get_tendon_schedule(self.request, query["tendon_schedule"], Right.READ)
            queryset = queryset.filter(member=schedule)
        return queryset.filter(status=query["status"]) if "status" in query else queryset

    @extend_schema(request=None, responses={200: TendonScheduleRunSerializer} | CONFLICT)
    @action(detail=True, methods=["post"])
    def cancel(self, request: Request, pk: str) -> Response:
        """Stop a run that is queued or running."""
        run = self.get_object()
        cancel_run(run)
        return Response(TendonScheduleRunSerializer(run).data)

    @extend_schema(request=None, responses={202: TendonScheduleRunSerializer} | CONFLICT)
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: str) -> Response:
        """Queue a failed or cancelled run again, with the same document."""
        run = self.get_object()
        retry_run(run)
        return Response(TendonScheduleRunSerializer(run).data, status=202)

    @extend_schema(responses={200: SCHEDULE_DRAFT})
    @action(detail=True)
    def document(self, request: Request, pk: str) -> Response:
        """The tendon schedule as it was calculated."""
        return Response(self.get_object().document)

    @extend_schema(responses={200: reference("TendonScheduleResult")} | CONFLICT)
    @action(detail=True)
    def result(self, request: Request, pk: str) -> HttpResponse:
        """The elongation list."""
        run = self.get_object()
        require_finished(run)
        return HttpResponse(result_json(run), "application/json")

    @extend_schema(operation_id=f"{_NAME}_sheet", parameters=[PaperQuery], responses=PDF | CONFLICT)
    def sheet(self, request: Request, pk: str) -> HttpResponse:
        """The elongation list as a PDF. That of an approved run is the issued one."""
        run = self.get_object()
        pdf = run_sheet(Waiter.of(request), run, PaperQuery.read(request).get("paper"))
        return attachment(pdf, "application/pdf", sheet_filename(run).removesuffix(".pdf"), ".pdf")

    @extend_schema(operation_id=f"{_NAME}_workbook", responses=_WORKBOOK | CONFLICT)
    def workbook(self, request: Request, pk: str) -> HttpResponse:
        """The elongation list as a workbook."""
        file = workbook(Waiter.of(request), self.get_object())
        return attachment(file.content, file.content_type, file.name, file.ending)

    @extend_schema(
        operation_id=f"{_NAME}_mark", parameters=[_INDEX], responses={200: reference("MarkWorking")} | CONFLICT
    )
    def mark(self, request: Request, pk: str, index: int) -> Response:
        """One mark in full: its force along the tendon, its checks and its working."""
        return Response(working.working_of(self.get_object(), index))

    @extend_schema(operation_id=f"{_NAME}_mark_document", parameters=[_INDEX], responses={200: DOCUMENT} | CONFLICT)
    def mark_document(self, request: Request, pk: str, index: int) -> Response:
        """The member that a mark stands for: one of its tendons, in the strip that it serves."""
        return Response(working.member_document_of(self.get_object(), index))

    @extend_schema(operation_id=f"{_NAME}_mark_sheet", parameters=[_INDEX, PaperQuery], responses=PDF | CONFLICT)
    def mark_sheet(self, request: Request, pk: str, index: int) -> HttpResponse:
        """The working of one mark as a PDF. It is never signed."""
        pdf = working.working_pdf(Waiter.of(request), self.get_object(), index, PaperQuery.read(request).get("paper"))
        return attachment(pdf, "application/pdf", f"mark-{index}", ".pdf")
