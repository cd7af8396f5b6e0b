"""Reading a run's result, which for a very large member is tens of megabytes of JSON."""

from django.db.models import QuerySet, TextField
from django.db.models.functions import Cast, Length

from projects.common import large_requests
from projects.models import Run

_AS_TEXT = Cast("result", TextField())


def has_large_result(run: Run) -> bool:
    length = _row_of(run).values_list(Length(_AS_TEXT), flat=True).first()
    return (length or 0) > large_requests.LARGE_RESULT_BYTES


def load_result(run: Run) -> None:
    """Into a run that was fetched without it. A request waits for its turn to read a large one."""
    if run.finished and has_large_result(run):
        large_requests.take_turn()
    run.result = _row_of(run).values_list("result", flat=True).first() if run.finished else None


def result_json(run: Run) -> bytes:
    """The result of a finished run as it is stored, which spares parsing it and writing it again."""
    if has_large_result(run):
        large_requests.take_turn()
    text: str = _row_of(run).values_list(_AS_TEXT, flat=True).get()
    return text.encode()


def _row_of(run: Run) -> QuerySet[Run]:
    return Run.objects.filter(pk=run.pk)
