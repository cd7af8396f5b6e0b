"""The materials of EN 1992-1-1:2023, known second-hand. The losses and the limits are the 2004 edition's."""


def clause(number: str = "") -> str:
    return f"EN 1992-1-1:2023 {number}".strip() + ", second-hand"
