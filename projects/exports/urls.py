"""The addresses of a run's files and of project files."""

from django.urls import path

from projects.exports.api import views as api
from projects.exports.pages import views as pages

page_patterns = [
    path("runs/<uuid:pk>/export/", pages.of_run, name="run-export"),
    path("runs/<uuid:pk>/result.xlsx", pages.of_run, {"kind": "xlsx"}, name="run-xlsx"),
    path("runs/<uuid:pk>/result.csv", pages.of_run, {"kind": "csv"}, name="run-csv"),
    path("runs/<uuid:pk>/profile.dxf", pages.of_run, {"kind": "dxf"}, name="run-dxf"),
    path("projects/<int:pk>/project.tendonbook", pages.project_file, name="project-file"),
    path("project-files/", pages.open_project, name="project-file-import"),
]

api_patterns = [
    path("runs/<uuid:pk>/result.xlsx", api.workbook, name="run-xlsx"),
    path("runs/<uuid:pk>/result.csv", api.table, name="run-csv"),
    path("runs/<uuid:pk>/profile.dxf", api.profile, name="run-dxf"),
    path("projects/<int:pk>/project.tendonbook", api.project_file, name="project-file"),
    path("project-files/", api.open_project, name="project-file-import"),
]
