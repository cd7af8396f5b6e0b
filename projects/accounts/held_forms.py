"""A form that arrived after its session had ended, held until its author signs in and sends it again.

The server stores nothing: the pages that follow carry the form, so a stranger cannot fill the disk with them.
"""

import re
from dataclasses import asdict, dataclass
from urllib.parse import urlsplit

from django.contrib.auth.models import User
from django.core import signing
from django.http import HttpRequest

#: The hidden input by which every form says for whom it was drawn.
ACCOUNT_FIELD = "_account"
_TOKEN_FIELD = "csrfmiddlewaretoken"
_ACCOUNT_SALT = "tendonbook.form-account"
_FORM_SALT = "tendonbook.held-form"
#: The inputs that only the pages read, such as a row's version or the button that was pressed.
_BOOKKEEPING = re.compile(r"(.*\.)?_.*|.*-version")


def account_mark(user: User) -> str:
    """The value of `ACCOUNT_FIELD`. It is signed, and gives no right to anything."""
    return signing.Signer(salt=_ACCOUNT_SALT).sign(str(user.pk))


def is_from_another_site(request: HttpRequest) -> bool:
    """Whether the browser says so in any of its three ways."""
    if request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site"):
        return True
    own = f"{request.scheme}://{request.get_host()}"
    source = request.headers.get("Origin") or request.headers.get("Referer")
    return bool(source) and source != own and not str(source).startswith(f"{own}/")


def page_of(request: HttpRequest) -> str:
    """The address of the page of ours that sent the request, or "" if that is not known."""
    referrer = request.headers.get("Referer", "")
    if not referrer.startswith(f"{request.scheme}://{request.get_host()}/"):
        return ""
    parts = urlsplit(referrer)
    return "/" + parts.path.lstrip("/\\") + (f"?{parts.query}" if parts.query else "")


@dataclass(frozen=True)
class HeldForm:
    address: str
    #: The name of the address's route, such as "member-edit".
    route: str
    #: The id of the account for which the form was drawn, if it says.
    account: int | None
    fields: list[tuple[str, str]]
    #: The input and the name of each file. A page cannot carry the files themselves.
    files: list[tuple[str, str]]
    had_password: bool

    @classmethod
    def from_request(cls, request: HttpRequest) -> "HeldForm":
        sent = [(name, value) for name, values in request.POST.lists() for value in values]
        left_out = {_TOKEN_FIELD, ACCOUNT_FIELD}
        passwords = {name for name, _ in sent if "password" in name.lower()}
        return cls(
            address=request.get_full_path(),
            route=(request.resolver_match and request.resolver_match.url_name) or "",
            account=_account_of(request.POST.get(ACCOUNT_FIELD, "")),
            fields=[(name, value) for name, value in sent if name not in left_out and name not in passwords],
            files=[(name, file.name or "") for name, files in request.FILES.lists() for file in files],
            had_password=any(value for name, value in sent if name in passwords),
        )

    @classmethod
    def unpack(cls, packed: str) -> "HeldForm":
        """Raises `signing.BadSignature` for anything that `pack` did not give."""
        return cls(**signing.loads(packed, salt=_FORM_SALT))

    def pack(self) -> str:
        return signing.dumps(asdict(self), salt=_FORM_SALT, compress=True)

    @property
    def typed(self) -> list[tuple[str, str]]:
        """The fields that a person would know as theirs."""
        return [(name, value) for name, value in self.fields if value.strip() and not _BOOKKEEPING.fullmatch(name)]

    @property
    def holds_work(self) -> bool:
        return bool(self.typed or self.files)


def _account_of(mark: str) -> int | None:
    try:
        return int(signing.Signer(salt=_ACCOUNT_SALT).unsign(mark))
    except signing.BadSignature:
        return None
