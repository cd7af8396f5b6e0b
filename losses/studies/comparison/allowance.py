"""How much work a comparison does beside the member's own method, which it always calculates."""

from losses.workload import Workload

#: Of one method, and of all methods together. Both are estimates, so every machine leaves out the same methods.
MAX_MEGABYTES = 1000
MAX_SECONDS = 60

_CURE = "Choose it as the member's method and calculate that, or use fewer spans, tendons, positions or ages."


class Allowance:
    def __init__(self) -> None:
        self._seconds = 0.0

    def spend(self, work: Workload) -> None:
        self._seconds += work.seconds

    def objection(self, work: Workload) -> str | None:
        """Why a further method with this workload is left out, if it is."""
        if work.megabytes > MAX_MEGABYTES:
            return f"This member is too large to compare by this method, which would need too much memory. {_CURE}"
        if self._seconds + work.seconds > MAX_SECONDS:
            return f"This member is too large to compare by this method as well, which would take too long. {_CURE}"
        return None
