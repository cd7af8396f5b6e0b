"""Every page of the product, found from the tables of routes, so that a new one is walked without being listed."""

from copy import deepcopy
from functools import cache
from unittest.mock import patch

from django.contrib.auth.models import User
from django.urls import reverse

from losses.examples import EXAMPLES
from losses.verification.manual import verify
from projects.members.documents import save_member
from projects.models import IssuedSheet
from tests.projects.routes.table import World
from tests.projects.routes.walk import ROUTES


@cache
def manual():
    return verify()


def every_page(client, user):
    """The route, address and HTML of each. `user` is an administrator, and is signed in to `client`."""
    world = World()
    world.owner = user
    world.example = "post-tensioned-beam"
    # A sheet is issued on a member of its own, since the other rows submit the same run.
    issued = World()
    issued.project = world.project
    issued.author = User.objects.create(username="issuer")
    issued.member = save_member(world.project, deepcopy(EXAMPLES["aci-318-double-tee"].document))
    world.fingerprint = issued.fingerprint
    IssuedSheet.objects.update(sha256="0" * 64, project_name=world.project.name, member_name=issued.member.name)
    addresses = {}
    for name, routes in ROUTES.items():
        for route in routes if isinstance(routes, list) else [routes]:
            if route.get and (name == "api:docs" or not name.startswith("api:")):
                rows = [getattr(world, row) for row in route.rows.split()]
                address = reverse(name, args=[getattr(row, "pk", row) for row in rows], query=route.query(world))
                addresses[address] = name
    with patch("projects.reference.orders.verify", manual):
        for address, name in addresses.items():
            if address.partition("?")[0].endswith("/"):  # the others are files
                response = client.get(address)
                if b"<!doctype html>" in response.getvalue()[:200].lower():
                    yield name, address, response.text
