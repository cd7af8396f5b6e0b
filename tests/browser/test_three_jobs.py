"""Three first jobs, from the project's page to the first chart, with a count of what each one asks of the engineer."""

import pytest
from playwright.sync_api import expect

from tests.browser.engineer import Engineer


@pytest.fixture
def engineer(signed_in_page, project):
    engineer = Engineer(signed_in_page)
    engineer.start(project)
    return engineer


def test_a_three_span_beam_stressed_from_both_ends(engineer, project):
    engineer.press("Post-tensioned beam")
    engineer.enter(name="Beam B3", length="18 + 22 + 18", humidity="65")
    engineer.enter("method", name="en-1992")
    engineer.enter("section", depth="1100", flange_width="2400", flange_thickness="200", web_width="600")
    engineer.enter("concrete", strength="40", strength_at_transfer="30")
    engineer.enter("ages", curing_ends="3", transfer="10", final="18250")
    engineer.enter("common", strand="Y1860S7-15.7", anchor_set="6", duct_diameter="75")
    engineer.enter("common.friction", preset="en-strand")
    engineer.enter("tendons.0", count="9", number="2", jacking_stress="0.75", jacking="both")
    engineer.enter("loads.0", line="12", age="60")
    engineer.enter("loads.1", line="20", psi2="0.3")
    document = engineer.calculate(project)
    assert (document["length"], document["supports"]) == ("58 m", ["0 m", "18 m", "40 m", "58 m"])
    assert (engineer.fields, engineer.clicks) == (25, 3)


def test_an_unbonded_slab_strip_with_an_elongation_from_site(engineer, project):
    engineer.press("Unbonded slab strip")
    engineer.enter(name="Slab strip S1", length="3 x 8", humidity="60")
    engineer.enter("method", name="aci-423")
    engineer.enter("section", width="1000", depth="200", volume_to_surface="100")
    engineer.enter("concrete", strength="35", strength_at_transfer="25")
    engineer.enter("ages", curing_ends="3", transfer="5")
    engineer.enter("common", size="12.9")
    engineer.enter("common.friction", preset="pti-monostrand")
    engineer.enter("tendons.0", number="4", jacking_stress="0.78")
    engineer.open_tendon(1)
    engineer.enter("tendons.0", datum="0.1")
    engineer.enter("tendons.0.measured_elongation", left="152")
    engineer.enter("loads.0", line="1.2")
    engineer.enter("loads.1", line="2.5")
    document = engineer.calculate(project)
    assert document["supports"] == ["0 m", "8 m", "16 m", "24 m"]
    expect(engineer.page.locator("main")).to_contain_text("152")
    assert (engineer.fields, engineer.clicks) == (19, 4)
