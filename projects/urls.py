"""The pages of every feature, and its API under /api/v1/."""

from django.urls import include, path, re_path

from projects.accounts import urls as accounts
from projects.checking import urls as checking
from projects.common.api.errors import no_such_route
from projects.editor import urls as editor
from projects.exports import urls as exports
from projects.imports import urls as imports
from projects.manual import urls as manual
from projects.members import urls as members
from projects.overview import urls as overview
from projects.reference import urls as reference
from projects.runs import urls as runs
from projects.site import urls as site
from projects.studies import urls as studies
from projects.teams import urls as teams
from projects.tendon_schedules import urls as tendon_schedules
from projects.trash import urls as trash

api_patterns = [
    *accounts.api_patterns,
    *teams.api_patterns,
    *members.api_patterns,
    *runs.api_patterns,
    *tendon_schedules.api_patterns,
    *checking.api_patterns,
    *site.api_patterns,
    *imports.api_patterns,
    *exports.api_patterns,
    *studies.api_patterns,
    *overview.api_patterns,
    *reference.api_patterns,
    re_path("", no_such_route),
]

urlpatterns = [
    path("api/v1/", include((api_patterns, "api"))),
    *accounts.page_patterns,
    *teams.page_patterns,
    *members.page_patterns,
    *runs.page_patterns,
    *tendon_schedules.page_patterns,
    *checking.page_patterns,
    *site.page_patterns,
    *editor.page_patterns,
    *imports.page_patterns,
    *exports.page_patterns,
    *studies.page_patterns,
    *overview.page_patterns,
    *trash.page_patterns,
    *reference.page_patterns,
    *manual.page_patterns,
]
