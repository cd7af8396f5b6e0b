"""Every page, with every method, as everyone."""

import pytest

from tests.projects.routes.walk import ROUTES, faults_of


@pytest.mark.parametrize("name", [name for name in ROUTES if not name.startswith("api:")])
def test_a_route_serves_those_who_may_use_it_and_no_others(world, name):
    faults = faults_of(world, name)
    assert not faults, "\n".join(faults)
