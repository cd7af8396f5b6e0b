"""The state of a run's review, in the words of pages and printed documents."""

#: The API and stored rows keep the first words, which on a page would read as a limit that was not checked.
_WORDS = {"Not checked": "Not reviewed"}


def state_words(state: str) -> str:
    return _WORDS.get(state, state)
