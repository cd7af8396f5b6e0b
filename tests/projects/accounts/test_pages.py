import re

from django.test import Client
from django.urls import reverse
from django.views.defaults import server_error

from projects.accounts.tokens import authenticate_token
from projects.accounts.users import issue_setup_link, needs_first_account


def account(password, **changes):
    return {"username": "ada", "full_name": "Ada Byron", "password": password, "password_again": password} | changes


def test_the_first_account_lands_in_a_project_one_click_from_an_example(client, db, password):
    link = reverse("first-account", args=[issue_setup_link()])
    page = client.post(link, account(password), follow=True)
    assert "First project" in page.text
    assert reverse("example-copy", args=["aci-318-double-tee"]) in page.text
    assert Client().get(link).status_code == 404


def test_a_weak_password_keeps_the_link_and_what_was_typed(client, db):
    link = reverse("first-account", args=[issue_setup_link()])
    page = client.post(link, account("1234"))
    assert "password" in page.context["form"].errors
    assert 'value="Ada Byron"' in page.text
    assert client.get(link).status_code == 200


def test_a_wrong_link_creates_no_account(client, db, password):
    issue_setup_link()
    assert client.post(reverse("first-account", args=["wrong"]), account(password)).status_code == 404
    assert needs_first_account()


def test_signing_in_returns_to_the_page_that_was_asked_for_and_signing_out_ends_it(client, project, password):
    wanted = reverse("project-detail", args=[project.pk])
    assert client.post(reverse("login"), {"username": "engineer", "password": password, "next": wanted}).url == wanted
    client.post(reverse("logout"))
    assert client.get(wanted).status_code == 302


def test_a_wrong_password_is_explained(client, user):
    assert "do not match" in client.post(reverse("login"), {"username": "engineer", "password": "no"}).text


def test_the_administrator_creates_an_account_that_cannot_create_more(signed_in, password):
    signed_in.post(reverse("account-list"), account(password))
    colleague = Client()
    assert colleague.login(username="ada", password=password)
    refused = colleague.post(reverse("account-list"), account(password, username="eve"))
    assert refused.status_code == 403
    assert f'href="{reverse("account-list")}"' not in refused.text


def test_passwords_that_differ_are_refused(signed_in, password):
    page = signed_in.post(reverse("account-list"), account(password, password_again="another"))
    assert list(page.context["form"].errors) == ["password_again"]


def test_a_token_is_shown_once_and_stops_working_when_revoked(signed_in):
    page = signed_in.post(reverse("token-list"), {"name": "Script"})
    secret = re.search(r'id="secret">([^<]+)<', page.text)[1]
    assert "no-store" in page["Cache-Control"]
    assert secret not in signed_in.get(reverse("token-list")).text
    signed_in.post(reverse("token-revoke", args=[authenticate_token(secret).pk]))
    assert authenticate_token(secret) is None


def test_error_pages_say_what_to_do(signed_in, rf):
    assert "Go to your projects" in signed_in.get("/nowhere/").text
    assert "its log has the details" in server_error(rf.get("/")).text
    assert "reload the page" in Client(enforce_csrf_checks=True).post(reverse("login")).text
