"""What stands beside a member's form: its figures, or else why it has none."""

from typing import Any

from django.template.loader import render_to_string

import losses
from losses.errors import Problem
from projects.editor import live
from projects.editor.drawing import is_typed
from projects.editor.form import EditorForm
from projects.editor.needs import missing_inputs
from projects.editor.parsing import ParsedForm
from projects.errors import Refusal
from projects.jobs.sizes import is_long_to_calculate, is_quick, without_sampling
from projects.jobs.waiting import Waiter
from projects.models import Member

_MAX_FAULTS = 3
_MAX_NEEDED = 5


def panel_html(form: EditorForm, parsed: ParsedForm, saved: Member | None, width: int, waiter: Waiter | None) -> str:
    """A member that is not quick needs a `waiter`. Without one the page is told to ask again."""
    document = form.subject.member_document(parsed.document)
    if form.span_change.left_behind:
        return _waiting_html({"spans_changed": True})
    if parsed.problems:
        return _problems_html(form, parsed, parsed.problems)
    try:
        if is_quick(without_sampling(document)):
            return live.figures_html(document, _baseline(saved), width)
        if problems := losses.validate(document):
            return _problems_html(form, parsed, problems)
        if waiter:
            return live.figures_from_a_worker(waiter, document, _baseline(saved), width)
    except (losses.InputError, Refusal) as error:
        return _problems_html(form, parsed, error.problems)
    return _waiting_html({"pending": "on-request" if is_long_to_calculate(without_sampling(document)) else "soon"})


def _baseline(saved: Member | None) -> live.Baseline | None:
    return live.baseline_of(saved) if saved else None


def _problems_html(form: EditorForm, parsed: ParsedForm, problems: list[Problem]) -> str:
    """What is merely not typed yet is listed as needed, and is no fault."""
    nodes = [node for node in form.tree(form.errors_of(problems, parsed)).walk() if node.errors]
    needed = missing_inputs(form) or [node for node in nodes if node.name and not is_typed(node)]
    faults = [(node, message) for node in nodes if not node.name or is_typed(node) for message in node.errors]
    more = max(len(needed) - _MAX_NEEDED, 0)
    return _waiting_html({"faults": faults[:_MAX_FAULTS], "needed": needed[:_MAX_NEEDED], "more_needed": more})


def _waiting_html(context: dict[str, Any]) -> str:
    return render_to_string("editor/live_waiting.html", context)
