"""The sheets of many members as one PDF, with a contents page and bookmarks. No sheet is printed again."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, NameObject

import losses
from reports.common.headline import Headline, headline_verdict
from reports.common.notation import fixed, quantity
from reports.common.printing import TitleBlock, render_html, render_pdf
from reports.common.rechecks import RECHECK_WORDS
from reports.common.review_states import state_words
from reports.common.tendon_schedule_headline import ScheduleHeadline, headline_text
from reports.common.verdict import STATE_WORDS

_LINK = "page:"  # the contents are printed before the pages that they lead to are joined to them


@dataclass(frozen=True)
class ContentsEntry:
    """A line of the contents. It has a sheet if it has a run's `summary`.

    `recheck` is the state of the recheck of an approved run of an earlier engine.
    """

    name: str
    state: str
    summary: Headline | ScheduleHeadline | None = None
    revision: int | None = None
    out_of_date: bool = False
    earlier_engine: bool = False
    recheck: str = ""


def project_sheets_pdf(
    entries: Sequence[ContentsEntry], sheets: Iterable[bytes], title_block: TitleBlock, paper: str
) -> bytes:
    """`sheets` are those of the entries that have one, in their order."""
    writer = PdfWriter()
    starts: dict[int, int] = {}  # entry: pages of sheets before its own
    printed = [index for index, entry in enumerate(entries) if entry.summary]
    for index, sheet in zip(printed, sheets, strict=True):
        starts[index] = len(writer.pages)
        entry = entries[index]
        title = f"{entry.name} (out of date)" if entry.out_of_date else entry.name
        _append(writer, PdfReader(BytesIO(sheet)), title)
    contents = _contents(entries, starts, title_block, paper)
    for place, page in enumerate(contents.pages):
        writer.insert_page(page, place)
    _link_contents(writer, len(contents.pages))
    first = writer.get_outline_root().get("/First")
    writer.add_outline_item(title="Contents", page_number=0, before=first)
    writer.page_mode = "/UseOutlines"
    writer.add_metadata({"/Title": title_block.project or "", "/Producer": f"Tendonbook {losses.__version__}"})
    file = BytesIO()
    writer.write(file)
    return file.getvalue()


def _append(writer: PdfWriter, sheet: PdfReader, title: str) -> None:
    """Every sheet gives its sections the same names, so its links are tied to its own pages instead."""
    start = len(writer.pages)
    places = sheet.named_destinations
    pages = [writer.add_page(page) for page in sheet.pages]
    for link in (link for page in pages for link in _links(page) if str(link.get("/Dest")) in places):
        place = places[str(link["/Dest"])]
        target = pages[sheet.get_destination_page_number(place) or 0].indirect_reference
        link[NameObject("/Dest")] = ArrayObject([target, *place.dest_array[1:]])
    member = writer.add_outline_item(title=title, page_number=start, is_open=False)
    for section in sheet.outline:
        if not isinstance(section, list):  # a list holds the subsections
            page = start + (sheet.get_destination_page_number(section) or 0)
            writer.add_outline_item(title=section.title or "", page_number=page, parent=member)


def _contents(
    entries: Sequence[ContentsEntry], starts: Mapping[int, int], title_block: TitleBlock, paper: str
) -> PdfReader:
    """Its page numbers count its own pages, which are known only once it is printed."""
    length = 1
    while True:
        rows = [_row(entry, length + starts[i] + 1 if i in starts else None) for i, entry in enumerate(entries)]
        context = {
            "rows": rows,
            "link": _LINK,
            "engine_version": losses.__version__,
            "out_of_date": sum(entry.out_of_date for entry in entries),
            "earlier": sum(entry.earlier_engine for entry in entries),
            "missing": len(entries) - len(starts),
        }
        contents = PdfReader(BytesIO(render_pdf(render_html("reports/contents.html", context, title_block, paper))))
        if len(contents.pages) == length:
            return contents
        length = len(contents.pages)


def _row(entry: ContentsEntry, page: int | None) -> dict[str, Any]:
    row: dict[str, Any] = {"entry": entry, "page": page, "state": state_words(entry.state)}
    if summary := entry.summary:
        row |= _figures(summary)
        row["verdict"] = verdict = headline_verdict(summary)
        row["word"] = STATE_WORDS[verdict["state"]]
        row["recheck"] = RECHECK_WORDS.get(entry.recheck)
    return row


def _figures(summary: Any) -> dict[str, str]:
    if summary.get("kind") == "tendon-schedule":
        return {"schedule": headline_text(summary)}
    return {
        "loss": quantity(summary["total_loss"], summary["units"]["stress"]),
        "share": fixed(summary["loss_percent"], 1),
        "force": quantity(summary.get("least_force"), summary["units"]["force"]),
    }


def _link_contents(writer: PdfWriter, length: int) -> None:
    for link in (link for page in writer.pages[:length] for link in _links(page)):
        if "/A" in link and (address := str(link["/A"].get("/URI"))).startswith(_LINK):
            target = writer.pages[int(address.removeprefix(_LINK)) - 1].indirect_reference
            del link["/A"]
            link[NameObject("/Dest")] = ArrayObject([target, NameObject("/Fit")])


def _links(page: Any) -> list[Any]:
    return [link.get_object() for link in page.annotations or ()]
