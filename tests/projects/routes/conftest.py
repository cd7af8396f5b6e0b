import pytest

from tests.projects.routes.pages import manual
from tests.projects.routes.table import World


@pytest.fixture
def world(db, monkeypatch, blank_pdfs, no_sweep):
    """Sheets are blank, and the manual is run once: other tests read them."""
    monkeypatch.setattr("projects.reference.orders.verify", manual)
    return World()
