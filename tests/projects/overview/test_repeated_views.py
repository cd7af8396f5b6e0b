"""Looking at a page again does not do its sums again, and never shows an old answer."""

import re
from unittest.mock import patch

from django.urls import reverse

import losses
from losses.examples import EXAMPLES
from projects.members.documents import assemble_document


def test_an_example_is_calculated_once_for_all_its_pages(signed_in):
    routes = ("example-json", "example-detail", "example-working", "example-compare")
    addresses = [reverse(route, args=["aci-318-double-tee"]) for route in routes]
    first = [signed_in.get(address) for address in addresses]
    with patch("losses.calculate", side_effect=AssertionError), patch("losses.compare", side_effect=AssertionError):
        again = [signed_in.get(address) for address in addresses]
    assert {answer.status_code for answer in again} == {200}
    assert again[0].content == first[0].content


def test_a_project_page_validates_a_member_again_only_when_it_has_changed(signed_in, project, member):
    address = reverse("project-detail", args=[project.pk])
    signed_in.get(address)
    with patch("losses.validate", wraps=losses.validate) as validate:
        assert ">Not calculated<" in signed_in.get(address).text
    validate.assert_not_called()
    type(member).objects.filter(pk=member.pk).update(document=assemble_document(member) | {"length": "0 m"})
    assert ">Draft<" in signed_in.get(address).text


def test_the_gallery_draws_each_example_without_small_lettering(signed_in):
    drawings = re.findall(r'class="thumbnail"[^>]*>(<svg.+?</svg>)', signed_in.get(reverse("example-list")).text)
    assert len(set(drawings)) == len(EXAMPLES)
    assert not any("<text" in drawing for drawing in drawings)
