"""The sheet's appendix, on request."""

from hashlib import sha256

import pytest
from django.urls import reverse

from losses.examples import EXAMPLES
from projects.checking import reviews
from projects.teams.people import add_person

SLUG = "post-tensioned-beam"
APPENDIX = 'id="appendix"'


@pytest.fixture
def document():
    return EXAMPLES[SLUG].document


def test_every_route_of_a_sheet_adds_it_only_on_request(signed_in, api, run, document, blank_pdfs):
    for query in ("", "?appendix=false", "?appendix=true", "?appendix=1", "?appendix=perhaps"):
        replies = [
            signed_in.get(reverse("run-sheet", args=[run.pk]) + query),
            signed_in.get(reverse("example-sheet", args=[SLUG]) + query),
            api.get(f"/api/v1/runs/{run.pk}/sheet.pdf{query}"),
            api.post(f"/api/v1/calculate/sheet.pdf{query}", document),
        ]
        assert {reply.status_code for reply in replies} == {400 if "perhaps" in query else 200}
        # A kept sheet is not printed again, so each reply is traced to its page by the digest that it carries.
        with_it = [sha256(page.encode()).hexdigest() for page in blank_pdfs if APPENDIX in page]
        found = sum(any(digest.encode() in reply.content for digest in with_it) for reply in replies)
        assert found == (4 if query.endswith(("true", "1")) else 0)
    assert 'name="appendix"' in signed_in.get(reverse("run-detail", args=[run.pk])).text


def test_the_sheet_with_it_is_not_the_issued_one_and_is_not_signed(api, project, user, outsider, run, blank_pdfs):
    add_person(project, outsider.username, "checker")
    reviews.submit(run, user)
    fingerprint = reviews.approve(run, outsider).sheet.fingerprint
    assert "with-appendix" in api.get(f"/api/v1/runs/{run.pk}/sheet.pdf?appendix=true")["Content-Disposition"]
    assert [(APPENDIX in page, fingerprint in page) for page in blank_pdfs] == [(False, True), (True, False)]
