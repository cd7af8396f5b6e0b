"""The visitor's address and scheme, as a proxy named in TENDONBOOK_TRUSTED_PROXIES reports them.

This is middleware, not an option of waitress, so that it takes networks and holds under any WSGI server.
"""

import logging
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address, ip_network
from typing import Any

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured, MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse

UNIX_SOCKET = "unix"
_FOR = "HTTP_X_FORWARDED_FOR"
_PROTO = "HTTP_X_FORWARDED_PROTO"
_WITH_PORT = re.compile(r"\[(.+)\](?::\d+)?|([\d.]+):\d+")  # as IIS writes an address

log = logging.getLogger("tendonbook.proxy")


@dataclass(frozen=True)
class TrustedProxies:
    networks: tuple[IPv4Network | IPv6Network, ...]
    unix_socket: bool

    def __contains__(self, text: str) -> bool:
        address = _address(text)
        return address is not None and any(address in network for network in self.networks)


def trusted_proxies(entries: Iterable[str]) -> TrustedProxies | None:
    entries = list(entries)
    if not entries:
        return None
    return TrustedProxies(tuple(_network(each) for each in entries if each != UNIX_SOCKET), UNIX_SOCKET in entries)


def _network(entry: str) -> IPv4Network | IPv6Network:
    try:
        return ip_network(entry, strict=False)
    except ValueError:
        raise ImproperlyConfigured(
            f"Cannot read {entry!r} in TENDONBOOK_TRUSTED_PROXIES. "
            "Give addresses or networks with commas between them, such as 127.0.0.1,172.16.0.0/12."
        ) from None


def _address(text: str) -> IPv4Address | IPv6Address | None:
    text = text.strip()
    if found := _WITH_PORT.fullmatch(text):
        text = found[1] or found[2]
    try:
        address = ip_address(text)
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def read_forwarded_headers(
    get_response: Callable[[HttpRequest], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    proxies: TrustedProxies | None = settings.TRUSTED_PROXIES
    if proxies is None:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponse:
        peer = request.META.get("REMOTE_ADDR", "")
        if peer in proxies or (proxies.unix_socket and _address(peer) is None):
            _believe(request.META, proxies)
        else:
            forwarded = [request.META.pop(header, None) for header in (_FOR, _PROTO)]
            if any(forwarded):
                _warn_once(peer)
        return get_response(request)

    return middleware


def _believe(meta: dict[str, Any], proxies: TrustedProxies) -> None:
    """Each proxy adds to the right of X-Forwarded-For. What stands left of the first stranger, that stranger wrote."""
    for entry in reversed(meta.get(_FOR, "").split(",")):
        address = _address(entry)
        if address is None:
            break
        meta["REMOTE_ADDR"] = str(address)
        if entry not in proxies:
            break
    if scheme := meta.get(_PROTO, "").rpartition(",")[2].strip().lower():
        meta[_PROTO] = scheme
    elif settings.SECURE_SSL_REDIRECT:
        meta[_PROTO] = "https"  # a proxy that does not say would otherwise be redirected for ever


@lru_cache(maxsize=256)
def _warn_once(peer: str) -> None:
    log.warning(
        "Ignoring the X-Forwarded headers of %s. If that is your proxy, add it to TENDONBOOK_TRUSTED_PROXIES.",
        peer or UNIX_SOCKET,
    )
