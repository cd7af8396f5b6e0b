"""Real Redis, PostgreSQL and nginx, each on a free loopback port and in a temporary folder."""

import os
import re
import secrets
import shutil
import signal
import ssl
import subprocess
import tempfile
from abc import ABC, abstractmethod
from pathlib import Path
from typing import Any, Self
from urllib.parse import urlsplit

import psycopg

from harness.processes import Process, free_port


def find_program(name: str) -> Path:
    """Debian keeps PostgreSQL's programs off the PATH, in a folder for each version, and nginx off a user's PATH."""
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), reverse=True)
    if found := next(iter(debian), None) or shutil.which(name) or shutil.which(name, path="/usr/sbin"):
        return Path(found)
    raise FileNotFoundError(f"{name} is missing; scripts/test installs it.")


def make_certificate(folder: Path, made_out_to: str) -> Path:
    """Write a self-signed `certificate.pem` and its `key.pem`. The subject is such as `IP:127.0.0.1` or `DNS:name`."""
    key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-keyout", "key.pem"]
    subject = ["-subj", "/CN=Tendonbook tests", "-addext", f"subjectAltName={made_out_to}"]
    command = [str(find_program("openssl")), "req", "-x509", *key, *subject, "-out", "certificate.pem"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return folder / "certificate.pem"


class Server(Process, ABC):
    """A server that runs inside its `with`. After `kill` or `stop`, `start` brings it back on the same port."""

    port: int

    def __init__(self, ready: str, **options: Any) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="tendonbook-server-"))
        self.password = secrets.token_hex(16)
        super().__init__([], self.folder / "log", ready, cwd=self.folder, **options)

    @abstractmethod
    def arguments(self) -> list[object]:
        """Return the command that serves on `self.port`."""

    def __enter__(self) -> Self:
        while True:
            self.port = free_port()
            self.command = [str(word) for word in self.arguments()]
            try:
                return self.start()
            except ChildProcessError:
                if "already in use" not in self.output:  # another test may take the port first
                    raise

    def __exit__(self, *error: object) -> None:
        if self.running:
            self.stop(signal.SIGINT)
        shutil.rmtree(self.folder)


class Redis(Server):
    """A Redis that saves nothing, so that it restarts empty."""

    def __init__(self) -> None:
        super().__init__("Ready to accept connections")

    def arguments(self) -> list[object]:
        address = ["--bind", "127.0.0.1", "--port", self.port]
        return [find_program("redis-server"), *address, "--save", "", "--requirepass", self.password]

    @property
    def url(self) -> str:
        return f"redis://:{self.password}@127.0.0.1:{self.port}/0"


class RedisOverTLS(Redis):
    def __init__(self, made_out_to: str) -> None:
        super().__init__()
        self.certificate = make_certificate(self.folder, made_out_to)

    def arguments(self) -> list[object]:
        files = ["--tls-cert-file", self.certificate, "--tls-key-file", "key.pem"]
        return [*super().arguments(), "--port", 0, "--tls-port", self.port, "--tls-auth-clients", "no", *files]

    @property
    def url(self) -> str:
        return super().url.replace("redis://", "rediss://")


class Nginx(Server):
    """Serves a site's configuration, with `port` in place of 443, `plain_port` of 80, and a certificate of its own."""

    plain_port: int

    def __init__(self, site: str) -> None:
        super().__init__("start worker process")
        self.folder.chmod(0o711)  # when root starts it, its worker runs as nobody
        self.site = site
        self.certificate = make_certificate(self.folder, "IP:127.0.0.1")

    def arguments(self) -> list[object]:
        self.plain_port = free_port()
        ports = {"80": self.plain_port, "443": self.port}
        site = re.sub(r"listen (\d+)", lambda found: f"listen 127.0.0.1:{ports[found[1]]}", self.site)
        site = re.sub(r"ssl_certificate .*;", "ssl_certificate certificate.pem;", site)
        site = re.sub(r"ssl_certificate_key .*;", "ssl_certificate_key key.pem;", site)
        spools = "".join(f"{kind}_temp_path {kind}; " for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        main = "daemon off; pid pid; error_log stderr notice; events {}"
        (self.folder / "nginx.conf").write_text(f"{main}\nhttp {{ access_log off; {spools}\n{site}}}\n")
        return [find_program("nginx"), "-e", "stderr", "-p", self.folder, "-c", "nginx.conf"]

    def client_context(self) -> ssl.SSLContext:
        return ssl.create_default_context(cafile=self.certificate)


class Postgres(Server):
    def __init__(self) -> None:
        user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
        super().__init__("ready to accept connections", env=os.environ | {"LC_ALL": "C"}, user=user)
        password_file = self.folder / "password"
        password_file.write_text(self.password)
        if user:
            shutil.chown(self.folder, user)
            shutil.chown(password_file, user)
        options = ["--username=tendonbook", "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8", "--no-sync"]
        initdb = [str(find_program("initdb")), *options, "data"]
        subprocess.run(initdb, check=True, stdout=subprocess.DEVNULL, **self.options)

    def arguments(self) -> list[object]:
        return [find_program("postgres"), "-D", "data", "-F", "-h", "127.0.0.1", "-p", self.port, "-k", ""]

    def url(self, name: str = "postgres") -> str:
        return f"postgresql://tendonbook:{self.password}@127.0.0.1:{self.port}/{name}"

    def new_database(self, name: str | None = None, copy_of: str | None = None) -> str:
        """Make a database, and return its URL. It is empty, unless `copy_of` is the URL of another on this server."""
        name = name or f"test_{secrets.token_hex(6)}"
        template = urlsplit(copy_of).path.removeprefix("/") if copy_of else "template1"
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        return self.url(name)
