"""A change of the spans in a form: what has followed it, and what waits for the engineer's answer."""

from collections.abc import Mapping
from typing import Any

from losses.units.kinds import POSITION, System
from projects.editor import common_values, drape_heights, moves, strands
from projects.editor.actions import ActionResult
from projects.editor.entries import Entry, blank
from projects.editor.parsing import entries_of
from projects.editor.spans import Spans, position_of
from projects.editor.subjects import Subject

ID = "span-change"
_MAX_NAMED = 6


class SpanChange:
    """Three hidden inputs carry it from one request to the next.

    `_laid` has the spans for which the points were placed, `_draped` those for which the drapes have their heights,
    and `_told` the spans whose changed heights the page has shown.
    """

    def __init__(self, subject: Subject, entries: Entry, post: Mapping[str, Any], system: System) -> None:
        self.subject = subject
        self.system = system
        self.told = post.get("_told", "")
        self.laid = Spans.read(post.get("_laid", ""))
        self.draped = Spans.read(post.get("_draped", ""))
        if post and "_laid" not in post and subject.row:
            self.laid = self.draped = _as_stored(entries_of(subject.fields, subject.stored()))
        elif not post:
            self.laid = _as_stored(entries)
        self.spans: Spans | None = None
        self.changed_heights: list[str] = []
        self.left_behind: list[moves.LeftBehind] = []
        self._layout: Entry | None = None
        self.follow(entries)

    def follow(self, entries: Entry) -> None:
        self.spans = spans = Spans.of(entries)
        self.left_behind = []
        if not spans:
            return
        if self.draped and "use-layout" in entries and not entries["use-layout"]:
            self.changed_heights += drape_heights.follow_spans(entries["tendons"], self.draped, spans)
        if self.laid and self.laid != spans:
            self._layout = self._shared_layout(entries)
            self.left_behind = moves.left_behind(entries | (self._layout or {}), self.laid, spans)
        if spans.supports:
            self.draped = spans
            self.laid = self.laid if self.left_behind else spans

    def _shared_layout(self, entries: Entry) -> Entry | None:
        """The entries that a copy of the member's shared layout would have."""
        pk = entries.get("use-layout", "")
        if not pk.isdecimal() or len(pk) > 9 or not self.laid:
            return None
        tendons = self.subject.member_document({"use-layout": int(pk)}).get("tendons", [])
        copy = entries_of(self.subject.fields, {"tendons": tendons})
        copy[strands.KEY] = blank(self.subject.fields.child(strands.KEY))
        return {key: copy[key] for key in ("tendons", common_values.KEY, strands.KEY)}

    @property
    def holds_saving(self) -> bool:
        return bool(self.left_behind or (self.changed_heights and self.told != str(self.spans)))

    @property
    def reason_to_hold(self) -> str:
        if self.left_behind:
            return "Not saved yet: say first whether the points move with the spans."
        return "Not saved yet: check the heights that have changed, then press again."

    @property
    def moves_layout(self) -> bool:
        return bool(self._layout) and any(each.title.startswith("the points of") for each in self.left_behind)

    @property
    def by_span(self) -> bool:
        return bool(self.laid and self.spans and len(self.laid.supports) == len(self.spans.supports))

    @property
    def makes_drapes(self) -> bool:
        return any(each.to_drape for each in self.left_behind)

    @property
    def summary(self) -> str:
        assert self.laid and self.spans
        titles = [each.title for each in self.left_behind]
        names = [title.removeprefix("the points of ") for title in titles if title.startswith("the points of ")]
        more = f" and {len(names) - _MAX_NAMED} more" if len(names) > _MAX_NAMED else ""
        things = [f"the points of {', '.join(names[:_MAX_NAMED])}{more}"] if names else []
        things += titles[len(names) :]
        old, new = (each.shown(self.system) for each in (self.laid, self.spans))
        return f"The member is now {new}. Still placed for {old}: {'; '.join(things)}."

    def answer(self, entries: Entry, choice: str) -> ActionResult:
        """Carry out `move` or `keep`."""
        if not (self.left_behind and self.laid and self.spans) or choice not in ("move", "keep"):
            return ActionResult()
        notice = "Left where they were."
        if choice == "move":
            notice = "Moved with the spans." if self.by_span else "Fitted to the new spans. Check the heights."
            moves.move(self.left_behind, self.laid, self.spans, POSITION.unit(self.system))
            if self.moves_layout:
                entries |= (self._layout or {}) | {"use-layout": ""}
                notice += " This member now has its own copy of the layout."
        self.laid = self.spans
        return ActionResult("f-length", notice, undoable=True)


def _as_stored(entries: Entry) -> Spans | None:
    """A draft with no length is taken to be as long as its tendons."""
    ends = [tendon["profile"][-1]["x"] for tendon in entries.get("tendons", []) if tendon["profile"]]
    longest = max(ends, key=lambda text: position_of(text) or 0.0, default="")
    return Spans.of(entries) or (Spans.of(entries | {"length": longest}) if "length" in entries else None)
