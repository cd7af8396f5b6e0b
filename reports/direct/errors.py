"""How a row or a drawing is handed back to WeasyPrint."""


class Unsupported(Exception):
    """Names the markup, the style or the letter that only WeasyPrint can print."""
