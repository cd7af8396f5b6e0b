"""The short sheet, from the pages and the API."""

import io

import pytest
from django.urls import reverse
from pypdf import PdfReader

from projects.checking import reviews


def first_page(response):
    return " ".join(PdfReader(io.BytesIO(response.content)).pages[0].extract_text().split())


@pytest.mark.usefixtures("summaries_only")
def test_the_short_sheet_of_an_approved_run_is_not_the_issued_one(submitted, checker, api, signed_in):
    issued = bytes(reviews.approve(submitted, checker).sheet.pdf)
    for client, root in ((signed_in, ""), (api, "/api/v1")):
        address = f"{root}/runs/{submitted.pk}/sheet.pdf"
        response = client.get(address, {"length": "short"})
        assert "-short.pdf" in response["Content-Disposition"]
        text = first_page(response)
        assert "This is the short sheet" in text
        assert "NOT CHECKED" in text
        assert "Fingerprint" not in text
        assert client.get(address, {"length": "full"}).content == issued
        assert client.get(address, {"length": "brief"}).status_code == 400


@pytest.mark.usefixtures("summaries_only")
def test_a_document_and_an_example_have_short_sheets(api, signed_in, document):
    assert "Short sheet" in first_page(api.post("/api/v1/calculate/sheet.pdf?length=short", document))
    assert 'name="length" value="short"' in signed_in.get(reverse("example-detail", args=["unbonded-slab"])).text
    assert "Short sheet" in first_page(
        signed_in.get(reverse("example-sheet", args=["unbonded-slab"]) + "?length=short")
    )
