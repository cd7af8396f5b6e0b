"""The addresses of checking and issuing."""

from django.urls import path

from projects.checking.api import comments as comments_api
from projects.checking.api import views as api
from projects.checking.api.waiting import WaitingList
from projects.checking.pages import approval, comments, issued, reviews, revisions

page_patterns = [
    path("runs/<uuid:pk>/check/", reviews.detail, name="run-check"),
    path("runs/<uuid:pk>/submit/", reviews.submit, name="run-submit"),
    path("runs/<uuid:pk>/comments/", reviews.comment, name="run-comment"),
    path("runs/<uuid:pk>/comments/<int:comment>/replies/", comments.reply, name="run-comment-reply"),
    path("runs/<uuid:pk>/comments/<int:comment>/close/", comments.close, name="run-comment-close"),
    path("runs/<uuid:pk>/comments/<int:comment>/reopen/", comments.reopen, name="run-comment-reopen"),
    path("runs/<uuid:pk>/sources/<int:index>/verify/", reviews.verify_source, name="run-source-verify"),
    path("runs/<uuid:pk>/sources/<int:index>/withdraw/", reviews.withdraw_verification, name="run-source-withdraw"),
    path("runs/<uuid:pk>/approve/", approval.approve, name="run-approve"),
    path("runs/<uuid:pk>/return/", reviews.send_back, name="run-return"),
    path("runs/<uuid:pk>/changes/", revisions.changes, name="run-changes"),
    path("issued/", issued.look_up, name="issued-look-up"),
    path("issued/<str:fingerprint>/sheet.pdf", issued.pdf, name="issued-sheet"),
]

api_patterns = [
    path("reviews/", api.ReviewList.as_view(), name="review-list"),
    path("waiting/", WaitingList.as_view(), name="waiting-list"),
    path("runs/<uuid:pk>/review/", api.review, name="run-review"),
    path("runs/<uuid:pk>/lines/", api.lines, name="run-lines"),
    path("runs/<uuid:pk>/submit/", api.submit, name="run-submit"),
    path("runs/<uuid:pk>/comments/", comments_api.index, name="run-comment"),
    path("runs/<uuid:pk>/comments/<int:comment>/replies/", comments_api.reply, name="run-comment-reply"),
    path("runs/<uuid:pk>/comments/<int:comment>/close/", comments_api.close, name="run-comment-close"),
    path("runs/<uuid:pk>/comments/<int:comment>/reopen/", comments_api.reopen, name="run-comment-reopen"),
    path("runs/<uuid:pk>/sources/", api.sources, name="run-sources"),
    path("runs/<uuid:pk>/sources/<int:index>/verify/", api.verify_source, name="run-source-verify"),
    path("runs/<uuid:pk>/sources/<int:index>/withdraw/", api.withdraw_verification, name="run-source-withdraw"),
    path("runs/<uuid:pk>/approve/", api.approve, name="run-approve"),
    path("runs/<uuid:pk>/return/", api.send_back, name="run-return"),
    path("runs/<uuid:pk>/changes/", api.changes, name="run-changes"),
    path("issued/<str:fingerprint>/", api.issued, name="issued"),
    path("issued/<str:fingerprint>/sheet.pdf", api.issued_pdf, name="issued-sheet"),
]
