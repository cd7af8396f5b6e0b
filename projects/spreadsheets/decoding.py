"""From the bytes of a text file to its characters."""

import codecs
import re
from dataclasses import dataclass

from charset_normalizer import from_bytes

from projects.errors import Refusal
from projects.spreadsheets.options import ENCODINGS

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")
# These bytes are the same letters in the Western, Central European and Turkish code pages.
_LETTERS = "[ÁÂÄÇÉËÍÎÓÔÖÚÜßáâäçéëíîóôöúü]{1,2}"
_PLAIN = re.compile(rf"(?<=[A-Za-z]){_LETTERS}|{_LETTERS}(?=[A-Za-z])|[°\xa0]|(?<=[mnt])[²³·]| – ")
_NOT_A_TABLE = "This is not a table of text or an .xlsx workbook. Save it as CSV or as an Excel Workbook (.xlsx)."


@dataclass(frozen=True)
class DecodedText:
    text: str
    #: The file's bytes, if it names no encoding and has been read as Western European for now.
    unmarked: bytes = b""

    def confirm(self, cell: str, place: str) -> None:
        """Refuse a cell that other code pages would spell differently."""
        if not self.unmarked or _PLAIN.sub("", cell).isascii():
            return
        likely = from_bytes(self.unmarked[:100_000], cp_isolation=list(ENCODINGS)).best()
        own = cell.encode("cp1252", "replace")
        names = dict.fromkeys(["cp1252", likely.encoding if likely else "cp1250", "cp1251"])
        readings = " or ".join(
            f'"{own.decode(name, "replace")[:60]}" ({ENCODINGS[name]}, {name})' for name in names if name in ENCODINGS
        )
        remedy = "Choose the encoding, or save the file as CSV UTF-8."
        raise Refusal(
            "encoding", f"{place}: the file does not name its encoding, so this could be {readings}. {remedy}"
        )


def decode(data: bytes | str, encoding: str = "") -> DecodedText:
    found = DecodedText(data) if isinstance(data, str) else _decode(data, encoding)
    text = found.text.replace("\ufeff", "").rstrip("\x1a\0")
    if _CONTROL.search(text):
        raise Refusal("file", _NOT_A_TABLE)
    return DecodedText(text, found.unmarked)


def _decode(data: bytes, encoding: str) -> DecodedText:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    if not marked and (start := data[:2000]).count(0) > len(start) // 8:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return DecodedText(data.decode(marked or "utf-8"))
    except UnicodeDecodeError:
        if marked:
            raise Refusal("file", f"This file is damaged or cut short. {_NOT_A_TABLE}") from None
    if not encoding:
        return DecodedText(data.decode("cp1252", "replace"), data)
    try:
        return DecodedText(data.decode(encoding))
    except UnicodeDecodeError:
        remedy = "Choose another encoding, or save the file as CSV UTF-8."
        raise Refusal("encoding", f"This file is not in the {ENCODINGS[encoding]} encoding. {remedy}") from None
