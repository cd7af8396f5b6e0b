"""The worked examples: open one without storing anything, or copy it into a project."""

from functools import cache

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

import losses
from losses.examples import EXAMPLES, Example
from losses.result.types import MemberResult
from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment, json_attachment
from projects.common.pages.paper import chosen_paper
from projects.jobs.orders import INDEFINITELY
from projects.jobs.waiting import Waiter
from projects.members.documents import save_member
from projects.members.pages.drawings import drawings_of
from projects.reference.pages.gallery import example_cards
from projects.runs.calculation import run_now
from projects.runs.pages import result, sections, stages
from projects.runs.sheets import document_order, sheet_suffix
from projects.teams.projects import FIRST_PROJECT, create_project
from reports.common.printing import TitleBlock
from reports.tables.inputs import input_blocks


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    """With `?project=`, each card adds its example to that project."""
    project = access.get_project(request, request.GET["project"], Right.EDIT) if "project" in request.GET else None
    return render(request, "reference/examples.html", {"examples": example_cards(), "project": project})


@require_safe
def detail(request: HttpRequest, slug: str) -> HttpResponse:
    projects = access.projects_for(request.user, Right.EDIT)
    example = get_example(slug)
    context = {"slug": slug, "example": example, "projects": projects}
    context |= result.page_context(request, example.document, _result(slug), "example", slug)
    return render(request, "reference/example.html", context)


@require_safe
def input_tab(request: HttpRequest, slug: str) -> HttpResponse:
    example = get_example(slug)
    context = {
        "slug": slug,
        "example": example,
        "projects": access.projects_for(request.user, Right.EDIT),
        "drawings": drawings_of(example.document),
        "inputs": input_blocks(example.document),
    }
    return render(request, "reference/example_input.html", context)


@require_safe
def chart(request: HttpRequest, slug: str) -> HttpResponse:
    return result.chart_response(request, _result(slug))


@require_safe
def stage(request: HttpRequest, slug: str) -> HttpResponse:
    return stages.stage_response(request, _result(slug))


@require_safe
def section(request: HttpRequest, slug: str) -> HttpResponse:
    return sections.section_response(request, get_example(slug).document, _result(slug))


@require_safe
def working(request: HttpRequest, slug: str) -> HttpResponse:
    return result.working_response(_result(slug))


@require_safe
def inputs(request: HttpRequest, slug: str) -> HttpResponse:
    return result.inputs_response(request, get_example(slug).document, _result(slug))


@require_safe
def sheet(request: HttpRequest, slug: str) -> HttpResponse:
    example = get_example(slug)
    title_block = TitleBlock(project="Worked example", member=example.title)
    short = result.wants_short_sheet(request)
    appendix = result.wants_appendix(request)
    order = document_order(example.document, title_block, chosen_paper(request), short, appendix, keep=INDEFINITELY)
    pdf = Waiter.of(request).get(order)
    return attachment(pdf, "application/pdf", slug + sheet_suffix(short, appendix), ".pdf")


@require_safe
def result_file(request: HttpRequest, slug: str) -> HttpResponse:
    return json_attachment(_result(slug), slug, "-result.json")


@require_POST
def copy(request: HttpRequest, slug: str) -> HttpResponse:
    """Someone who has no project to choose gets a first one."""
    example = get_example(slug)
    user = access.signed_in(request.user)
    if "project" in request.POST:
        project = access.get_project(request, request.POST["project"], Right.EDIT)
    else:
        project = create_project(user, FIRST_PROJECT)
    run = run_now(save_member(project, example.document, user=user), user)
    messages.success(request, f"Copied into “{project.name}” and calculated. Open Input to make it your own.")
    return redirect("run-detail", run.pk)


def get_example(slug: str) -> Example:
    if slug not in EXAMPLES:
        raise Http404("There is no such example.")
    return EXAMPLES[slug]


@cache
def _result(slug: str) -> MemberResult:
    """Calculated once and shared between requests, so nothing may change it."""
    return losses.calculate(get_example(slug).document).to_dict()
