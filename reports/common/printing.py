"""What every printed document shares: paper, title block, templates and the PDF renderer."""

import gc
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path
from threading import Lock
from typing import Any, TypedDict

from django.template import Context, Engine

from losses.units.kinds import System
from reports.common.notation import printable, shorten
from reports.common.progress import following, reporting_progress

__all__ = [
    "ASSETS",
    "MAX_OFFICE_LENGTH",
    "PAPERS",
    "TitleBlock",
    "default_paper",
    "render_html",
    "render_pdf",
    "reporting_progress",
    "warm_up",
]

PAPERS = ("A4", "Letter")
_ROOT = Path(__file__).resolve().parents[2]
# A wheel keeps templates/ and static/ inside its config package.
ASSETS = _ROOT / "config" if (_ROOT / "config" / "templates").is_dir() else _ROOT
MAX_OFFICE_LENGTH = 60
_PRINT_LOCK = Lock()
_SIGNATURE = re.compile(r"(?P<name>.+) \((?P<account>[^()]+)\)")
_MAX_ACCOUNT_LENGTH = 42
_ACCOUNT_END_LENGTH = 16
_MAX_LENGTHS = {
    "project": 120,
    "member": 120,
    "by": 60,
    "checked": 60,
    "date": 26,
    "run_id": 40,
    "revision": 12,
    "checked_date": 26,
    "fingerprint": 24,
    "office": MAX_OFFICE_LENGTH,
    "job_number": 32,
    "client": 100,
}


@dataclass(frozen=True)
class TitleBlock:
    """A sheet without `checked` says on every page that it is not checked. `logo` is a data URI."""

    project: str | None = None
    member: str | None = None
    by: str | None = None
    checked: str | None = None
    date: str | None = None
    run_id: str | None = None
    revision: str | None = None
    checked_date: str | None = None
    fingerprint: str | None = None
    office: str | None = None
    logo: str | None = None
    job_number: str | None = None
    client: str | None = None


class InUnitSystem(TypedDict):
    """The result of a calculation, of a study or of a stressing."""

    unit_system: System


def default_paper(result: InUnitSystem) -> str:
    return "Letter" if result["unit_system"] == "us" else "A4"


def render_html(template: str, context: Mapping[str, Any], title_block: TitleBlock, paper: str) -> str:
    """A page that stands alone, from a template that extends reports/paper.html."""
    size = next((name for name in PAPERS if name.lower() == paper.lower()), None)
    if size is None:
        raise ValueError(f"The paper must be {' or '.join(PAPERS)}, not {paper!r}.")
    fields = {key: " ".join(str(value or "").split()) for key, value in asdict(title_block).items()}
    fitted = {key: shorten(text, _MAX_LENGTHS.get(key, len(text))) for key, text in fields.items()}
    fitted |= {key: _fitted_signature(fields[key], _MAX_LENGTHS[key]) for key in ("by", "checked")}
    values = {**context, "title_block": fitted, "paper": size, "styles": _styles()}
    return printable(_engine().get_template(template).render(Context(values, use_l10n=False, use_tz=False)))


def render_pdf(page: str) -> bytes:
    """See reports/direct for why this is quick, and for what keeps a template's tables so."""
    # Importing WeasyPrint takes a second, which only those who print should pay.
    from reports.direct import printer

    with _turn_to_print(), following(page):
        return printer.print_page(page)


def warm_up() -> None:
    """Loads WeasyPrint, the fonts and the styles, so that a process's first real print is as quick as later ones."""
    render_pdf(render_html("reports/warm_up.html", {}, TitleBlock(), PAPERS[0]))


@contextmanager
def _turn_to_print() -> Iterator[None]:
    """One print at a time: threads share one core, so overlapping prints would only add up their memory.

    Laid-out boxes live until the PDF is written, so looking for garbage among them until then only costs time.
    """
    with _PRINT_LOCK:
        gc.disable()
        try:
            yield
        finally:
            gc.collect(0)  # now, since the next print may pause the collector at once
            gc.enable()


def _fitted_signature(text: str, length: int) -> str:
    """Of "Name (account)", the name gives way first. An account that is too long itself loses its middle."""
    if len(text) <= length or not (parts := _SIGNATURE.fullmatch(text)):
        return shorten(text, length)
    account = parts["account"]
    if len(account) > _MAX_ACCOUNT_LENGTH:
        start = account[:-_ACCOUNT_END_LENGTH]
        account = shorten(start, _MAX_ACCOUNT_LENGTH - _ACCOUNT_END_LENGTH) + account[-_ACCOUNT_END_LENGTH:]
    ending = f" ({account})"
    return shorten(parts["name"], length - len(ending)) + ending


@cache
def _engine() -> Engine:
    return Engine(dirs=[str(ASSETS / "templates")])


@cache
def _styles() -> str:
    folder = ASSETS / "static" / "reports"
    return "".join((folder / name).read_text(encoding="utf-8") for name in ("working.css", "paper.css"))
