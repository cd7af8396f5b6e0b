"""The addresses of the examples, the verification manual and the API's description."""

from django.contrib.auth.decorators import login_not_required
from django.urls import path
from django.views.generic import RedirectView, TemplateView
from drf_spectacular.views import SpectacularJSONAPIView

from projects.reference.api import engine
from projects.reference.api import verification as verification_api
from projects.reference.pages import examples, verification

page_patterns = [
    path("examples/", examples.index, name="example-list"),
    path("examples/<slug:slug>/", examples.detail, name="example-detail"),
    path("examples/<slug:slug>/input/", examples.input_tab, name="example-input"),
    path("examples/<slug:slug>/chart/", examples.chart, name="example-chart"),
    path("examples/<slug:slug>/stage/", examples.stage, name="example-stage"),
    path("examples/<slug:slug>/section/", examples.section, name="example-section"),
    path("examples/<slug:slug>/working/", examples.working, name="example-working"),
    path("examples/<slug:slug>/inputs/", examples.inputs, name="example-inputs"),
    path("examples/<slug:slug>/sheet.pdf", examples.sheet, name="example-sheet"),
    path("examples/<slug:slug>/result.json", examples.result_file, name="example-json"),
    path("examples/<slug:slug>/copy/", examples.copy, name="example-copy"),
    path("verification/", verification.index, name="verification"),
    path("verification/manual.pdf", verification.pdf, name="verification-pdf"),
    path("verification/<str:name>/member.json", verification.member_file, name="verification-member"),
]

api_patterns = [
    path("", login_not_required(RedirectView.as_view(pattern_name="api:docs")), name="root"),
    path("docs/", login_not_required(TemplateView.as_view(template_name="reference/api_docs.html")), name="docs"),
    path("schema/", SpectacularJSONAPIView.as_view(), name="schema"),
    path("methods/", engine.methods, name="methods"),
    path("catalogue/", engine.catalogue, name="catalogue"),
    path("document-schema/", engine.document_schema, name="document-schema"),
    path("examples/", engine.examples, name="examples"),
    path("examples/<str:name>/", engine.example, name="example"),
    path("verification/", verification_api.manual, name="verification"),
    path("verification/manual.pdf", verification_api.pdf, name="verification-pdf"),
]
