"""The version that every result and sheet carries."""

import re

__version__ = "0.2.0"


def is_earlier_engine(version: str) -> bool:
    """Versions are compared by their numbers, so that 0.9 comes before 0.10."""
    given, current = ([int(number) for number in re.findall("[0-9]+", text)] for text in (version, __version__))
    return given < current
