"""The office's name and logo, for administrators."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from projects.accounts import office
from projects.common import access
from projects.errors import Refusal


@require_http_methods(["GET", "HEAD", "POST"])
def settings(request: HttpRequest) -> HttpResponse:
    access.require_administrator(request, office.ADMINISTRATOR_ONLY)
    errors = {}
    if request.method == "POST":
        upload = request.FILES.get("logo")
        try:
            if upload is not None and not upload.size:
                raise Refusal("logo", "The file is empty. Choose a PNG or JPEG image.")
            logo = upload.read() if upload else b"" if request.POST.get("remove_logo") else None
            office.update(request.POST.get("name"), logo)
        except Refusal as refusal:
            errors = {problem["path"]: problem["message"] for problem in refusal.problems}
        else:
            messages.success(request, "Saved. Sheets that are already issued stay as they are.")
            return redirect("office")
    stored = office.current()
    context = {"name": request.POST.get("name", stored.name), "logo": office.logo_uri(stored), "errors": errors}
    return render(request, "accounts/office.html", context, status=400 if errors else 200)
