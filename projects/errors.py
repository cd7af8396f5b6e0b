"""The error by which a service turns input down."""

from losses.errors import problem


class Refusal(Exception):
    """Carries a list of `problems`, as the engine's InputError does."""

    def __init__(self, path: str, *messages: str) -> None:
        super().__init__(" ".join(messages))
        self.problems = [problem(path, message) for message in messages]


class Conflict(Refusal):
    """The input is sound, but a run or a stored row is not in the state that the request needs."""


class Throttled(Refusal):
    """Too many attempts. The next is allowed in `seconds`."""

    def __init__(self, seconds: int) -> None:
        super().__init__("", f"Too many wrong passwords. Try again in {-(-seconds // 60)} min, or reset the password.")
        self.seconds = seconds
