"""The addresses of runs, of one member or of a whole project."""

from django.urls import path
from rest_framework.routers import SimpleRouter

from projects.runs.api import calculation
from projects.runs.api.project_runs import ProjectRunViewSet
from projects.runs.api.runs import RunViewSet
from projects.runs.pages import project_runs, runs

router = SimpleRouter()
router.register("runs", RunViewSet, "run")
router.register("project-runs", ProjectRunViewSet, "project-run")

page_patterns = [
    path("projects/<int:pk>/calculate/", project_runs.start, name="project-calculate"),
    path("project-runs/<uuid:pk>/", project_runs.detail, name="project-run-detail"),
    path("project-runs/<uuid:pk>/cancel/", project_runs.cancel, name="project-run-cancel"),
    path("project-runs/<uuid:pk>/retry/", project_runs.retry, name="project-run-retry"),
    path("runs/<uuid:pk>/", runs.detail, name="run-detail"),
    path("runs/<uuid:pk>/progress/", runs.progress, name="run-progress"),
    path("runs/<uuid:pk>/cancel/", runs.cancel, name="run-cancel"),
    path("runs/<uuid:pk>/retry/", runs.retry, name="run-retry"),
    path("runs/<uuid:pk>/chart/", runs.chart, name="run-chart"),
    path("runs/<uuid:pk>/stage/", runs.stage, name="run-stage"),
    path("runs/<uuid:pk>/section/", runs.section, name="run-section"),
    path("runs/<uuid:pk>/working/", runs.working, name="run-working"),
    path("runs/<uuid:pk>/inputs/", runs.inputs, name="run-inputs"),
    path("runs/<uuid:pk>/sheet.pdf", runs.sheet, name="run-sheet"),
    path("runs/<uuid:pk>/result.json", runs.result_file, name="run-json"),
    path("runs/<uuid:pk>/member.json", runs.member_file, name="run-document"),
]

api_patterns = [
    path("calculate/", calculation.calculate, name="calculate"),
    path("calculate/sheet.pdf", calculation.sheet, name="calculate-sheet"),
    path("preview/", calculation.preview, name="preview"),
    path("runs/<uuid:pk>/sheet.pdf", RunViewSet.as_view({"get": "sheet"}), name="run-sheet"),
    *router.urls,
]
