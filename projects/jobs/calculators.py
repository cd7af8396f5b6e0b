"""What differs between the runs of a member and those of a tendon schedule.

The services ask `calculator_of(member.kind)`, and so serve both. Each calculator takes the documents and results of
its own kind.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any

import losses
from losses.errors import Problem
from losses.result.types import MemberResult
from losses.size import size_of
from losses.tendon_schedule import ScheduleResult, calculate_schedule, schedule_workload, validate_schedule
from projects.jobs import sizes
from projects.models import MemberKind
from reports.common.headline import Headline, summarise
from reports.common.printing import TitleBlock
from reports.common.tendon_schedule_headline import ScheduleHeadline, schedule_verdict, summarise_schedule
from reports.common.verdict import ShownVerdict, verdict_of
from reports.tables.checks import check_rows
from reports.tables.failed_marks import failed_marks
from reports.tables.moved_marks import moved_marks


class Calculator(ABC):
    @abstractmethod
    def validate(self, document: Any) -> list[Problem]: ...

    @abstractmethod
    def calculate(self, document: Any, **options: Any) -> Any:
        """The result as JSON. The options are `progress`, and the `batches` of a document that has any."""

    @abstractmethod
    def summarise(self, result: Any) -> Headline | ScheduleHeadline:
        """What a run stores for the lists."""

    @abstractmethod
    def verdict(self, result: Any) -> ShownVerdict: ...

    @abstractmethod
    def failures(self, result: Any) -> list[str]:
        """A sentence for each check that fails."""

    @abstractmethod
    def is_quick(self, document: Any) -> bool:
        """Whether a web request may calculate it itself."""

    @abstractmethod
    def is_long_to_calculate(self, document: Any) -> bool: ...

    @abstractmethod
    def is_long_to_print(self, document: Any) -> bool: ...

    @abstractmethod
    def sheet_pdf(
        self, document: Any, result: Any, title_block: TitleBlock, verified: Mapping[int, str], **options: Any
    ) -> bytes:
        """The options are `paper`, `short` and `appendix`."""

    def moved_figures(self, stored: Any, today: Any) -> list[str]:
        """Sentences on the issued figures that today's engine no longer gives. A member is approved on its checks."""
        return []

    def is_always_queued(self, document: Any) -> bool:
        return False

    def batch_count(self, document: Any) -> int:
        """The batches of samples that workers share before the result is made."""
        return 0


class MemberCalculator(Calculator):
    def validate(self, document: Any) -> list[Problem]:
        return losses.validate(document)

    def calculate(self, document: Any, **options: Any) -> MemberResult:
        return losses.calculate(document, **options).to_dict()

    def summarise(self, result: MemberResult) -> Headline:
        return summarise(result)

    def verdict(self, result: MemberResult) -> ShownVerdict:
        return verdict_of(result)

    def failures(self, result: MemberResult) -> list[str]:
        return [
            f"{row.name}: {row.value} at x = {row.x} {result['units']['position']}, where it must be {row.limit}."
            for row in check_rows(result)
            if not row.passed
        ]

    def is_quick(self, document: Any) -> bool:
        return sizes.is_quick(document)

    def is_long_to_calculate(self, document: Any) -> bool:
        return sizes.is_long_to_calculate(document)

    def is_long_to_print(self, document: Any) -> bool:
        return sizes.is_large(sizes.without_sampling(document))

    def sheet_pdf(
        self, document: Any, result: MemberResult, title_block: TitleBlock, verified: Mapping[int, str], **options: Any
    ) -> bytes:
        from reports.sheet import sheet_pdf  # only a process that prints needs to load all this

        return sheet_pdf(document, result, title_block, verified=verified, **options)

    def is_always_queued(self, document: Any) -> bool:
        return losses.in_background(document)

    def batch_count(self, document: Any) -> int:
        """It is called in a transaction, so it reads only a member that asks for samples: a large one takes 0.3 s."""
        try:
            return losses.batch_count(document) if size_of(document).samples else 0
        except losses.InputError:  # the last job meets the same problems, and records them
            return 0


class TendonScheduleCalculator(Calculator):
    def validate(self, document: Any) -> list[Problem]:
        return validate_schedule(document)

    def calculate(self, document: Any, **options: Any) -> ScheduleResult:
        return calculate_schedule(document, options.get("progress")).to_dict()

    def summarise(self, result: ScheduleResult) -> ScheduleHeadline:
        return summarise_schedule(result)

    def verdict(self, result: ScheduleResult) -> ShownVerdict:
        return schedule_verdict(result)

    def failures(self, result: ScheduleResult) -> list[str]:
        return failed_marks(result)

    def moved_figures(self, stored: ScheduleResult, today: ScheduleResult) -> list[str]:
        return moved_marks(stored, today)

    def is_quick(self, document: Any) -> bool:
        return schedule_workload(document).seconds <= sizes.QUICK_SECONDS

    def is_long_to_calculate(self, document: Any) -> bool:
        return schedule_workload(document).seconds > sizes.LONG_CALCULATION_SECONDS

    def is_long_to_print(self, document: Any) -> bool:
        """The list is printed from the stored result, a line for each mark."""
        return schedule_workload(document).seconds > sizes.LARGE_SECONDS

    def sheet_pdf(
        self,
        document: Any,
        result: ScheduleResult,
        title_block: TitleBlock,
        verified: Mapping[int, str],
        **options: Any,
    ) -> bytes:
        """The elongation list has one length, and no appendix."""
        from reports.documents.tendon_schedule_sheet import schedule_pdf

        return schedule_pdf(document, result, title_block, options.get("paper"), verified=verified)


_CALCULATORS = {MemberKind.MEMBER: MemberCalculator(), MemberKind.TENDON_SCHEDULE: TendonScheduleCalculator()}


def calculator_of(kind: str) -> Calculator:
    return _CALCULATORS[MemberKind(kind)]
