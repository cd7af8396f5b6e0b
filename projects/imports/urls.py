"""The addresses of importing."""

from django.urls import path, re_path

from projects.imports.api import views as api
from projects.imports.kinds import TEMPLATE
from projects.imports.pages import views as pages
from projects.imports.parts import PARTS

page_patterns = [
    path("projects/<int:pk>/import/", pages.schedule, name="schedule-import"),
    path("imports/cells/", pages.cells, name="paste-cells"),
    re_path(rf"^imports/(?P<kind>{'|'.join(PARTS)})/$", pages.part, name="part-import"),
    re_path(rf"^imports/templates/{TEMPLATE}", pages.template, name="import-template"),
]

api_patterns = [
    path("projects/<int:pk>/schedule/", api.schedule, name="schedule-import"),
    re_path(rf"^imports/(?P<kind>{'|'.join(PARTS)})/$", api.part, name="part-import"),
    re_path(rf"^imports/templates/{TEMPLATE}", api.template, name="import-template"),
]
