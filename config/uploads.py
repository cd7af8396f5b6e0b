"""Waitress keeps a large request in a temporary file. Without room for it, it would hang up without a word."""

import json
import logging
from contextlib import suppress
from typing import Any

from waitress.buffers import OverflowableBuffer
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.utilities import Error

from config.disk import FULL_MESSAGE

log = logging.getLogger("tendonbook.server")


class _NoRoom(Error):
    def __init__(self, path: str) -> None:
        super().__init__(FULL_MESSAGE)
        self.path = path

    def to_response(self, ident: str | None = None) -> tuple[str, list[tuple[str, str]], Any]:
        kind, text = "text/plain; charset=utf-8", FULL_MESSAGE
        if self.path.startswith("/api/"):
            kind, text = "application/json", json.dumps({"problems": [{"path": "", "message": FULL_MESSAGE}]})
        return "507 Insufficient Storage", [("Content-Type", kind)], text.encode()


class _Body(OverflowableBuffer):
    """Once a write fails it discards the rest, since a client reads no answer before it has sent everything."""

    lost = False

    def append(self, s: bytes) -> None:
        if self.lost:
            return
        try:
            super().append(s)
        except OSError as error:
            log.error("A request could not be kept in the temporary folder: %s", error)
            self.lost = True
            with suppress(OSError):
                self.close()
            self.buf = None


class _Request(HTTPRequestParser):
    path: str
    body: _Body | None = None

    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        if self.body_rcv is not None:
            self.body = self.body_rcv.buf = _Body(self.adj.inbuf_overflow)

    def received(self, data: bytes) -> int:
        consumed = super().received(data)
        if self.completed and self.body is not None and self.body.lost:
            self.error = _NoRoom(self.path)
        return consumed


class Channel(HTTPChannel):
    parser_class = _Request
