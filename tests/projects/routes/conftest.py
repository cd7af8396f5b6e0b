from functools import cache

import pytest

from tests.projects.routes.table import World


@pytest.fixture
def world(db, monkeypatch, blank_pdfs, no_sweep):
    """Sheets are blank, and the manual is run once: other tests read them."""
    monkeypatch.setattr("projects.reference.orders.verify", manual)
    return World()


@cache
def manual():
    from losses.verification.manual import verify

    return verify()
