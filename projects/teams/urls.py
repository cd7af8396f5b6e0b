"""The addresses of projects and their people."""

from django.urls import path
from rest_framework.routers import SimpleRouter

from projects.teams.api.projects import ProjectViewSet
from projects.teams.pages import people, projects

router = SimpleRouter()
router.register("projects", ProjectViewSet, "project")

page_patterns = [
    path("", projects.index, name="project-list"),
    path("projects/<int:pk>/settings/", projects.settings, name="project-settings"),
    path("projects/<int:pk>/delete/", projects.delete, name="project-delete"),
    path("projects/<int:pk>/people/", people.index, name="person-add"),
    path("projects/<int:pk>/people/<int:user_pk>/remove/", people.remove, name="person-remove"),
    path("projects/<int:pk>/people/<int:user_pk>/role/", people.set_role, name="person-role"),
]

api_patterns = router.urls
