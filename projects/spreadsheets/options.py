"""What a person may say about a file that does not say it itself."""

from dataclasses import dataclass
from typing import Any

ENCODINGS = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp1258": "Vietnamese",
    "cp874": "Thai",
    "cp932": "Japanese",
    "gb18030": "Chinese, simplified",
    "cp950": "Chinese, traditional",
    "cp949": "Korean",
    "mac_roman": "Macintosh",
    "cp850": "MS-DOS",
}
DECIMALS = {"point": "Point: 1,200.5", "comma": "Comma: 1.200,5"}
SYSTEMS = {"si": "Those of the SI template", "us": "Those of the US template"}
DRAWING_UNITS = {"mm": "Millimetres", "cm": "Centimetres", "m": "Metres", "in": "Inches", "ft": "Feet"}


@dataclass(frozen=True)
class ImportOptions:
    """Each is empty until it is chosen. A file that needs one is refused, with the option's name as the path."""

    units: str = ""  # of bare numbers under a heading that names none: a key of SYSTEMS
    decimal: str = ""  # a key of DECIMALS
    encoding: str = ""  # of text that is not Unicode: a key of ENCODINGS
    sheet: str = ""  # of a workbook
    drawing_unit: str = ""  # a key of DRAWING_UNITS
    layers: str = ""  # of a drawing, separated by commas
    origin: str = ""  # of a profile's drawing: the coordinates of the soffit's left end


def options_of(values: dict[str, Any]) -> ImportOptions:
    """From the checked values of a form or a serializer."""
    return ImportOptions(**{name: values.get(name, "") for name in vars(ImportOptions())})
