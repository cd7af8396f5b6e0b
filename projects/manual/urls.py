"""The addresses of the manual."""

from django.urls import path

from projects.manual.pages import reading

page_patterns = [
    path("manual/", reading.index, name="manual"),
    path("manual/files/<str:name>", reading.file, name="manual-file"),
    path("manual/<str:slug>/", reading.page, name="manual-page"),
]
