"""The addresses of members, sections and layouts."""

from django.urls import path
from rest_framework.routers import SimpleRouter

from projects.members.api import views as api
from projects.members.pages import members, shared, tabs

router = SimpleRouter()
router.register("sections", api.SectionViewSet, "section")
router.register("layouts", api.LayoutViewSet, "layout")
router.register("members", api.MemberViewSet, "member")

page_patterns = [
    path("projects/<int:pk>/members/upload/", members.upload, name="member-upload"),
    path("sections/<int:pk>/delete/", shared.delete_shared_section, name="section-delete"),
    path("layouts/<int:pk>/delete/", shared.delete_shared_layout, name="layout-delete"),
    path("members/<int:pk>/", members.detail, name="member-detail"),
    path("members/<int:pk>/input/", tabs.inputs, name="member-input"),
    path("members/<int:pk>/results/", tabs.results, name="member-results"),
    path("members/<int:pk>/site/", tabs.site, name="member-site"),
    path("members/<int:pk>/review/", tabs.review, name="member-review"),
    path("members/<int:pk>/calculate/", members.calculate, name="member-calculate"),
    path("members/<int:pk>/copy/", members.copy, name="member-copy"),
    path("members/<int:pk>/delete/", members.delete, name="member-delete"),
    path("members/<int:pk>/member.json", members.download, name="member-download"),
]

api_patterns = router.urls
