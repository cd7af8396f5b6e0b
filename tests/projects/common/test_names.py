"""The text of a signature."""

import re

import pytest

from projects.common.names import signature


@pytest.mark.parametrize(
    ("name", "account", "text"),
    [
        ("Ada Byron", "ada", "Ada Byron (ada)"),
        ("ada", "ada", "ada"),
        ("", "ada", "ada"),
        ("ada", "eve", "ada (eve)"),
        ("Jürgen Weiß", "jürgen2", "Jürgen Weiß (jürgen2)"),
        ("Ada Byron (imported)", "imported:0123abcd", "Ada Byron (imported)"),
        ("Ada Byron (imported)", "ada (imported)", "Ada Byron (ada, imported)"),
        ("Ada Byron (imported)", "(imported)", "Ada Byron (imported)"),
    ],
)
def test_a_signature_is_the_name_and_the_account(name, account, text):
    assert signature(name, account) == text


@pytest.mark.parametrize("name", ["Ada (ada)", "Ada （ada）", "Ada ❨ada❩", "Ada (ada)\u202e", "Ada\n(ada)\u2067"])
def test_a_name_cannot_imitate_an_account_or_turn_it_round(name):
    assert signature(name, "eve") == "Ada [ada] (eve)"


def test_a_name_cannot_pass_for_an_imported_one():
    assert signature("Ada (imported)", "eve") == "Ada [imported] (eve)"


@pytest.mark.parametrize("account", ["b\u0456ll", "b\u0131ll", "biIl", "b1ll", "bill" * 9])
def test_a_username_that_could_be_read_as_another_is_marked(account):
    assert re.fullmatch(rf"Bill \({account} #[0-9a-f]{{6}}\)", signature("Bill", account))
