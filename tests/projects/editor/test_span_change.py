"""Tendons, and all else that has an x, when the spans change."""

from copy import deepcopy

import pytest
from django.urls import reverse

import losses
from losses.examples import EXAMPLES
from projects.members.documents import assemble_document, save_member
from projects.members.shared import save_layout
from tests.projects.editor.structures import BEAM, DUCT
from tests.projects.editor.submitting import press, shown_in, values_of

OFFER = 'value="spans:move"'
POINTS = [{"x": f"{x} m", "y": f"{y} mm"} for x, y in ((0, 500), (12, 200), (30, 800), (48, 250), (60, 450))]
TWO_SPANS = BEAM | {"length": "60 m", "supports": ["0 m", "30 m", "60 m"], "tendons": [DUCT | {"profile": POINTS}]}


def draped(supports=(0, 30, 60), **heights):
    drape = {"ends": "500 mm", "low": "200 mm", "high": "800 mm"} | heights
    spans = {"length": f"{supports[-1]} m", "supports": [f"{x} m" for x in supports]}
    return BEAM | spans | {"tendons": [DUCT | {"drape": {key: value for key, value in drape.items() if value}}]}


@pytest.fixture
def edit(signed_in, project):
    """Opens a document, presses buttons with changes, and gives the last page and what is then stored."""

    def after(document, *steps, **shared):
        member = save_member(project, deepcopy(document), **shared)
        page = signed_in.get(reverse("member-edit", args=[member.pk]))
        for action, changes in steps:
            page = press(signed_in, page, action, changes)
        member.refresh_from_db()
        return page, assemble_document(member)

    return after


def places(document):
    return [float(point["x"].split()[0]) for point in document["tendons"][0]["profile"]]


@pytest.mark.parametrize("kind", ["beam", "slab"])
def test_a_new_tendon_is_a_drape_whose_heights_follow_the_section_until_they_are_typed(signed_in, project, kind):
    def heights(page):
        return [values_of(page)[f"tendons.0.drape.{key}.0"] for key in ("ends", "low", "high")]

    page = press(signed_in, signed_in.get(reverse("member-new", args=[project.pk])), f"outline:{kind}")
    assert "tendons.0.drape.low.0" in shown_in(page) and heights(page) == ["", "", ""]
    assert "Give the points" not in press(signed_in, page, "calculate").text
    section = {"section.shape": "rectangle", "section.width": "500", "section.depth": "1000"}
    page = press(signed_in, page, "refresh", section | {"length": "30 + 30"})
    assert heights(page) == ["500", "150", "850"]  # the centroid, and 0.15 of the depth from each face
    page = press(signed_in, page, "refresh", {"section.depth": "2000", "tendons.0.drape.low.0": "180"})
    assert heights(page) == ["1000", "180", "1700"]
    page = signed_in.get(press(signed_in, page, "save").url)
    assert heights(press(signed_in, page, "refresh", {"section.depth": "2400"})) == ["1000", "180", "1700"]


@pytest.mark.parametrize("system", ["pretensioned", "external"])
def test_starting_heights_give_way_to_a_system_that_has_points(signed_in, project, system):
    page = signed_in.get(reverse("member-new", args=[project.pk]))
    typed = {"length": "9", "section.width": "300", "section.depth": "600", "tendons.0.system": "bonded"}
    page = press(signed_in, press(signed_in, page, "refresh", typed), "refresh", {"tendons.0.system": system})
    assert "tendons.0.profile.1.y" in shown_in(page) and "tendons.0.drape.low.0" not in shown_in(page)
    press(signed_in, page, "save", {"tendons.0.profile.0.y": "200", "tendons.0.system": "bonded"})
    assert "drape" not in project.members.get().document["tendons"][0]


def test_a_drape_follows_the_spans_with_no_question(edit):
    page, document = edit(draped(low=["200 mm", "250 mm"]), ("calculate", {"length": "32 + 32"}))
    assert "/runs/" in page.url
    assert losses.preview(document)["geometry"]["tendons"][0]["x"][-1] == 64


@pytest.mark.parametrize(
    ("supports", "low", "high", "spans", "new_low", "new_high"),
    [
        ((0, 30, 60), [200, 250], [800], "3 x 30", [200, 250, 250], [800]),
        ((0, 18, 40, 58), [200, 250, 300], [800, 850], "18 + 22 + 22 + 18", [200, 250, 250, 300], [800, 850, 850]),
        ((0, 18, 40, 58), [200, 250, 300], [800, 850], "20 + 20", [200, 300], [800]),
        ((0, 30, 60), [200, 250], [800], "30 + 15 + 15", [200, 250, 250], [800]),
        ((0, 30), [200], [], "30 + 30", [200], [850]),
    ],
)
def test_heights_by_span_follow_another_number_of_spans_and_are_shown_before_they_are_saved(
    edit, supports, low, high, spans, new_low, new_high
):
    def stored(heights):
        texts = [f"{height} mm" for height in heights]
        return texts[0] if len(texts) == 1 else texts

    before = draped(supports, low=stored(low), high=stored(high))
    page, document = edit(before, ("calculate", {"length": spans}))
    assert document == before and "check these heights" in page.text and 'id="problems"' not in page.text
    page, document = edit(before, ("calculate", {"length": spans}), ("calculate", {}))
    assert "/runs/" in page.url
    assert document["tendons"][0]["drape"] == {"ends": "500 mm", "low": stored(new_low), "high": stored(new_high)}


def test_heights_by_span_follow_the_removal_of_supports(edit):
    before = draped((0, 18, 40, 58), low=["200 mm", "250 mm", "300 mm"], high=["800 mm", "850 mm"])
    page, _ = edit(before, ("remove:supports.1", {}))
    assert "were 800 mm, 850 mm, and are now 850 mm" in page.text
    _, document = edit(before, ("remove:supports.1", {}), ("remove:supports.1", {}), ("save", {}))
    assert document["supports"] == ["0 m", "58 m"] and losses.validate(document) == []


@pytest.mark.parametrize(
    ("changes", "moved"),
    [
        ({"length": "32 + 32"}, [0, 12.8, 32, 51.2, 64]),
        ({"length": "20 + 25"}, [0, 8, 20, 35, 45]),
        ({"length": "12 + 48"}, [0, 4.8, 12, 40.8, 60]),
        ({"supports.1": "25"}, [0, 10, 25, 46, 60]),
        ({"length": "64", "supports.2": "64"}, [0, 12, 30, 50.4, 64]),
        ({"length": "64"}, [0, 12, 30, 48, 64]),
        ({"length": "32 + 32", "tendons.0.profile.4.x": "64"}, [0, 12.8, 32, 51.2, 64]),
    ],
)
def test_points_are_not_saved_until_they_are_moved_span_by_span_or_left(edit, changes, moved):
    for action in ("save", "calculate", "overwrite:9"):
        page, document = edit(TWO_SPANS, (action, changes), (action, {}))
        assert OFFER in page.text and document == TWO_SPANS
    _, document = edit(TWO_SPANS, ("spans:move", changes), ("save", {}))
    assert places(document) == moved and losses.validate(document) == []
    _, document = edit(TWO_SPANS, ("spans:keep", changes), ("save", {}))
    assert document != TWO_SPANS and places(document)[:4] == [0, 12, 30, 48]


@pytest.mark.parametrize(
    "steps",
    [
        [("refresh", {"length": "32 + 32"}), ("refresh", {"length": "30 + 30"})],
        [("refresh", {"length": "6000 cm"})],
        [("profile:tendons.0.profile:drape", {"length": "32 + 32"})],
        [("refresh", {"length": "32 + 32", "tendons.0.profile.2.x": "32", "tendons.0.profile.4.x": "64"})],
    ],
)
def test_nothing_is_asked_about_points_that_fit(edit, steps):
    assert OFFER not in edit(TWO_SPANS, *steps)[0].text


def test_a_draft_saved_with_no_length_still_asks(edit):
    assert OFFER in edit(TWO_SPANS | {"length": "32 +"}, ("save", {"length": "32 + 32"}))[0].text


def test_with_another_number_of_spans_points_become_a_drape_with_their_heights(edit):
    _, document = edit(TWO_SPANS, ("spans:move", {"length": "3 x 20"}), ("save", {}))
    assert document["tendons"] == [DUCT | {"drape": {"ends": ["500 mm", "450 mm"], "low": "200 mm", "high": "800 mm"}}]


def test_loads_changes_of_section_and_stations_move_too(edit):
    loads = [
        {"kind": "live", "line": "5 kN/m", "from": "30 m", "to": "60 m"},
        {"kind": "live", "point": "9 kN", "at": "15 m"},
    ]
    panel = [{"x": "28.5 m", "section": {"depth": "1200 mm"}}, {"x": "31.5 m", "section": {"depth": "1000 mm"}}]
    before = draped() | {"loads": loads, "section_changes": panel, "report_at": ["45 m"]}
    page, _ = edit(before, ("save", {"length": "32 + 32"}))
    assert "the positions of loads; the changes of section; the output stations." in page.text
    _, document = edit(before, ("spans:move", {"length": "32 + 32"}), ("save", {}))
    assert document["loads"] == [loads[0] | {"from": "32 m", "to": "64 m"}, loads[1] | {"at": "16 m"}]
    assert [change["x"] for change in document["section_changes"]] == ["30.5 m", "33.5 m"]  # still 3 m long
    assert document["report_at"] == ["48 m"]


def test_harp_points_keep_their_share_of_the_span(edit):
    _, document = edit(EXAMPLES["harped-girder"].document, ("spans:move", {"length": "90"}), ("save", {}))
    assert [point["x"] for point in document["tendons"][2]["profile"]] == ["0 ft", "36 ft", "54 ft", "90 ft"]


def test_a_shared_layout_is_moved_as_a_copy(edit, project):
    layout = save_layout(project, "Two spans", TWO_SPANS["tendons"])
    page, _ = edit(TWO_SPANS, ("save", {"length": "32 + 32"}), layout=layout)
    assert "its own copy of the shared layout" in page.text
    _, document = edit(TWO_SPANS, ("spans:move", {"length": "32 + 32"}), ("save", {}), layout=layout)
    layout.refresh_from_db()
    assert places(document)[-1] == 64 and layout.tendons == TWO_SPANS["tendons"]


@pytest.mark.parametrize("junk", ["x", "0", "nan inf", "1e300 0 1e300", "5 9 1", '{"low": 5}', "[1]", "60000 60000"])
def test_hidden_inputs_of_any_content_do_no_harm(edit, junk):
    hidden = dict.fromkeys(("_laid", "_draped", "tendons.0._fitted", "common._strand"), junk)
    for document in (TWO_SPANS, draped(low=["200 mm", "250 mm"])):
        assert edit(document, ("spans:move", hidden))[0].status_code == 200
