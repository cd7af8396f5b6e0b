"""AASHTO LRFD, for members that are not built in segments.

It is known from public implementations, not from the code book. Articles are numbered as from the 8th edition (2017).
"""

SOURCE = "AASHTO LRFD Bridge Design Specifications, numbered as from the 8th edition (2017)"
LATEST_EDITION = 2020


def clause(number: str, standing: str = "second-hand") -> str:
    return f"AASHTO LRFD {number}, {standing}"
