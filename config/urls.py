"""The API under /api/v1/, and the pages everywhere else."""

from django.urls import include, path

from config.health import health

urlpatterns = [
    path("health/", health, name="health"),
    path("api/v1/", include("projects.api.urls")),
    path("", include("projects.urls")),
]
handler500 = "projects.api.errors.server_error"
