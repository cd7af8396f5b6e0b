"""docker-compose.yml and the Dockerfile, as far as they can be tried without a container engine."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

import yaml

from config import supervisor, web_server
from harness.installation import ROOT, WEB_READY, WORKER_READY, Installation
from harness.processes import free_port, wait_for
from losses.examples import EXAMPLES

COMPOSE = (ROOT / "docker-compose.yml").read_text()
DOCKERFILE = (ROOT / "Dockerfile").read_text().replace("\\\n", "")
VARIABLE = re.compile(r"\$\{(\w+)(?::([-?])(.*?))?\}")


def test_the_file_follows_the_compose_schema():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec"]
    done = subprocess.run([*command, ROOT / "docker-compose.yml"], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_no_secret_has_a_default_and_only_the_web_port_is_published_on_loopback():
    assert {sign for name, sign, _ in VARIABLE.findall(COMPOSE) if "PASSWORD" in name} == {"?"}
    services = yaml.safe_load(COMPOSE)["services"]
    published = [(name, port.split(":")[0]) for name, service in services.items() for port in service.get("ports", [])]
    assert published == [("web", "127.0.0.1")]


def test_every_service_keeps_a_bounded_log():
    services = yaml.safe_load(COMPOSE)["services"]
    for name, service in services.items():
        assert {"max-size", "max-file"} <= set(service.get("logging", {}).get("options", {})), name


def test_the_web_server_has_time_to_finish_its_requests_and_stops_before_the_workers():
    web = yaml.safe_load(COMPOSE)["services"]["web"]
    assert 60 * int(web["stop_grace_period"].removesuffix("m")) > web_server.STOP_SECONDS + supervisor.GRACE_SECONDS
    assert {"worker", "redis", "migrate"} <= set(web["depends_on"])  # Compose stops in the reverse order


def test_the_image_has_the_system_packages_that_the_scripts_install():
    wanted = re.search(r"RUNTIME_PACKAGES=\((.*)\)", (ROOT / "scripts/set-up.sh").read_text())[1]
    assert re.search("--no-install-recommends(.*?)&&", DOCKERFILE)[1].split() == wanted.split()


def build(folder):
    """Install the package by the Dockerfile's command from what .dockerignore lets in. Gives its `bin` folder."""
    source, target = folder / "source", folder / "image"
    source.mkdir()
    for name in re.findall("^!(.+)", (ROOT / ".dockerignore").read_text(), re.MULTILINE):
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    command = shlex.split(re.search(r"RUN (pip install .* \.)\n", DOCKERFILE)[1])
    subprocess.run(
        [sys.executable, "-m", *command, "--no-index", "--quiet", "--target", target], cwd=source, check=True
    )
    return target / "bin"


def on_loopback(variables, ports):
    """The services, with variables filled in, every host name turned to loopback and every port to a free one."""
    text = VARIABLE.sub(lambda found: variables[found[1]] if found[2] == "?" else found[3], COMPOSE)
    text = re.sub(r"(?<=@)(postgres|redis)\b|0\.0\.0\.0", "127.0.0.1", text)
    text = re.sub(rf"\b({'|'.join(ports)})\b", lambda found: str(ports[found[1]]), text)
    return yaml.safe_load(text)["services"]


def test_its_commands_make_a_healthy_installation_that_finishes_a_run(tmp_path, postgres):
    passwords = {"POSTGRES_PASSWORD": postgres.password, "REDIS_PASSWORD": os.urandom(16).hex()}
    programs = build(tmp_path)
    ports = {"5432": postgres.port, "6379": free_port(), "8000": free_port()}
    services = on_loopback(passwords, ports)
    services["redis"]["command"] += ["--bind", "127.0.0.1"]
    postgres.new_database(services["postgres"]["environment"]["POSTGRES_DB"])
    path = os.pathsep.join([str(programs), str(Path(sys.executable).parent), os.environ["PATH"]])

    with Installation(tmp_path, PATH=path, PYTHONPATH=str(programs.parent)) as site:
        common = site.environment

        def within(name):
            site.environment = common | {key: value or "" for key, value in services[name]["environment"].items()}
            return services[name]

        def healthy(name):
            return site.run(*within(name)["healthcheck"]["test"][1:]).returncode == 0

        assert healthy("postgres")
        assert not healthy("redis")
        redis = site.start(within("redis")["command"], "Ready to accept")
        assert not healthy("worker")  # not yet migrated
        assert site.run(*within("migrate")["command"]).returncode == 0
        site.web = site.start(within("web")["command"], WEB_READY)
        workers = [site.start(within("worker")["command"], WORKER_READY) for _ in range(2)]
        assert [name for name in ("redis", "web", "worker") if not healthy(name)] == []
        site.web.wait_for(rf"first account.*\n  http://localhost:{ports['8000']}/")

        site.prepare()
        project = site.request("POST", "/api/v1/projects/", {"name": "Bridge"})[1]
        girder = {"project": project["id"], "document": EXAMPLES["composite-girder"].document}
        member = site.request("POST", "/api/v1/members/", girder)[1]
        status, run = site.request("POST", f"/api/v1/members/{member['id']}/runs/")
        assert status == 202, run
        state = partial(site.request, "GET", f"/api/v1/runs/{run['id']}/")
        wait_for(lambda: state()[1]["status"] not in ("queued", "running"))
        assert state()[1]["status"] == "finished"

        assert [process.stop() for process in (site.web, *workers, redis)] == [0] * 4
        assert not healthy("web")
