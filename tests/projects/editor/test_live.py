"""The figures beside a member's form, and the handles on its elevation, as the server makes them."""

import html
import json
import re
from copy import deepcopy

import pytest
from django.urls import reverse

import losses
from harness.large_members import beam, tendon
from losses.examples import EXAMPLES
from projects.editor import live
from projects.errors import StillWorking
from projects.jobs import orders, sizes
from projects.jobs.waiting import Waiter
from projects.members.documents import save_member
from projects.models import AuditEntry, Job, PlacedOrder, Run
from projects.runs.calculation import run_member
from projects.teams.projects import create_project
from reports.charts.live import live_force_chart, live_stress_chart, trace_of
from tests.projects.editor.submitting import values_of

#: 1000 mm² at 1250 MPa, less a lump sum, on a straight line with no friction.
PLAIN = {
    "name": "Plain",
    "units": "si",
    "method": {"name": "lump-sum", "total": "200 MPa"},
    "length": "10 m",
    "section": {"shape": "rectangle", "width": "400 mm", "depth": "800 mm"},
    "concrete": {"strength": "40 MPa", "strength_at_transfer": "30 MPa", "unit_weight": "25 kN/m3"},
    "tendons": [
        {
            "name": "Main",
            "system": "bonded",
            "steel": {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195000 MPa"},
            "area": "1000 mm2",
            "jacking_stress": "1250 MPa",
            "profile": [{"x": "0 m", "y": "300 mm"}, {"x": "4 m", "e": "10 cm"}, {"x": "10 m", "d": "500 mm"}],
            "friction": {"mu": 0, "wobble": "0 /m"},
            "anchor_set": "0 mm",
        }
    ],
}


@pytest.fixture
def panel(signed_in, project):
    """Opens a member's form, changes some of its inputs, and gives the panel beside it."""

    def ask(member, changes=None, figures="quick"):
        typed = values_of(signed_in.get(reverse("member-edit", args=[member.pk])))
        assert set(changes or {}) <= set(typed)
        typed |= (changes or {}) | {"_figures": figures}
        reply = signed_in.post(reverse("member-preview", args=[project.pk]), typed)
        return html.unescape(reply.text).replace("\u00a0", " ")

    return ask


@pytest.fixture
def plain(project):
    return save_member(project, deepcopy(PLAIN))


def figure(text, name):
    return re.search(rf'id="live-{name}">(.*?)</dd><dd[^>]*>(.*?)</dd>', text).groups()


def handles(text):
    return json.loads(re.search(r'data-handles="(\[.*?\])">', text)[1])


def test_the_figures_are_those_of_the_typed_member_beside_those_of_the_saved_one(panel, plain):
    text = panel(plain, {"method.total": "250"})
    assert figure(text, "final-force") == ("1000 kN", "as saved 1050 kN")
    assert figure(text, "elongation")[0] == "64.10 mm"  # 1250 MPa * 10 m / 195 GPa
    assert "Final, as saved" in text


def test_typing_stores_nothing(panel, plain):
    entries = AuditEntry.objects.count()
    assert "live-verdict" in panel(plain, {"method.total": "250"})
    plain.refresh_from_db()
    assert (plain.version, plain.document, AuditEntry.objects.count()) == (1, PLAIN, entries)
    assert not Run.objects.exists() and not PlacedOrder.objects.exists()


def test_a_failure_leads_the_panel(panel, plain):
    text = panel(plain, {"tendons.0.profile.1.e": "350"})  # 3.9 - 10.3 + 1.2 MPa at the top, at transfer
    assert "<strong>Fail</strong>" in text
    assert re.search(r'live-check fails"><span[^>]*>Concrete tension at transfer', text)


@pytest.mark.parametrize("method", [method["name"] for method in losses.method_list()])
def test_every_method_has_figures_or_names_what_it_needs(panel, project, method):
    document = deepcopy(EXAMPLES["harped-girder"].document) | {"method": {"name": method}}
    text = panel(save_member(project, document))
    assert ("live-verdict" in text) == (not losses.validate(document)) != ("live-waiting" in text)


def test_a_faulty_member_has_no_figures_but_a_link_to_the_field(panel, plain):
    text = panel(plain, {"section.depth": "deep", "length": ""})
    assert "live-verdict" not in text
    assert '<p class="fault"><a href="#f-section.depth">' in text
    assert 'once you have given: <a href="#f-length">Length</a>' in text


def test_a_draft_is_compared_with_its_last_run(panel, plain, user):
    run_member(plain, user)
    save_member(plain.project, PLAIN | {"length": ""}, member=plain)
    text = panel(plain, {"length": "10", "method.total": "300"})
    assert figure(text, "final-force") == ("950.0 kN", "last run 1050 kN")


def test_a_member_of_another_project_lends_no_figures(panel, plain, outsider):
    other = save_member(create_project(outsider, "Theirs"), deepcopy(PLAIN))
    assert "as saved" not in panel(plain, {"_row": str(other.pk), "method.total": "250"})


def test_a_sampled_member_has_its_figures_at_once_and_says_what_is_left_out(panel, project):
    text = panel(save_member(project, deepcopy(EXAMPLES["composite-girder"].document)))
    assert "live-camber-at-erection" in text and "probability bands come with" in text


def test_a_slower_member_is_left_to_a_worker(panel, project, monkeypatch):
    member = save_member(project, beam(tendons=[tendon()] * 40))
    assert 'data-pending="soon"' in panel(member)
    assert "live-verdict" in panel(member, figures="wait")
    assert PlacedOrder.objects.count() == 1 and not Run.objects.exists()
    monkeypatch.setattr(sizes, "LONG_CALCULATION_SECONDS", 0)
    assert "Update the figures" in panel(member)


def test_an_order_that_the_typing_has_passed_leaves_the_queue(user, monkeypatch):
    def left(waiter, order):
        orders.place(order, user)
        raise StillWorking(order.title, 0.0, "")

    monkeypatch.setattr(Waiter, "get", left)
    with pytest.raises(StillWorking):
        live.figures_from_a_worker(Waiter(user), PLAIN, None, 500)
    assert not Job.objects.exists() and not PlacedOrder.objects.exists()


def test_the_faint_line_takes_the_units_and_the_length_of_the_typed_member():
    saved = trace_of(losses.calculate(PLAIN).to_dict(), "as saved")
    shorter = deepcopy(PLAIN) | {"units": "us", "length": "30 ft"}
    shorter["tendons"][0]["profile"][-1]["x"] = "30 ft"
    result = losses.calculate(shorter).to_dict()
    faint = live_force_chart(result, saved).series[0]
    assert max(faint.x) == pytest.approx(30)
    assert [y for y in faint.y if y is not None][-1] == pytest.approx(1050 / 4.4482216)
    assert all(len(panel.series) == 3 for panel in live_stress_chart(result, saved).panels)


def test_a_handle_writes_to_the_input_that_gives_its_height(panel, plain):
    found = handles(panel(plain))
    upright = [(h["upright"]["input"], h["upright"]["value"], h["upright"]["pace"] < 0) for h in found]
    assert upright == [
        ("tendons.0.profile.0.y", 300, True),
        ("tendons.0.profile.1.e", 100, False),
        ("tendons.0.profile.2.d", 500, False),
    ]
    assert len({round(handle["top"], 6) for handle in found}) == 1  # all three are 300 mm above the soffit
    assert (found[1]["upright"]["least"], found[1]["upright"]["greatest"]) == pytest.approx((-400, 400), abs=1)
    assert ["along" in handle for handle in found] == [False, True, False]


def test_the_points_of_a_drape_write_to_its_heights(panel, project):
    document = deepcopy(PLAIN) | {"length": "30 m", "supports": ["0 m", "10 m", "20 m", "30 m"]}
    del document["tendons"][0]["profile"]
    document["tendons"][0]["drape"] = {"ends": "400 mm", "low": ["100 mm", "150 mm", "120 mm"], "high": "700 mm"}
    found = [handle["upright"] for handle in handles(panel(save_member(project, document)))]
    names = ["ends.0", "low.0", "high.0", "low.1", "high.0", "low.2", "ends.0"]
    assert [each["input"] for each in found] == [f"tendons.0.drape.{name}" for name in names]
    assert [each["value"] for each in found] == [400, 100, 700, 150, 700, 120, 400]


def test_a_tendon_that_cannot_be_drawn_does_not_pass_its_inputs_to_the_next(panel, project):
    document = deepcopy(PLAIN)
    document["tendons"].append(deepcopy(document["tendons"][0]) | {"name": "Second"})
    found = handles(panel(save_member(project, document), {"tendons.0.profile.1.x": "far"}))
    assert [handle["upright"]["input"].split(".profile")[0] for handle in found] == ["tendons.1"] * 3


def test_harped_strands_write_to_their_row(panel, project):
    found = handles(panel(save_member(project, deepcopy(EXAMPLES["aashto-bulb-tee"].document))))
    harped = [handle["upright"]["input"].rpartition(".")[2] for handle in found[-4:]]
    assert harped == ["end_y", "y", "y", "end_y"]


def test_no_point_moves_while_the_inputs_are_still_in_the_other_units(panel, plain):
    assert handles(panel(plain))
    assert handles(panel(plain, {"units": "us"})) == []


def test_a_parabola_that_is_given_by_its_sag_is_moved_by_its_middle(panel, project):
    document = deepcopy(PLAIN)
    ends = [{"x": "0 m", "y": "400 mm"}, {"x": "10 m", "y": "400 mm", "curve": "parabola", "sag": "250 mm"}]
    document["tendons"][0]["profile"] = ends
    _, middle, _ = handles(panel(save_member(project, document)))
    assert (middle["label"], middle["upright"]["input"]) == ("Main, point at x = 5 m", "tendons.0.profile.1.sag")
    assert middle["upright"]["value"] == 250 and middle["upright"]["pace"] > 0
    assert middle["upright"]["greatest"] == pytest.approx(400, abs=1)
