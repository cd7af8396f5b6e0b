"""The addresses of tendon schedules. Checking and the record keep the addresses of a run."""

from django.urls import path, re_path
from rest_framework.routers import SimpleRouter

from projects.tendon_schedules.api import unstored
from projects.tendon_schedules.api.runs import TendonScheduleRunViewSet
from projects.tendon_schedules.api.schedules import TendonScheduleViewSet
from projects.tendon_schedules.columns import TEMPLATE
from projects.tendon_schedules.pages import editing, results

_RUN = "tendon-schedules/runs/<uuid:pk>"

router = SimpleRouter()
router.register("tendon-schedules/runs", TendonScheduleRunViewSet, "tendon-schedule-run")
router.register("tendon-schedules", TendonScheduleViewSet, "tendon-schedule")

page_patterns = [
    path("projects/<int:pk>/tendon-schedules/new/", editing.new, name="tendon-schedule-new"),
    path("tendon-schedules/<int:pk>/", results.detail, name="tendon-schedule-detail"),
    path("tendon-schedules/<int:pk>/edit/", editing.edit, name="tendon-schedule-edit"),
    path("tendon-schedules/<int:pk>/input/", editing.inputs, name="tendon-schedule-input"),
    re_path(rf"^tendon-schedules/templates/{TEMPLATE}", editing.template, name="tendon-schedule-template"),
    path(f"{_RUN}/", results.elongations, name="tendon-schedule-run"),
    path(f"{_RUN}/elongations.xlsx", results.workbook_file, name="tendon-schedule-workbook"),
    path(f"{_RUN}/rows/<int:row>/", results.mark, name="tendon-schedule-mark"),
    path(f"{_RUN}/rows/<int:row>/working.pdf", results.mark_sheet, name="tendon-schedule-mark-sheet"),
    path(f"{_RUN}/rows/<int:row>/member.json", results.mark_file, name="tendon-schedule-mark-file"),
]

api_patterns = [
    path("tendon-schedules/calculate/", unstored.calculate, name="tendon-schedule-calculate"),
    path("tendon-schedules/calculate/sheet.pdf", unstored.sheet, name="tendon-schedule-calculate-sheet"),
    path("tendon-schedules/read-table/", unstored.read_table, name="tendon-schedule-read-table"),
    path("tendon-schedules/schema/", unstored.schema, name="tendon-schedule-schema"),
    path("tendon-schedules/example/", unstored.example, name="tendon-schedule-example"),
    re_path(rf"^tendon-schedules/templates/{TEMPLATE}", unstored.template, name="tendon-schedule-template"),
    *(
        path(f"{_RUN}/{address}", TendonScheduleRunViewSet.as_view({"get": action}), name=f"tendon-schedule-{name}")
        for address, action, name in (
            ("sheet.pdf", "sheet", "run-sheet"),
            ("result.xlsx", "workbook", "run-workbook"),
            ("marks/<int:index>/", "mark", "mark"),
            ("marks/<int:index>/document/", "mark_document", "mark-document"),
            ("marks/<int:index>/sheet.pdf", "mark_sheet", "mark-sheet"),
        )
    ),
    *router.urls,
]
