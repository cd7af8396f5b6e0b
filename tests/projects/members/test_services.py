"""What a member may hold and share."""

import pytest

from projects.errors import Refusal
from projects.members.documents import copy_member, save_member
from projects.members.shared import save_layout
from projects.teams.projects import create_project


def test_a_member_cannot_use_another_projects_layout(project, user):
    layout = save_layout(create_project(user, "Other"), "L", [])
    with pytest.raises(Refusal, match="layout of this member's project"):
        save_member(project, {}, layout=layout)


@pytest.mark.parametrize("value", ["a\0b", "\ud800", float("nan"), float("-inf"), 10**400])
def test_what_cannot_be_stored_is_refused_with_its_path(project, value):
    with pytest.raises(Refusal) as refusal:
        save_member(project, {"tendons": [{"area": value}]})
    assert refusal.value.problems[0]["path"] == "tendons[0].area"


def test_a_copy_of_a_member_with_the_longest_name_still_fits(project):
    assert copy_member(save_member(project, {"name": "x" * 200})).name.endswith("x (copy)")
