"""The health check, and the application's pages and API."""

from django.urls import include, path

from config.health import health

urlpatterns = [
    path("health/", health, name="health"),
    path("", include("projects.urls")),
]
handler500 = "config.server_error.server_error"
