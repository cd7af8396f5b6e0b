"""The addresses of checking and issuing."""

from django.urls import path

from projects.checking.api import views as api
from projects.checking.pages import issued, reviews, revisions

page_patterns = [
    path("runs/<uuid:pk>/check/", reviews.detail, name="run-check"),
    path("runs/<uuid:pk>/submit/", reviews.submit, name="run-submit"),
    path("runs/<uuid:pk>/comments/", reviews.comment, name="run-comment"),
    path("runs/<uuid:pk>/sources/<int:index>/verify/", reviews.verify_source, name="run-source-verify"),
    path("runs/<uuid:pk>/sources/<int:index>/withdraw/", reviews.withdraw_verification, name="run-source-withdraw"),
    path("runs/<uuid:pk>/approve/", reviews.approve, name="run-approve"),
    path("runs/<uuid:pk>/return/", reviews.send_back, name="run-return"),
    path("runs/<uuid:pk>/changes/", revisions.changes, name="run-changes"),
    path("issued/", issued.look_up, name="issued-look-up"),
    path("issued/<str:fingerprint>/sheet.pdf", issued.pdf, name="issued-sheet"),
]

api_patterns = [
    path("reviews/", api.ReviewList.as_view(), name="review-list"),
    path("runs/<uuid:pk>/review/", api.review, name="run-review"),
    path("runs/<uuid:pk>/lines/", api.lines, name="run-lines"),
    path("runs/<uuid:pk>/submit/", api.submit, name="run-submit"),
    path("runs/<uuid:pk>/comments/", api.comment, name="run-comment"),
    path("runs/<uuid:pk>/sources/", api.sources, name="run-sources"),
    path("runs/<uuid:pk>/sources/<int:index>/verify/", api.verify_source, name="run-source-verify"),
    path("runs/<uuid:pk>/sources/<int:index>/withdraw/", api.withdraw_verification, name="run-source-withdraw"),
    path("runs/<uuid:pk>/approve/", api.approve, name="run-approve"),
    path("runs/<uuid:pk>/return/", api.send_back, name="run-return"),
    path("runs/<uuid:pk>/changes/", api.changes, name="run-changes"),
    path("issued/<str:fingerprint>/", api.issued, name="issued"),
    path("issued/<str:fingerprint>/sheet.pdf", api.issued_pdf, name="issued-sheet"),
]
