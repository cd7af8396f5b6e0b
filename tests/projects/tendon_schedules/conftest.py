"""A short tendon schedule, and its run."""

from copy import deepcopy

import pytest

from losses.tendon_schedule import EXAMPLE
from projects.members.documents import save_member
from projects.models import MemberKind
from projects.runs.calculation import run_member


@pytest.fixture
def document():
    """Marks B5 and B6, of three spans, and B7 of two."""
    return deepcopy(EXAMPLE | {"marks": EXAMPLE["marks"][4:7]})


@pytest.fixture
def floor(project, document):
    return save_member(project, document, kind=MemberKind.TENDON_SCHEDULE)


@pytest.fixture
def run(floor, user):
    return run_member(floor, user)
