"""The errors by which a service turns a request down."""

from typing import Self

from losses.errors import Problem, problem


class Refusal(Exception):
    """Carries a list of `problems`, as the engine's InputError does. `status` is that of the API's reply."""

    status = 400

    def __init__(self, path: str, *messages: str) -> None:
        super().__init__(" ".join(messages))
        self.problems = [problem(path, message) for message in messages]

    @classmethod
    def of(cls, problems: list[Problem]) -> Self:
        """The error that was raised with these problems in another process."""
        error = cls.__new__(cls)
        Refusal.__init__(error, "", *(each["message"] for each in problems))
        error.problems = problems
        return error


class Conflict(Refusal):
    """The input is sound, but a run or a stored row is not in the state that the request needs."""

    status = 409


class Throttled(Refusal):
    """Too many attempts. The next is allowed in `seconds`."""

    status = 429

    def __init__(self, seconds: int) -> None:
        super().__init__("", f"Too many wrong passwords. Try again in {-(-seconds // 60)} min, or reset the password.")
        self.seconds = seconds


class Busy(Refusal):
    """Too much long work is being waited for. The request may be sent again in `seconds`."""

    status = 503
    seconds = 5

    def __init__(self, message: str) -> None:
        super().__init__("", message)


class JobStopped(Refusal):
    """A job went beyond its time or its memory, or its processes kept dying."""

    def __init__(self, message: str) -> None:
        super().__init__("", message)


class JobFault(Refusal):
    """A job met a fault of our own."""

    status = 500

    def __init__(self, error: Exception) -> None:
        super().__init__("", f"The work met a fault ({type(error).__name__}). The worker's log has the details.")


class StillWorking(Exception):
    """The request asked to be told the progress of its order rather than to wait for it."""

    def __init__(self, title: str, progress: float, activity: str) -> None:
        super().__init__(title)
        self.state = {"title": title, "progress": progress, "activity": activity}
