"""The addresses of deleted items. The API has them as actions of the view sets of projects and members."""

from django.urls import path

from projects.common.access import KINDS
from projects.trash.pages import views

page_patterns = [
    path("projects/<int:pk>/deleted/", views.index, name="project-deleted"),
    path("projects/<int:pk>/restore/", views.restore_project, name="project-restore"),
    *(path(f"{kind}s/<int:pk>/restore/", views.restore, {"kind": kind}, name=f"{kind}-restore") for kind in KINDS),
]
