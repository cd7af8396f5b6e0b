"""The link to the first account, and the names of accounts."""

import pytest

from projects.accounts.users import create_account, create_first_account, issue_setup_link, setup_link_is_valid
from projects.errors import Refusal


def test_only_the_newest_setup_link_works_and_only_once(db, password):
    old, new = issue_setup_link(), issue_setup_link()
    with pytest.raises(Refusal, match="used or replaced"):
        create_first_account(old, "first", password)
    assert create_first_account(new, "first", password).is_staff
    with pytest.raises(Refusal, match="used or replaced"):
        create_first_account(new, "second", password)


def test_a_weak_password_does_not_spend_the_link(db):
    secret = issue_setup_link()
    with pytest.raises(Refusal, match="too short"):
        create_first_account(secret, "first", "abc")
    assert setup_link_is_valid(secret)


def test_usernames_cannot_differ_only_in_case(user, password):
    with pytest.raises(Refusal, match="taken"):
        create_account("Engineer", password)
