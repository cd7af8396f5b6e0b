"""How a clause points to its row in the table of sources."""

from losses.result.types import MemberResult


def source_number(index: int) -> str:
    """The printed number of an entry of the result's `sources`."""
    return f"S{index + 1}"


def source_pointer(index: int | None) -> str:
    """The HTML that follows a clause. It is empty for a reference that cites no publication."""
    return "" if index is None else f' <span class="source">{source_number(index)}</span>'


def with_pointers(sentence: str, result: MemberResult) -> str:
    """Where a sentence cites a clause of the working with its standing, put the source's number for the standing."""
    for reference, index in {step["reference"]: step["source"] for step in result["steps"] if "source" in step}.items():
        marked = f"{reference}, {result['sources'][index]['standing']}"
        sentence = sentence.replace(marked, f"{reference}, {source_number(index)}")
    return sentence
