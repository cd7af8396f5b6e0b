"""Tokens that expire, and the administrator's view of everyone's."""

from datetime import timedelta

from django.urls import reverse
from django.utils import timezone
from rest_framework.test import APIClient

from projects.accounts.tokens import create_token
from projects.models import ApiToken
from projects.teams.projects import create_project

TOKENS = "/api/v1/tokens/"


def in_days(days):
    return (timezone.now() + timedelta(days=days)).isoformat()


def client_with(reply):
    return APIClient(headers={"Authorization": f"Bearer {reply.json()['token']}"})


def test_an_expired_token_gets_a_401_that_says_so(api, signed_in):
    brief = client_with(api.post(TOKENS, {"name": "Brief", "expires_at": in_days(1)}))
    assert brief.get(TOKENS).status_code == 200
    ApiToken.objects.filter(name="Brief").update(expires_at="2020-03-04T05:06Z")
    refused = brief.get(TOKENS)
    assert refused.status_code == 401
    assert "expired on 4 Mar 2020, 05:06 UTC" in refused.json()["problems"][0]["message"]
    assert "Expired" in signed_in.get(reverse("token-list")).text


def test_a_token_lasts_for_ever_unless_it_is_given_an_end(api, signed_in):
    assert api.post(TOKENS, {"name": "API"}).json()["expires_at"] is None
    signed_in.post(reverse("token-list"), {"name": "Page"})
    signed_in.post(reverse("token-list"), {"name": "Month", "days": "30"})
    assert ApiToken.objects.get(name="Page").expires_at is None
    month = ApiToken.objects.get(name="Month")
    assert abs(month.expires_at - month.created_at - timedelta(days=30)) < timedelta(minutes=1)


def test_an_end_that_is_past_or_no_time_is_refused(api):
    for end in (in_days(-1), "soon", "9999-12-31T23:59:59-12:00", "9999-12-31T23:59:59Z"):
        assert api.post(TOKENS, {"name": "T", "expires_at": end}).json()["problems"][0]["path"] == "expires_at"


def test_a_token_that_expires_cannot_make_one_that_outlives_it(api):
    week = client_with(api.post(TOKENS, {"name": "Week", "expires_at": in_days(7)}))
    bodies = [{}, {"expires_at": in_days(8)}, {"expires_at": in_days(6)}]
    assert [week.post(TOKENS, {"name": "T"} | body).status_code for body in bodies] == [400, 400, 201]


def test_the_administrator_sees_and_revokes_a_colleagues_token_by_the_api(api, outsider, outsider_api):
    (token,) = api.get("/api/v1/accounts/tokens/", {"account": outsider.pk}).json()["results"]
    assert (token["username"], token["name"]) == ("outsider", "tests")
    assert api.delete(f"/api/v1/accounts/tokens/{token['id']}/").status_code == 204
    assert outsider_api.get(TOKENS).status_code == 401
    latest = api.get(f"/api/v1/accounts/{outsider.pk}/events/").json()["results"][0]
    assert latest["text"] == "An API token was revoked by engineer."


def test_the_administrator_revokes_on_the_page_without_learning_of_the_project(signed_in, outsider):
    token, _ = create_token(outsider, "Script", create_project(outsider, "Secret tender"))
    revoke = reverse("account-token-revoke", args=[token.pk])
    for page in (reverse("account-list"), reverse("account-detail", args=[outsider.pk])):
        assert revoke in signed_in.get(page).text
        assert "Secret tender" not in signed_in.get(page).text
    signed_in.post(revoke)
    token.refresh_from_db()
    assert token.revoked_at
