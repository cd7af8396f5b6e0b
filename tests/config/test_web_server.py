"""Idle connections, long requests and a stop, on real sockets."""

import json
import resource
import signal
import socket
import sqlite3
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import psutil
import pytest

from harness.installation import TENDONBOOK, WEB_READY, Installation
from harness.processes import wait_for

pytestmark = pytest.mark.server

UNFINISHED = (b"", b"GET /health/ HTTP/1.1\r\nHost: loc", b"POST / HTTP/1.1\r\nContent-Length: 90\r\n\r\nhalf")
LARGE_BYTES = 20_000_000  # more than the buffers of a socket hold
# The server with its times cut short, and an application that answers /held once the file `release` is there.
QUICK_SERVER = f"""
import os, signal, socket, time
from config import web_server

def application(environ, start_response):
    if environ["PATH_INFO"] == "/held":
        print("holding", flush=True)
        while not os.path.exists("release"):
            if environ["waitress.client_disconnected"]():
                print("client left", flush=True)
                break
            time.sleep(0.05)
    body = bytes({LARGE_BYTES}) if environ["PATH_INFO"] == "/large" else b"done" + environ["wsgi.input"].read()
    start_response("200 OK", [("Content-Length", str(len(body)))])
    return [body]

web_server.IDLE_SECONDS = float(os.environ["IDLE_SECONDS"])
web_server.STOP_SECONDS = float(os.environ["STOP_SECONDS"])
listener = socket.create_server(("127.0.0.1", 0))
server = web_server.WebServer(application, listener)
server.stop_on_signals()
print(f"Tendonbook is at http://127.0.0.1:{{listener.getsockname()[1]}}/", flush=True)
server.run()
"""


@pytest.fixture
def quick_server(tmp_path):
    with Installation(tmp_path) as site:

        def start(idle_seconds=600, stop_seconds=600):
            site.environment |= {"IDLE_SECONDS": str(idle_seconds), "STOP_SECONDS": str(stop_seconds)}
            site.web = site.start([sys.executable, "-c", QUICK_SERVER], WEB_READY)
            return site

        yield start


@pytest.fixture
def connect():
    """Opens a connection to an installation, and sends it these bytes. This process may open thousands."""
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(limits[0], 4096), limits[1]))
    with ExitStack() as stack:

        def opened(port, sent=b"", source="127.0.0.1"):
            connection = stack.enter_context(socket.create_connection(("127.0.0.1", port), 30, (source, 0)))
            connection.sendall(sent)
            return connection

        yield opened
    resource.setrlimit(resource.RLIMIT_NOFILE, limits)


def port_of(site):
    return urlsplit(site.url).port


def get(path):
    return f"GET {path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n".encode()


def read_to_the_end(connection):
    with connection.makefile("rb") as file:
        return file.read()


def sockets_of(site, status):
    return [each for each in psutil.Process(site.web.pid).net_connections() if each.status == status]


@pytest.mark.parametrize("open_files", ["-Sn 1024", "-n 256"])
def test_thousands_of_idle_and_half_sent_connections_leave_the_server_answering(
    embedded_installation, connect, open_files
):
    site = embedded_installation
    limited = ["bash", "-c", f'ulimit {open_files} && exec "$@"', "-"]
    site.web = site.start([*limited, *TENDONBOOK, "serve", "--port", 0, "--workers", 0], WEB_READY)
    port = port_of(site)
    for number in range(3000):
        connect(port, UNFINISHED[number % 3])
    assert read_to_the_end(connect(port, get("/sign-in/"))).startswith(b"HTTP/1.1 200")
    assert site.request("POST", "/api/v1/projects/", {"name": "Bridge"})[0] == 201
    assert "Traceback" not in site.web.output


def test_a_crowd_of_connections_displaces_neither_a_running_request_nor_another_address(quick_server, connect):
    site = quick_server()
    port = port_of(site)
    held = connect(port, get("/held"))
    site.web.wait_for("holding")
    colleague = connect(port, get("/")[:10], source="127.0.0.2")
    crowd = [connect(port) for _ in range(1200)]
    assert crowd[0].recv(1) == b""
    colleague.sendall(get("/")[10:])
    crowd[-1].sendall(get("/"))
    (site.folder / "release").touch()
    assert [read_to_the_end(each)[-4:] for each in (held, colleague, crowd[-1])] == [b"done"] * 3


def test_a_silent_client_is_dropped_but_a_request_may_take_longer_than_that(quick_server, connect):
    site = quick_server(idle_seconds=1)
    port = port_of(site)
    held = connect(port, get("/held"))
    site.web.wait_for("holding")
    never_reads = connect(port, get("/large"))
    assert [each.recv(1) for each in [connect(port, sent) for sent in UNFINISHED]] == [b""] * 3
    wait_for(lambda: len(sockets_of(site, psutil.CONN_ESTABLISHED)) == 1)
    assert len(read_to_the_end(never_reads)) < LARGE_BYTES
    (site.folder / "release").touch()
    assert read_to_the_end(held).endswith(b"done")


def test_a_request_learns_that_its_client_has_left(quick_server, connect):
    site = quick_server()
    held = connect(port_of(site), get("/held"))
    site.web.wait_for("holding")
    held.close()
    assert site.web.wait_for("client left")


def test_a_stop_refuses_new_connections_and_keeps_the_workers_until_the_last_request_ends(embedded_installation):
    site = embedded_installation
    web = site.start_web(workers=1)
    (worker,) = wait_for(psutil.Process(web.pid).children)
    headers = {"Authorization": f"Bearer {site.token}", "Content-Type": "application/json"}
    with (
        closing(sqlite3.connect(site.data_folder / "tendonbook.sqlite3", timeout=30)) as database,
        closing(HTTPConnection("127.0.0.1", port_of(site))) as client,
    ):
        database.execute("BEGIN IMMEDIATE")  # the save waits for this lock
        client.request("POST", "/api/v1/projects/", json.dumps({"name": "Bridge"}), headers)
        wait_for(lambda: sockets_of(site, psutil.CONN_ESTABLISHED))
        web.popen.terminate()
        time.sleep(6)  # waitress by itself gives up after 5 s
        assert web.running
        assert worker.status() != psutil.STATUS_ZOMBIE
        assert not sockets_of(site, psutil.CONN_LISTEN)
        database.rollback()
        reply = client.getresponse()
        assert (reply.status, reply.headers["Connection"], json.load(reply)["name"]) == (201, "close", "Bridge")
    assert web.popen.wait(60) == 0
    assert not worker.is_running()


def test_a_stop_lets_an_upload_and_a_download_end_and_waits_for_no_idle_connection(quick_server, connect):
    site = quick_server()
    port = port_of(site)
    idle, download, upload = connect(port), connect(port, get("/large")), connect(port, UNFINISHED[2])
    site.web.popen.terminate()
    assert idle.recv(1) == b""
    upload.sendall(b"." * 86)
    with ThreadPoolExecutor() as pool:
        downloaded, uploaded = pool.map(read_to_the_end, (download, upload))
    assert len(downloaded.partition(b"\r\n\r\n")[2]) == LARGE_BYTES
    assert uploaded.endswith(b"donehalf" + b"." * 86)
    assert site.web.popen.wait(60) == 0


@pytest.mark.parametrize("second_interrupt", [False, True])
def test_a_stop_gives_up_at_its_limit_or_at_a_second_interrupt(quick_server, connect, second_interrupt):
    site = quick_server(stop_seconds=600 if second_interrupt else 1)
    held = connect(port_of(site), get("/held"))
    site.web.wait_for("holding")
    site.web.popen.send_signal(signal.SIGINT)
    if second_interrupt:
        wait_for(lambda: not sockets_of(site, psutil.CONN_LISTEN))
        site.web.popen.send_signal(signal.SIGINT)
    assert site.web.popen.wait(60) == 0
    assert read_to_the_end(held) == b""
    assert "unfinished requests: 1" in site.web.output
