"""Waitress, changed so that idle connections cannot fill it and a stop lets running requests end.

By itself it stops accepting at its connection limit, never drops a client that has stopped reading, and gives running
requests 5 s when it stops.
"""

import logging
import signal
import socket
import sys
import time
from collections import defaultdict
from typing import Any
from wsgiref.types import WSGIApplication

from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import TcpWSGIServer

from config.uploads import Channel

THREADS = 48  # so that people waiting for sheets leave threads for those who save
MAX_CONNECTIONS = 1000
WINDOWS_CONNECTIONS = 480  # Windows has no poll(), and its select() takes 512 sockets
FILES_PER_CONNECTION = 4  # its socket, a large request or reply on disk, and a share of the threads' own files
REPLY_BYTES_IN_MEMORY = 2 * 2**20  # so that the charts' script and most sheets are sent while the disk is full
ACCEPTED_AT_ONCE = 16
IDLE_SECONDS = 120.0
STOP_SECONDS = 600.0  # as long as a job may take by default; docker-compose.yml allows more
# During a stop, how long a client may be silent in the midst of a request or reply, and how long between two.
STOP_STALLED_SECONDS = 10.0
STOP_IDLE_SECONDS = 0.5

log = logging.getLogger("tendonbook.server")


class WebServer(TcpWSGIServer):
    """Serves on a socket that is bound already. The options are those of waitress."""

    channel_class = Channel
    active_channels: dict[int, HTTPChannel]  # type: ignore[assignment]
    _map: dict[int, Any]

    def __init__(self, application: WSGIApplication, listener: socket.socket, **options: Any) -> None:
        self._stop_by: float | None = None
        super().__init__(
            application,
            _sock=listener,
            bind_socket=False,
            sockinfo=(listener.family, listener.type, listener.proto, listener.getsockname()),
            sockets=[listener],
            threads=THREADS,
            connection_limit=_connection_limit(),
            channel_request_lookahead=1,  # a request that waits can then ask whether its client has left
            outbuf_overflow=REPLY_BYTES_IN_MEMORY,
            **options,
        )

    def stop_on_signals(self) -> None:
        for number in (signal.SIGTERM, signal.SIGINT):  # a shell starts a background job with SIGINT ignored
            signal.signal(number, self._on_signal)

    def _on_signal(self, number: int, frame: object) -> None:
        if self._stop_by is None:
            self._stop_by = time.monotonic() + STOP_SECONDS
        elif number == signal.SIGINT:
            self._stop_by = time.monotonic()
        self.pull_trigger()

    def run(self) -> None:
        """Serve until a signal comes, and then until the running requests have ended."""
        while self._stop_by is None:
            self._poll(1.0)
            self._drop_idle_connections()
        self._stop_listening()
        if running := self._running_requests():
            log.info("Stopping when the running requests (%d) have ended. Ctrl+C stops at once.", running)
        while (self.active_channels or self._running_requests()) and time.monotonic() < self._stop_by:
            self._poll(0.1)
            self._close_finished_connections()
        if running := self._running_requests():
            log.warning("Stopped with unfinished requests: %d", running)

    def handle_accept(self) -> None:
        """Several at once, since each turn of the loop visits every connection."""
        for _ in range(ACCEPTED_AT_ONCE):
            if not self._accept_one():
                break

    def maintenance(self, now: float) -> None:
        """`_drop_idle_connections` does this."""

    def _accept_one(self) -> bool:
        before = len(self.active_channels)
        if before < self.adj.connection_limit:
            super().handle_accept()
        return len(self.active_channels) > before

    def _poll(self, seconds: float) -> None:
        wasyncore.loop(seconds, use_poll=True, map=self._map, count=1)  # select() fails on a file numbered over 1023

    def _waiting_for_their_clients(self) -> list[HTTPChannel]:
        """The time for which the application works on a request, however long, does not count as idle."""
        waiting = []
        now = time.time()
        for channel in self.active_channels.values():
            if channel.requests and not channel.total_outbufs_len:
                channel.last_activity = now
            else:
                waiting.append(channel)
        return waiting

    def _drop_idle_connections(self) -> None:
        """Those that have been silent too long. Then, to keep half the room free, those of the address with most."""
        by_address = defaultdict(list)
        silent_since = time.time() - IDLE_SECONDS
        for channel in self._waiting_for_their_clients():
            if channel.last_activity < silent_since:
                channel.handle_close()
            else:
                by_address[channel.addr[0]].append(channel)
        for _ in range(sum(map(len, by_address.values())) - self.adj.connection_limit // 2):
            crowd = max(by_address.values(), key=len)
            longest_idle = min(crowd, key=lambda channel: channel.last_activity)
            crowd.remove(longest_idle)
            longest_idle.handle_close()

    def _stop_listening(self) -> None:
        while self._accept_one():  # the system has let these in already
            pass
        wasyncore.dispatcher.close(self)  # our own `close` would also end the threads' way to wake the loop

    def _close_finished_connections(self) -> None:
        for channel in self.active_channels.values():
            for request in list(channel.requests):
                # So that the reply tells the client to send no more.
                request.headers["CONNECTION"] = "close"  # type: ignore[index]
        for channel in self._waiting_for_their_clients():
            under_way = channel.request is not None or channel.total_outbufs_len
            if time.time() - channel.last_activity > (STOP_STALLED_SECONDS if under_way else STOP_IDLE_SECONDS):
                channel.handle_close()

    def _running_requests(self) -> int:
        """Including those whose clients have left, which may be in the midst of saving."""
        with self.task_dispatcher.lock:
            return self.task_dispatcher.active_count + len(self.task_dispatcher.queue)


def _connection_limit() -> int:
    """Raise this process's limit on open files as far as is needed and allowed, and return what fits within it."""
    if sys.platform == "win32":
        return WINDOWS_CONNECTIONS
    import resource

    wanted = MAX_CONNECTIONS * FILES_PER_CONNECTION
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    allowed = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
    if soft != resource.RLIM_INFINITY and soft < allowed:
        resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, hard))
    return allowed // FILES_PER_CONNECTION
