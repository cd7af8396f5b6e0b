"""A run's verdict and its recheck, as every page shows them."""

from django import template

from losses.result.types import VerdictState
from losses.version import __version__
from projects.jobs.rechecks import recheck_of
from reports.common.headline import headline_verdict, warning_count
from reports.common.rechecks import RECHECK_WORDS
from reports.common.review_states import state_words
from reports.common.tendon_schedule_headline import headline_text
from reports.common.verdict import STATE_WORDS

#: The class of a badge or a notice. Only a pass is green.
_TONES: dict[VerdictState, str] = {"pass": "success", "fail": "error", "incomplete": "warning"}

register = template.Library()
register.filter("verdict", headline_verdict)
register.filter("warning_count", warning_count)
register.filter("schedule_headline", headline_text)
register.filter("recheck", recheck_of)
register.filter("state_words", state_words)


@register.filter
def tone(state: VerdictState) -> str:
    return _TONES[state]


@register.filter
def verdict_word(state: VerdictState) -> str:
    return STATE_WORDS[state]


@register.filter
def recheck_words(state: str) -> str:
    return RECHECK_WORDS[state]


@register.simple_tag
def current_engine() -> str:
    return __version__
