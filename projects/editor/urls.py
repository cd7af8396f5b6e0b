"""Routes `member-new`, `member-edit`, `member-preview` and `member-needs`, and the same for `section` and `layout`."""

from django.urls import path

from projects.editor.pages import views

page_patterns = [
    route
    for kind in ("member", "section", "layout")
    for route in (
        path(f"projects/<int:pk>/{kind}s/new/", views.new, {"kind": kind}, name=f"{kind}-new"),
        path(f"projects/<int:pk>/{kind}s/preview/", views.preview, {"kind": kind}, name=f"{kind}-preview"),
        path(f"projects/<int:pk>/{kind}s/needs/", views.needed, {"kind": kind}, name=f"{kind}-needs"),
        path(f"{kind}s/<int:pk>/edit/", views.edit, {"kind": kind}, name=f"{kind}-edit"),
    )
]
