"""Marks the tests that `scripts/test --quick` leaves out, and starts them first in a whole run.

A test is marked for the fixtures that it uses, or for its folder or file. One that is slow for another reason carries
its marker itself. pyproject.toml says what each marker means.
"""

from pathlib import Path

import pytest

TESTS = Path(__file__).parent
MARKER_OF_FIXTURE = {
    "browser": "browser",
    "postgres": "server",
    "redis": "server",
    "prepared_on_sqlite": "server",
    "either_installation": "server",
}
SLOW_PATHS = (
    TESTS / "limits",
    TESTS / "losses/test_properties.py",
    TESTS / "losses/test_unusual_members.py",
    TESTS / "losses/validation/test_fuzz.py",
    TESTS / "projects/imports/test_generated_files.py",
    TESTS / "projects/routes",
)
LONGEST_FIRST = ("server", "slow", "browser")


def pytest_itemcollected(item):
    for fixture in MARKER_OF_FIXTURE.keys() & set(item.fixturenames):
        item.add_marker(MARKER_OF_FIXTURE[fixture])
    if any(item.path.is_relative_to(path) for path in SLOW_PATHS):
        item.add_marker("slow")


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """Files are handed out in this order, so that no process is left alone with a long one at the end."""
    items.sort(key=lambda item: [item.get_closest_marker(name) is None for name in LONGEST_FIRST])
