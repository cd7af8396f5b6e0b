"""Tendonbook behind a real nginx, with the configuration that docs/running.md gives."""

import json
import re
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPSConnection
from urllib.parse import urlencode

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.http import HttpResponse

from config import proxy, web_server
from harness.installation import ROOT, TENDONBOOK, WEB_READY, Installation
from harness.processes import free_port
from harness.servers import Nginx
from projects.limits import MAX_PROJECT_FILE_BYTES

MANUAL = (ROOT / "docs/running.md").read_text(encoding="utf-8")
NGINX = re.search("```nginx\n(.*?)```", MANUAL, re.DOTALL)[1]
SETTINGS = dict(re.findall(r"(\w+)=(\S+)", re.search("^TENDONBOOK_HOSTS=.* scripts/start$", MANUAL, re.MULTILINE)[0]))
HOST = SETTINGS["TENDONBOOK_HOSTS"]
CSRF = "c" * 32


class Office:
    """Visitors come from loopback addresses of their own. nginx reaches the server from 127.0.0.1."""

    def __init__(self, site, nginx, web_port):
        self.site = site
        self.nginx = nginx
        self.web_port = web_port

    def ask(self, path, visitor="127.0.0.2", way="https", body=None, headers=()):
        options = {"source_address": (visitor, 0), "timeout": 120}
        if way == "https":
            connection = HTTPSConnection("127.0.0.1", self.nginx.port, context=self.nginx.client_context(), **options)
        else:
            connection = HTTPConnection(
                "127.0.0.1", self.nginx.plain_port if way == "http" else self.web_port, **options
            )
        with closing(connection):
            connection.request("GET" if body is None else "POST", path, body, {"Host": HOST, **dict(headers)})
            reply = connection.getresponse()
            reply.text = reply.read().decode()
        return reply

    def sign_in(self, username, password, visitor, headers=()):
        form = urlencode({"username": username, "password": password, "csrfmiddlewaretoken": CSRF})
        usual = {
            "Content-Type": "application/x-www-form-urlencoded",
            "Cookie": f"csrftoken={CSRF}",
            "Origin": f"https://{HOST}",
        }
        return self.ask("/sign-in/", visitor, body=form, headers=usual | dict(headers)).status


@contextmanager
def serving(folder, prepared, settings, configuration):
    port = free_port()
    with Installation(folder, **settings) as site, Nginx(configuration.replace(":8000", f":{port}")) as nginx:
        site.web = site.copy_from(prepared).start([*TENDONBOOK, "serve", "--port", port, "--workers", 0], WEB_READY)
        yield Office(site, nginx, port)


@pytest.fixture(scope="module")
def office(tmp_path_factory, prepared_on_sqlite):
    with serving(tmp_path_factory.mktemp("office"), prepared_on_sqlite, SETTINGS, NGINX) as made:
        yield made


def test_wrong_passwords_lock_out_only_who_types_them_whatever_address_they_claim(office):
    name, password = office.site.username, office.site.password
    guesses = [office.sign_in(name, "no", "127.0.0.3", {"X-Forwarded-For": f"192.0.2.{n}"}) for n in range(35)]
    assert guesses == [200] * 5 + [429] * 30
    assert office.sign_in(name, password, "127.0.0.4") == 302


def test_plain_http_is_sent_to_https_and_https_is_answered(office):
    for way in ("http", "direct"):
        reply = office.ask("/sign-in/?next=/", way=way, headers={"X-Forwarded-Proto": "https"})
        assert (reply.status, reply.headers["Location"]) == (301, f"https://{HOST}/sign-in/?next=/")
    page = office.ask("/sign-in/", headers={"X-Forwarded-Proto": "http"})
    assert page.status == 200
    assert page.headers["Strict-Transport-Security"]
    assert office.ask("/health/", way="direct").status == 200
    assert office.site.web.output.count("Ignoring the X-Forwarded headers of 127.0.0.2") == 1


def test_nginx_passes_on_a_large_file_and_waits_for_a_long_print(office):
    headers = {"Authorization": f"Bearer {office.site.token}", "Content-Type": "application/json"}
    reply = office.ask("/api/v1/projects/", body=bytes(11 * 2**20), headers=headers)
    assert "limit of 10 MiB" in json.loads(reply.text)["problems"][0]["message"]  # our answer, and not that of nginx
    assert int(re.search(r"client_max_body_size (\d+)m;", NGINX)[1]) * 2**20 > MAX_PROJECT_FILE_BYTES
    assert int(re.search(r"proxy_read_timeout (\d+)m;", NGINX)[1]) * 60 > web_server.STOP_SECONDS


def test_a_proxy_that_passes_only_the_host_works_as_it_did_without_the_setting(tmp_path, prepared_on_sqlite):
    settings = {"TENDONBOOK_HOSTS": HOST, "TENDONBOOK_HTTPS": "1"}
    only_host = re.sub(r"proxy_set_header X-Forwarded.*", "", NGINX)
    with serving(tmp_path, prepared_on_sqlite, settings, only_host) as office:
        assert office.ask("/sign-in/").status == 200
        assert office.ask("/sign-in/", headers={"X-Forwarded-Proto": "http"}).status == 200
        assert office.sign_in(office.site.username, office.site.password, "127.0.0.2") == 302
        assert "TENDONBOOK_TRUSTED_PROXIES" in office.site.web.output


@pytest.mark.parametrize(
    ("peer", "forwarded_for", "scheme", "seen"),
    [
        ("172.18.0.1", "192.0.2.7", "https", ("192.0.2.7", True)),
        ("172.18.0.1", "192.0.2.7", "http", ("192.0.2.7", False)),
        ("172.18.0.1", "198.51.100.1, 192.0.2.7, 172.18.0.9", "https, http", ("192.0.2.7", False)),
        ("::ffff:172.18.0.1", "192.0.2.7:51234", "HTTPS", ("192.0.2.7", True)),
        ("::1", "[2001:db8::7]:51234", "https", ("2001:db8::7", True)),
        ("", "192.0.2.7", "https", ("192.0.2.7", True)),  # a Unix socket
        ("172.18.0.1", "192.0.2.7, unknown", "https", ("172.18.0.1", True)),
        ("172.18.0.1", "", "", ("172.18.0.1", True)),
        ("192.0.2.7", "172.18.0.1", "https", ("192.0.2.7", False)),
    ],
)
def test_under_any_wsgi_server_only_a_trusted_proxy_is_believed(rf, settings, peer, forwarded_for, scheme, seen):
    settings.TRUSTED_PROXIES = proxy.trusted_proxies(["172.16.0.0/12", "::1", "unix"])
    settings.SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    settings.SECURE_SSL_REDIRECT = True
    request = rf.get("/", REMOTE_ADDR=peer, headers={"X-Forwarded-For": forwarded_for, "X-Forwarded-Proto": scheme})
    proxy.read_forwarded_headers(lambda request: HttpResponse())(request)
    assert (request.META["REMOTE_ADDR"], request.is_secure()) == seen


@pytest.mark.parametrize("entry", ["*", "proxy.example.com", "10.0.0.0/33"])
def test_a_proxy_that_is_no_address_is_refused_by_name(entry):
    with pytest.raises(ImproperlyConfigured, match=f"{re.escape(entry)}.*TENDONBOOK_TRUSTED_PROXIES"):
        proxy.trusted_proxies(["127.0.0.1", entry])
