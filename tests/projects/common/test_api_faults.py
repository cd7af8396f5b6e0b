"""What a fault of our own looks like from outside."""

from django.urls import reverse

import losses


def test_a_fault_is_a_problem_in_the_api_and_a_page_elsewhere(signed_in, member, document, monkeypatch):
    def broken(*_, **__):
        raise RuntimeError("a private detail")

    monkeypatch.setattr(losses, "compare", broken)
    signed_in.raise_request_exception = False
    reply = signed_in.post("/api/v1/compare/", document, content_type="application/json")
    page = signed_in.get(reverse("member-compare", args=[member.pk]))
    assert (reply.status_code, page.status_code) == (500, 500)
    assert "fault" in reply.json()["problems"][0]["message"]
    assert page["Content-Type"].startswith("text/html")
    assert "private" not in reply.text + page.text
