"""The addresses of the comparison and the design aids."""

from django.urls import path

from projects.studies.api import comparison as comparison_api
from projects.studies.api import design as design_api
from projects.studies.pages import comparison, design

page_patterns = [
    path("members/<int:pk>/compare/", comparison.of_member, name="member-compare"),
    path("members/<int:pk>/compare.pdf", comparison.of_member, {"printed": True}, name="member-compare-sheet"),
    path("members/<int:pk>/compare/save/", comparison.save, name="member-compare-save"),
    path("runs/<uuid:pk>/compare/", comparison.of_run, name="run-compare"),
    path("runs/<uuid:pk>/compare.pdf", comparison.of_run, {"printed": True}, name="run-compare-sheet"),
    path("examples/<slug:slug>/compare/", comparison.of_example, name="example-compare"),
    path("examples/<slug:slug>/compare.pdf", comparison.of_example, {"printed": True}, name="example-compare-sheet"),
    path("members/<int:pk>/find-force/", design.force, name="member-force"),
    path("members/<int:pk>/find-force/apply/", design.apply, name="member-force-apply"),
    path("members/<int:pk>/vary/", design.vary, name="member-vary"),
    path("examples/<slug:slug>/find-force/", design.force, name="example-force"),
    path("examples/<slug:slug>/vary/", design.vary, name="example-vary"),
]

api_patterns = [
    path("compare/", comparison_api.compare, name="compare"),
    path("compare/sheet.pdf", comparison_api.sheet, name="compare-sheet"),
    path("find-force/", design_api.find_force, name="find-force"),
    path("find-least/", design_api.find_least, name="find-least"),
    path("vary/", design_api.vary, name="vary"),
    path("vary/inputs/", design_api.inputs, name="vary-inputs"),
]
