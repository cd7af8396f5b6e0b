"""A tendon schedule of four marks, which a request calculates at once."""

from copy import deepcopy

from django.contrib.auth.models import User

from losses.tendon_schedule import EXAMPLE
from projects.checking import reviews
from projects.members.documents import save_member
from projects.models import MemberKind
from projects.runs.calculation import run_member
from projects.teams.people import add_person

MARKS = ("B1", "B7", "D10", "D13")


def floor_document(**changes):
    marks = [row for row in EXAMPLE["marks"] if row["mark"] in MARKS]
    return deepcopy(EXAMPLE | {"name": "Level 3", "marks": marks} | changes)


def save_floor(project, user=None, **changes):
    return save_member(project, floor_document(**changes), kind=MemberKind.TENDON_SCHEDULE, user=user)


def floor_run(project, user, **changes):
    return run_member(save_floor(project, user, **changes), user)


def revised(run, document):
    """A run of the same schedule with another document."""
    return run_member(save_member(run.member.project, document, member=run.member, user=run.created_by), run.created_by)


def issue(run):
    checker = User.objects.get_or_create(username="checker")[0]
    add_person(run.member.project, "checker", "checker")
    reviews.submit(run, run.created_by)
    return reviews.approve(run, checker)
