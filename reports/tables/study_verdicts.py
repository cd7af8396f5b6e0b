"""What the checks say of each calculation of a study, which keeps less of it than a run does."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from losses.result.types import MemberResult, Verdict, VerdictState
from losses.studies.design.types import FoundForce
from reports.common.verdict import STATE_WORDS


@dataclass(frozen=True)
class StudyVerdict:
    state: VerdictState
    #: The code and edition.
    code: str
    failed_checks: Sequence[str]
    #: The checks of the code that could not be made.
    missing: Sequence[str]

    @property
    def word(self) -> str:
        return STATE_WORDS[self.state]


def study_verdict(verdict: Verdict | None, failed_checks: Sequence[str]) -> StudyVerdict:
    """A calculation that gave no verdict never passes."""
    if verdict is None:
        return StudyVerdict("fail" if failed_checks else "incomplete", "", failed_checks, [])
    return StudyVerdict(verdict["state"], verdict["code"], failed_checks, verdict["missing"])


def never_checked(verdicts: Sequence[Verdict | None]) -> list[str]:
    """What none of the calculations checks, although that keeps none of them from a pass."""
    lists = [[text for text in each["not_checked"] if text not in each["missing"]] for each in filter(None, verdicts)]
    return [text for text in lists[0] if all(text in other for other in lists)] if lists else []


def checked_member(answer: FoundForce) -> MemberResult:
    """The found member's verdict, checks, sources, defaults and warnings, under the keys that its result has them."""
    return cast(MemberResult, {**answer, "verdict": answer["member_verdict"]})
