"""A method reaches the forms by being registered, and by nothing else."""

import re
from pathlib import Path

from django.urls import reverse
from playwright.sync_api import expect

from losses.document.member import Given
from losses.methods.registry import METHODS
from projects.members.documents import save_member

ROOT = Path(__file__).resolve().parents[3]


def test_no_view_form_serializer_or_template_names_a_method():
    # A name that is a plain word, such as "immediate", counts only in quotes.
    names = [re.escape(name) if "-" in name else f"[\"']{name}[\"']" for name in METHODS]
    titles = [re.escape(method.title) for method in METHODS.values()]
    modules = r"losses\.methods\.(?!outcome|registry|method|options)\w+"
    naming = re.compile("|".join([*names, *titles, modules]))
    # The table of symbols is keyed by the code of the checks, and two codes have the name of their method.
    # The manual has a page with the name of the method that it describes.
    exempt = (ROOT / "reports/common/symbols.py", ROOT / "projects/manual/contents.py")
    files = [
        path
        for folder in ("config", "projects", "reports", "templates", "static")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".py", ".html", ".js", ".css") and path not in exempt
    ]
    assert len(files) > 100
    assert {str(path): found for path in files if (found := naming.findall(path.read_text(encoding="utf-8")))} == {}


def test_choosing_a_method_shows_its_options_and_its_given_values(signed_in_page, member):
    page = signed_in_page
    page.goto(reverse("member-edit", args=[member.pk]))
    page.evaluate("document.querySelectorAll('details').forEach(fold => { fold.open = true })")
    for method in METHODS.values():
        page.locator('[name="method.name"]').select_option(label=method.title)
        for key, field in method.options.model_fields.items():
            if not field.json_schema_extra.keys() & {"x-when", "x-check-codes", "x-offered"}:
                asked = f'[name^="method.{key}"]:visible, [value="add:method.{key}"]:visible'  # a table starts empty
                expect(page.locator(asked).first).to_be_visible()
        for key in Given.model_fields.keys() - {"shrinkage_before_transfer"}:
            shown = page.locator(f'[name="given.{key}"], [name="given.{key}.value"]')
            expect(shown).to_be_visible(visible=f"given.{key}" in method.uses)


def test_a_missing_method_is_asked_for_without_the_document_s_keys(signed_in, project, document):
    draft = save_member(project, document | {"method": {}})
    page = signed_in.get(reverse("member-detail", args=[draft.pk])).text
    assert "Name the method. Choose one from the list." in page
    assert "aci-423" not in page
