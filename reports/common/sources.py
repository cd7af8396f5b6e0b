"""How a clause points to its row in the table of sources."""


def source_number(index: int) -> str:
    """The printed number of an entry of the result's `sources`."""
    return f"S{index + 1}"
