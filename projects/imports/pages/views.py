"""Importing: a schedule's page, the preview in a form's dialogue, pasted cells and the templates."""

import base64
import binascii
import json
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.utils.safestring import mark_safe
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

import losses
from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment
from projects.common.pages.forms import posted
from projects.errors import Refusal
from projects.imports.kinds import template_of
from projects.imports.parts import PARTS, read_part
from projects.imports.schedule_import import add_schedule, preview_schedule
from projects.members.field_columns import columns_of
from projects.members.fields import text_of
from projects.spreadsheets import template_files
from projects.spreadsheets.pages.forms import OptionsForm, PartForm
from projects.spreadsheets.tables import pasted_cells
from reports.drawings.member import section_svg

_MAX_KEPT_BYTES = 5 * 2**20  # in base 64 it must fit the next request


@require_safe
def template(request: HttpRequest, kind: str, system: str, ending: str) -> HttpResponse:
    return attachment(
        template_of(kind, system, ending), template_files.CONTENT_TYPES[ending], f"{kind}-{system}", f".{ending}"
    )


@require_POST
def cells(request: HttpRequest) -> HttpResponse:
    try:
        return JsonResponse({"rows": pasted_cells(request.POST.get("text", ""))})
    except Refusal as refusal:
        return JsonResponse({"problems": refusal.problems}, status=400)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def part(request: HttpRequest, kind: str) -> HttpResponse:
    """The inside of the dialogue. It stores nothing: the form takes the values that it shows."""
    form = PartForm(posted(request))
    for name in {"moments": ("drawing_unit", "layers", "origin"), "outline": ("origin",)}.get(kind, ()):
        del form.fields[name]
    context: dict[str, Any] = {"form": form, "kind": kind, "part": PARTS[kind]}
    if not form.is_bound:
        return render(request, "imports/dialogue.html", context)
    try:
        _require_valid(form)
        imported = read_part(kind, _uploaded(request), form.options())
    except Refusal as refusal:
        return render(request, "imports/_preview.html", {"problems": refusal.problems})
    rows = imported.value["points"] if kind == "outline" else imported.value
    rows = [row if isinstance(row, dict) else dict(zip("01", row, strict=True)) for row in rows]
    columns = [column for column in columns_of(PARTS[kind].rows) if any(column.key in row for row in rows)]
    context |= _shown(columns, list(enumerate(rows, 1))) | {
        "notes": imported.notes,
        # The heights of a drawn profile are from one level line, which the form has to relate to the member's soffit.
        "value": json.dumps({"drawn": imported.value} if kind == "profile" and imported.drawn else imported.value),
    }
    if kind == "outline":
        drawn = losses.preview({"units": "us" if rows[0]["0"].endswith("in") else "si", "section": imported.value})
        context["drawing"] = mark_safe(section_svg(drawn["geometry"], drawn["units"]))
    return render(request, "imports/_preview.html", context)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def schedule(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.EDIT)
    form = OptionsForm(posted(request))
    context: dict[str, Any] = {"project": project, "form": form, "kind": "schedule"}
    if not form.is_bound:
        return render(request, "imports/schedule.html", context)
    try:
        data = _current_file(request, context)
        _require_valid(form)
        read = preview_schedule(project, data, form.options())
        # Only what has been on show is imported: another file or option gives another preview.
        context["shown"] = json.dumps(vars(form.options()))
        if "import" in request.POST and not request.FILES and request.POST.get("shown") == context["shown"]:
            count = len(add_schedule(project, read, access.signed_in(request.user)))
            messages.success(request, f"Imported {count} member{pluralize(count)}.")
            return redirect("project-detail", project.pk)
        context |= _shown(read.table.columns, [(row.number, row.values) for row in read.table.rows])
        context |= {"notes": read.notes, "count": len(read.drafts)}
    except Refusal as refusal:
        context["problems"] = refusal.problems
    return render(request, "imports/schedule.html", context)


def _require_valid(form: OptionsForm) -> None:
    for name, errors in form.errors.items():
        raise Refusal(name, f"{form[name].label}: {errors[0]}")


def _uploaded(request: HttpRequest) -> bytes:
    if "file" not in request.FILES:
        raise Refusal("file", "Choose a file.")
    return b"".join(request.FILES.getlist("file")[0].chunks())


def _current_file(request: HttpRequest, context: dict[str, Any]) -> bytes:
    """The file just sent, or the one that the page has carried since its last preview."""
    name = request.POST.get("name", "")
    if request.FILES or not request.POST.get("kept"):
        data = _uploaded(request)
        name = request.FILES.getlist("file")[0].name or ""
    else:
        try:
            data = base64.b64decode(request.POST["kept"].encode())
        except binascii.Error:
            raise Refusal("file", "Choose the file again.") from None
    if len(data) > _MAX_KEPT_BYTES:
        raise Refusal("file", f"The file is larger than {_MAX_KEPT_BYTES // 2**20} MiB. Split it.")
    context |= {"kept": base64.b64encode(data).decode(), "name": name}
    return data


def _shown(columns: list[Any], rows: list[tuple[int, dict[str, Any]]]) -> dict[str, Any]:
    numeric = {column.key: column.kind in ("number", "quantity") for column in columns}
    texts = [(number, [(text_of(values.get(key)), numeric[key]) for key in numeric]) for number, values in rows]
    return {"columns": columns, "rows": texts}
