"""The addresses of a project's page, audit trail and PDF."""

from django.urls import path

from projects.overview.api import project_pdf as project_pdf_api
from projects.overview.pages import project, project_pdf, trail

page_patterns = [
    path("projects/<int:pk>/", project.detail, name="project-detail"),
    path("projects/<int:pk>/trail/", trail.index, name="project-trail"),
    path("projects/<int:pk>/binders/", project_pdf.start, name="project-print"),
    path("binders/<uuid:pk>/", project_pdf.detail, name="binder-detail"),
    path("binders/<uuid:pk>/project.pdf", project_pdf.pdf, name="binder-pdf"),
]

api_patterns = [
    path("binders/<uuid:pk>/", project_pdf_api.detail, name="binder-detail"),
    path("binders/<uuid:pk>/project.pdf", project_pdf_api.pdf, name="binder-pdf"),
]
