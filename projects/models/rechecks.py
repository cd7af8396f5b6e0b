"""What today's engine says of an approved run that an earlier engine made."""

from django.db import models

from projects.fields import VerbatimJSONField
from projects.models.runs import Run


class RecheckState(models.TextChoices):
    PENDING = "pending"
    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    DIFFERS = "differs"  # a tendon schedule passes, but with other figures than its list has
    REFUSED = "refused"  # the engine no longer accepts the document
    UNKNOWN = "unknown"  # the calculation met a fault, or its workers died


class Recheck(models.Model):
    """The verdict that `engine_version` gives to the run's own document. It changes neither the run nor its approval.

    `reasons` has a sentence for each check that fails, each that could not be made, each mark whose figures have
    moved, or each problem of the document.
    """

    run = models.OneToOneField(Run, models.CASCADE, related_name="recheck")
    engine_version = models.CharField(max_length=40)
    state = models.CharField(max_length=10, choices=RecheckState, default=RecheckState.PENDING)
    code = models.TextField(blank=True, default="")
    reasons = VerbatimJSONField(default=list, blank=True)

    def __str__(self) -> str:
        return f"{self.run_id} by engine {self.engine_version}"

    @property
    def raises_doubt(self) -> bool:
        """Whether the approval can no longer be relied on without another look."""
        return self.state not in (RecheckState.PENDING, RecheckState.PASS)
