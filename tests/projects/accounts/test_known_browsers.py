"""Other people's guesses do not lock someone out of a browser in which they have signed in before."""

import pytest
from django.test import Client
from django.urls import reverse

from projects.accounts import throttle
from projects.accounts.passwords import issue_password_link


def sign_in(browser, password, username="engineer", address="127.0.0.1"):
    return browser.post(reverse("login"), {"username": username, "password": password}, REMOTE_ADDR=address).status_code


def used_by(username, password):
    browser = Client()
    assert sign_in(browser, password, username) == 302
    browser.post(reverse("logout"))
    return browser


@pytest.mark.parametrize("addresses", [["127.0.0.1"] * 5, [f"192.0.2.{n}" for n in range(30)]])
def test_guesses_lock_out_every_browser_but_the_holders_own(user, outsider, password, addresses):
    own, colleagues, forged = used_by("engineer", password), used_by("outsider", password), Client()
    forged.cookies[throttle.BROWSER_COOKIE] = "engineer"
    for address in addresses:
        sign_in(Client(), "no", address=address)
    assert [sign_in(browser, password) for browser in (own, colleagues, forged, Client())] == [302, 429, 429, 429]


def test_guesses_in_a_known_browser_are_limited_too_until_a_reset(user, password):
    own = used_by("engineer", password)
    assert [sign_in(own, "no") for _ in range(6)] == [200] * 5 + [429]
    assert [sign_in(own, "no", address=f"192.0.2.{n}") for n in range(26)] == [200] * 25 + [429]
    user.refresh_from_db()
    new = {"password": "wobble-and-curve", "password_again": "wobble-and-curve"}
    Client().post(reverse("password-reset", args=[issue_password_link(user)]), new)
    assert sign_in(own, new["password"]) == 302
