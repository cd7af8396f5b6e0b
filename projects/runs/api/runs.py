"""Runs: reading, cancelling and retrying them."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.utils.http import content_disposition_header
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.decorators import action
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import ReadOnlyModelViewSet

from projects.common import access
from projects.common.access import Right
from projects.common.api.schema import CONFLICT, DRAFT, PDF, RESULT
from projects.common.stored_results import result_json
from projects.jobs.sweeper import sweep_if_due
from projects.jobs.waiting import Waiter
from projects.models import Run
from projects.runs.api.serializers import ChartSerializer, RunFilter, RunSerializer, RunSheetQuery
from projects.runs.background import cancel_run, require_finished, retry_run
from projects.runs.charts import charts_json
from projects.runs.sheets import run_sheet, sheet_filename


@extend_schema_view(list=extend_schema(parameters=[RunFilter]))
class RunViewSet(ReadOnlyModelViewSet[Run]):
    """Snapshots of calculations, newest first. `POST /members/{id}/runs/` makes one."""

    serializer_class = RunSerializer

    def get_queryset(self) -> QuerySet[Run]:
        sweep_if_due()
        return access.runs_for(self.request.user)

    def get_object(self) -> Run:
        sweep_if_due()
        right = Right.READ if self.request.method in SAFE_METHODS else Right.EDIT
        return access.get_run(self.request, self.kwargs["pk"], right, status_only=True)

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        query = RunFilter.read(self.request)
        if "project" in query:
            queryset = queryset.filter(member__project=access.get_project(self.request, query["project"], Right.READ))
        if "member" in query:
            queryset = queryset.filter(member=access.get_member(self.request, query["member"], Right.READ))
        return queryset.filter(status=query["status"]) if "status" in query else queryset

    @extend_schema(request=None, responses={200: RunSerializer} | CONFLICT)
    @action(detail=True, methods=["post"])
    def cancel(self, request: Request, pk: str) -> Response:
        """Stop a run that is queued or running."""
        run = self.get_object()
        cancel_run(run)
        return Response(RunSerializer(run).data)

    @extend_schema(request=None, responses={202: RunSerializer} | CONFLICT)
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: str) -> Response:
        """Queue a failed or cancelled run again, with the same document."""
        run = self.get_object()
        retry_run(run)
        return Response(RunSerializer(run).data, status=202)

    @extend_schema(responses={200: DRAFT})
    @action(detail=True)
    def document(self, request: Request, pk: str) -> Response:
        """The whole document as it was calculated. That of a run that has not finished may be a draft."""
        return Response(self.get_object().document)

    @extend_schema(responses={200: RESULT} | CONFLICT)
    @action(detail=True)
    def result(self, request: Request, pk: str) -> HttpResponse:
        """The whole result."""
        run = self.get_object()
        require_finished(run)
        return HttpResponse(result_json(run), "application/json")

    @extend_schema(responses={200: ChartSerializer(many=True)} | CONFLICT)
    @action(detail=True, pagination_class=None)
    def charts(self, request: Request, pk: str) -> HttpResponse:
        """The run's charts, as Plotly figures."""
        return HttpResponse(charts_json(Waiter.of(request), self.get_object()), "application/json")

    @extend_schema(operation_id="runs_sheet_retrieve", parameters=[RunSheetQuery], responses=PDF | CONFLICT)
    def sheet(self, request: Request, pk: str) -> HttpResponse:
        """The calculation sheet."""
        run = self.get_object()
        query = RunSheetQuery.read(request)
        short = query.get("length") == "short"
        appendix = query.get("appendix", False)
        pdf = run_sheet(Waiter.of(request), run, query.get("paper"), short, appendix)
        disposition = content_disposition_header(as_attachment=True, filename=sheet_filename(run, short, appendix))
        return HttpResponse(pdf, "application/pdf", headers={"Content-Disposition": disposition})
