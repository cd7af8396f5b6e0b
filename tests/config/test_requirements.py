"""The pinned requirements: in step with pyproject.toml, tied to no registry, and free of strong copyleft."""

import re
import tomllib
from importlib.metadata import metadata

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from harness.installation import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())
RUN_TIME = PROJECT["project"]["dependencies"] + PROJECT["dependency-groups"]["install"]
WANTED = {
    "requirements.txt": RUN_TIME,
    "requirements-dev.txt": RUN_TIME + PROJECT["project"]["optional-dependencies"]["dev"],
    "requirements-benchmark.txt": RUN_TIME + PROJECT["dependency-groups"]["benchmark"],
}
COPYLEFT = re.compile(r"\bA?GPL|GNU (Affero )?General Public")


def pins(name):
    lines = re.findall(r"^(\w.*?) \\$", (ROOT / name).read_text(), re.MULTILINE)
    return [Requirement(line) for line in lines]


def licences(name):
    found = metadata(name)
    classifiers = [each for each in found.get_all("Classifier", []) if each.startswith("License")]
    return found.get_all("License-Expression") or classifiers or found["License"].splitlines()[:1]


@pytest.mark.parametrize("name", WANTED)
def test_a_file_pins_what_is_asked_for_and_names_no_registry(name):
    pinned = pins(name)
    for wanted in map(Requirement, WANTED[name]):
        versions = [next(iter(pin.specifier)).version for pin in pinned if pin.name == canonicalize_name(wanted.name)]
        assert versions and all(version in wanted.specifier for version in versions), f"Run scripts/pin for {wanted}"
    assert {str(pin) for pin in pins("requirements.txt")} <= {str(pin) for pin in pinned}
    assert not re.search(r"://|index-url|trusted-host|find-links", (ROOT / name).read_text())


@pytest.mark.parametrize(
    ("name", "broken"),
    [("pypdf", "6.9.2"), ("pypdf", "7.1.1"), ("shapely", "2.0.5"), ("redis", "5.2.1"), ("pydantic", "2.10.0")],
)
def test_a_version_that_is_known_to_break_is_not_admitted(name, broken):
    (wanted,) = (each for each in map(Requirement, RUN_TIME) if each.name == name)
    assert broken not in wanted.specifier


def test_only_pyphen_names_the_gpl_and_it_offers_other_licences():
    installed = [pin.name for pin in pins("requirements.txt") if not pin.marker or pin.marker.evaluate()]
    assert [name for name in installed if any(map(COPYLEFT.search, licences(name)))] == ["pyphen"]
    assert any("MPL" in licence for licence in licences("pyphen"))
