"""How a clause points to its row in the table of sources."""


def source_number(index: int) -> str:
    """The printed number of an entry of the result's `sources`."""
    return f"S{index + 1}"


def source_pointer(index: int | None) -> str:
    """The HTML that follows a clause. It is empty for a reference that cites no publication."""
    return "" if index is None else f' <span class="source">{source_number(index)}</span>'
