"""The verdict in the words that pages, lists, sheets and the command line all use."""

from collections.abc import Sequence
from dataclasses import dataclass

from losses.result.types import MemberResult, VerdictState
from reports.common.checks import failed_checks
from reports.common.notation import counted
from reports.common.places import in_words

STATE_WORDS: dict[VerdictState, str] = {"pass": "Pass", "fail": "Fail", "incomplete": "Incomplete"}
_UNCHECKED_BY_EARLIER_ENGINE = (
    "The stages between the first stressing and the last: the engine that made this run did not check every stage. "
    "Calculate the member again."
)


@dataclass(frozen=True)
class ShownVerdict:
    state: VerdictState
    #: The code and edition; empty for a run that did not record it.
    code: str
    #: Why, in a few words, such as "2 of 9 checks fail".
    reason: str
    not_checked: Sequence[str]
    #: Those of `not_checked` that keep the member from a pass.
    missing: Sequence[str]

    @property
    def word(self) -> str:
        return STATE_WORDS[self.state]


def verdict_of(result: MemberResult) -> ShownVerdict:
    """A run of engine 0.1 stored no verdict. It did not check every stage, so it is at best incomplete."""
    failed = len(failed_checks(result))
    count = len(result["checks"])
    if verdict := result.get("verdict"):
        reason = _reason(failed, count, len(verdict["missing"]))
        not_checked = [in_words(text) for text in verdict["not_checked"]]
        missing = [in_words(text) for text in verdict["missing"]]
        return ShownVerdict(verdict["state"], verdict["code"], reason, not_checked, missing)
    missing = [_UNCHECKED_BY_EARLIER_ENGINE]
    reason = _reason(failed, count, 0) if failed else "No check fails, but not every stage was checked"
    return ShownVerdict("fail" if failed else "incomplete", "", reason, missing, missing)


def _reason(failed: int, count: int, missing: int) -> str:
    if failed:
        return f"{failed} of {counted(count, 'check')} {'fails' if failed == 1 else 'fail'}"
    if missing:
        return f"No check fails, but {counted(missing, 'check')} of the code could not be made"
    return "The one check passes" if count == 1 else f"All {count} checks pass"
