"""The mark printed on an issued sheet, and finding the sheet from it."""

import hashlib
import re
import textwrap

from django.http import Http404, HttpRequest
from django.utils.text import slugify

from projects.common import access, placeholder_users
from projects.common.access import Right
from projects.errors import Refusal
from projects.models import IssuedSheet

DIGITS = 20
_LOOKALIKES = str.maketrans("OIL", "011")


def of(content: bytes) -> str:
    return _grouped(hashlib.sha256(content).hexdigest()[:DIGITS].upper())


def read(typed: str) -> str:
    """Letter case, spaces and dashes do not matter."""
    digits = re.sub(r"[\W_]", "", typed).upper().removeprefix("FINGERPRINT").translate(_LOOKALIKES)
    if not re.fullmatch(f"[0-9A-F]{{{DIGITS}}}", digits):
        raise Refusal("fingerprint", f"Type the {DIGITS} characters, 0 to 9 and A to F, from the foot of the sheet.")
    return _grouped(digits)


def find(request: HttpRequest, typed: str) -> IssuedSheet:
    """Among the sheets of the visitor's projects, even if the member or the project has been deleted.

    A sheet that came in a project file was not issued here, and is not vouched for.
    """
    sheets = IssuedSheet.objects.filter(fingerprint=read(typed)).select_related("review__member__project")
    sheets = sheets.exclude(review__run__created_by__username__startswith=placeholder_users.PREFIX)
    own = [
        sheet
        for sheet in sheets.defer("pdf").order_by("pk")
        if access.may(request, sheet.review.member.project, Right.READ)
    ]
    if not own:
        raise Http404("No sheet issued here, in a project of yours, has this fingerprint. Compare it with the sheet.")
    return own[0]


def is_deleted(sheet: IssuedSheet) -> bool:
    member = sheet.review.member
    return bool(member.deleted_at or member.project.deleted_at)


def filename(sheet: IssuedSheet) -> str:
    return f"{slugify(sheet.member_name, allow_unicode=True)[:60] or 'sheet'}-revision-{sheet.review.revision}"


def _grouped(digits: str) -> str:
    return "-".join(textwrap.wrap(digits, 4))
