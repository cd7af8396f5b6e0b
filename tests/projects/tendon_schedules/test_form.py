"""The form of a tendon schedule, as a browser without the script sends it."""

import re
from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from losses.tendon_schedule import EXAMPLE, validate_schedule
from projects.members.documents import save_member
from projects.models import MemberKind
from projects.tendon_schedules.columns import template
from projects.trash.deletion import delete_member
from tests.projects.editor.submitting import values_of

VALUES = {
    "depth": "225",
    "system": "unbonded",
    "humidity": "55",
    "size": "15.7",
    "jacking_stress": "0.75",
    "concrete.strength": "32",
    "concrete.strength_at_transfer": "22",
    "method.total": "0.12",
    "ages.curing_ends": "3",
    "ages.transfer": "5",
    "ages.final": "18250",
    "friction.mu": "0.06",
    "friction.wobble": "0.001",
    "anchor_set": "6",
}
A_MARK = {"marks.0.mark": "A", "marks.0.spans": "2 x 8", "marks.0.low": "35", "marks.0.high": "190"}


@pytest.fixture
def press(signed_in):
    def pressed(form, action, changes=None):
        values = values_of(form) | (changes or {}) | {"_action": action}
        return signed_in.post(form.request["PATH_INFO"], values)

    return pressed


@pytest.fixture
def new(signed_in, project):
    return signed_in.get(reverse("tendon-schedule-new", args=[project.pk]))


@pytest.fixture
def form(signed_in, floor):
    return signed_in.get(reverse("tendon-schedule-edit", args=[floor.pk]))


def errors(form):
    return [(item.id.removeprefix("f-"), item.place, item.message) for item in form.context["problems"].problems]


def column(form, key):
    return [text for name, text in values_of(form).items() if re.fullmatch(rf"marks\.\d+\.{key}", name)]


@pytest.mark.parametrize("method", ["aci-423", "en-1992", "is-1343", "lump-sum"])
def test_the_starred_fields_are_enough_and_none_of_them_can_be_left_out(new, press, project, method):
    form = press(new, "refresh", {"method.name": method})
    starred = re.findall(r'<label for="f-([^"]+)" class="required"', form.text)
    typed = {name: VALUES[name] for name in starred if not values_of(form)[name]} | A_MARK
    for name in {*starred, *A_MARK} - {"units"}:
        assert press(form, "calculate", typed | {name: ""}).status_code == 200, name
    assert not project.members.exists()
    assert press(form, "calculate", typed).url == reverse(
        "tendon-schedule-run", args=[project.members.get().runs.get().pk]
    )


def test_a_star_moves_to_what_is_given_in_its_place(new, press):
    form = press(new, "refresh", {"jacking_force": "200"})
    assert 'for="f-jacking_force" class="required"' in form.text
    assert 'for="f-jacking_stress" class="required"' not in form.text


def test_a_class_stands_for_the_strength(form, press, floor):
    chosen = press(form, "refresh", {"concrete.strength_class": "c 35/45", "concrete.strength": ""})
    assert 'for="f-concrete.strength_class" class="required"' in chosen.text
    assert "C35/45: cylinder strength 35 MPa" in chosen.text
    assert press(chosen, "calculate").status_code == 302
    assert "strength" not in floor.runs.get().document["concrete"]


def test_a_strand_and_a_preset_fill_in_their_fields(new, press):
    filled = values_of(press(new, "refresh", {"strand": "1/2in gr270", "friction.preset": "pti-monostrand"}))
    assert (filled["strand"], filled["size"], filled["steel.strength"]) == ("0.5 in Gr 270", "0.5 in", "270 ksi")
    assert (filled["friction.mu"], filled["anchor_set"], filled["system"]) == ("0.07", "0.25 in", "unbonded")


def test_an_unknown_strand_and_a_preset_over_typed_values_stop_the_calculation(form, press, floor):
    refused = press(form, "calculate", {"strand": "Y9999", "friction.preset": "en-strand"})
    assert [name for name, _, _ in errors(refused)] == ["strand", "friction.preset"]
    assert (values_of(refused)["strand"], values_of(refused)["friction.mu"]) == ("Y9999", "0.06")
    assert not floor.runs.exists()


def test_saving_an_untouched_form_changes_nothing(form, press, floor, document):
    assert press(form, "save").status_code == 302
    floor.refresh_from_db()
    assert (floor.version, floor.document) == (1, document)


def test_errors_name_the_mark_and_the_column_and_stand_at_their_cells(form, press):
    typed = {"marks.0.spans": "8,8", "marks.2.low": "300", "marks.2.mark": "<b>: 7", "humidity": "wet"}
    refused = press(form, "calculate", typed)
    assert [(name, place) for name, place, _ in errors(refused)] == [
        ("humidity", "Concrete › Humidity (%)"),
        ("marks.0.spans", "Mark B5, spans"),
        ("marks.2.low", "Mark <b>: 7, low points"),
    ]
    assert re.search(r'id="f-marks.2.low-error">Low points: 300 mm does not lie inside', refused.text)
    assert "<b>" not in refused.text
    assert typed.items() <= values_of(refused).items()


def test_a_draft_opens_again_with_what_was_typed_and_its_errors(new, press, signed_in, project):
    typed = {"name": "Level 9", "marks.1.mark": "A", "marks.1.spans": "7.5 + + 8", "depth": "deep"}
    opened = signed_in.get(press(new, "save", typed).url)
    assert (values_of(opened)["marks.0.spans"], values_of(opened)["depth"]) == ("7.5 + + 8", "deep")
    assert {"depth", "marks.0.spans", "marks.0.low"} <= {name for name, _, _ in errors(opened)}
    page = signed_in.get(reverse("member-detail", args=[project.members.get().pk]), follow=True)
    assert "Mark A, spans: " in page.text
    assert "marks[" not in page.text


@pytest.mark.parametrize("marks", [None, "many", [None, 3, {"spans": {"a": 1}, "low": [[1]], "jacking": ["left"]}]])
def test_any_draft_opens(signed_in, project, marks):
    draft = save_member(project, {"marks": marks, "steel": 3, "units": []}, kind=MemberKind.TENDON_SCHEDULE)
    for route in ("edit", "input", "detail"):
        assert signed_in.get(reverse(f"tendon-schedule-{route}", args=[draft.pk])).context["problems"]


def test_cells_without_headings_go_right_and_down_and_add_rows(form, press):
    pasted = press(form, "paste:marks.2.spans", {"_pasted": "3 x 6\t40\n7,5+8\t45\n"})
    assert column(pasted, "mark") == ["B5", "B6", "B7", ""]
    assert column(pasted, "spans")[2:] == ["6 + 6 + 6", "7.5 + 8"]
    assert column(pasted, "low") == ["35", "40", "40", "45"]


def test_cells_with_headings_replace_the_table_and_keep_the_units_of_their_headings(form, press):
    pasted = press(
        form, "paste:marks.1.low", {"_pasted": "Low (in)\tMark\tSpans (ft)\n1 1/4\tU1\t2 x 24\n1\tU2\t24 ++ 3"}
    )
    assert column(pasted, "mark") == ["U1", "U2"]
    assert column(pasted, "spans") == ["24 ft + 24 ft", "24 ++ 3 ft"]
    assert [name for name, _, _ in errors(pasted)] == ["marks.1.spans"]
    assert "Read 2 rows in place of 3" in pasted.text


def test_a_column_with_its_heading_replaces_only_that_column(form, press):
    pasted = press(form, "paste:marks.1.low", {"_pasted": "Qty\n7\n8\n9\n"})
    assert (column(pasted, "mark"), column(pasted, "quantity")) == (["B5", "B6", "B7"], ["7", "8", "9"])


def test_the_list_says_how_a_typed_count_of_ends_was_read(form, press, signed_in):
    listed = signed_in.get(press(form, "calculate", {"marks.0.jacking": "2"}).url)
    assert '"2" is read as two live ends' in unescape(listed.text)


def test_the_box_adds_rows_and_is_read_before_calculating(form, press, floor):
    assert press(form, "calculate", {"_table": "C1\t2\t1\t2 x 8\t35\t190\tR"}).status_code == 302
    assert [mark["mark"] for mark in floor.runs.get().result["marks"]] == ["B5", "B6", "B7", "C1"]


def test_what_was_assumed_in_the_box_is_seen_before_calculating(form, press, floor):
    shown = press(form, "calculate", {"_table": "Mark\tSpans (m)\tLow (mm)\tJack at\nC1\t8\t35\tR"})
    assert 'no such column is known: "Jack at"' in unescape(shown.text)
    assert not floor.runs.exists()


def test_a_refused_paste_changes_nothing_and_stays_in_the_box(form, press):
    text = "1\t2\t3\t4\n"
    refused = press(form, "paste:marks.0.precompression", {"_pasted": text})
    assert column(refused, "mark") == ["B5", "B6", "B7"]
    assert refused.context["box"] == text
    assert "no column for" in errors(refused)[0][2]


def test_a_workbook_is_imported(new, press):
    read = press(new, "read", {"_file": SimpleUploadedFile("marks.xlsx", template("si", "xlsx"))})
    assert column(read, "spans") == ["7.5 + 8.4 + 7.5", "8 + 8 + 8 + 8 + 8", "7.2"]
    assert column(read, "jacking") == ["L", "L, R", "R"]


def test_numbers_keep_their_units_when_the_units_change(form, press):
    changed = values_of(press(form, "refresh", {"units": "us", "marks.2.spans": "2 x 8"}))
    assert (changed["depth"], changed["marks.2.spans"], changed["marks.2.low"]) == ("225 mm", "8 m + 8 m", "35 mm")


def test_a_cell_that_cannot_be_read_keeps_its_unit_too(form, press):
    assert values_of(press(form, "refresh", {"units": "us", "marks.2.spans": "8,8"}))["marks.2.spans"] == "8,8 m"


def test_rows_are_inserted_and_removed(form, press):
    assert column(press(press(form, "insert:0"), "remove:2"), "mark") == ["B5", "", "B7"]


def test_a_colleagues_save_is_shown_and_can_be_replaced(form, press, floor, document, colleague):
    save_member(floor.project, document | {"humidity": 70}, member=floor, user=colleague)
    refused = press(form, "save", {"marks.0.quantity": "3"})
    assert "Saved since you opened this form" in refused.text
    assert press(refused, "overwrite:2").status_code == 302
    floor.refresh_from_db()
    assert (floor.document["humidity"], floor.document["marks"][0]["quantity"]) == (55, 3)


def test_the_form_of_a_deleted_schedule_keeps_what_was_typed(form, press, floor, colleague):
    delete_member(floor, user=colleague)
    refused = press(form, "save", {"marks.0.quantity": "3"})
    assert "deleted" in errors(refused)[0][2]
    assert values_of(refused)["marks.0.quantity"] == "3"


def test_five_hundred_marks_are_pasted_saved_and_opened(form, press, signed_in, floor):
    rows = "".join(f"M{number}\t{number % 9 + 1}\t3 x 8\t35\t190\n" for number in range(500))
    pasted = press(form, "read", {"_table": f"Mark\tQty\tSpans (m)\tLow (mm)\tHigh (mm)\n{rows}"})
    assert len(column(signed_in.get(press(pasted, "save").url), "mark")) == 500
    floor.refresh_from_db()
    assert validate_schedule(floor.document) == []
    assert floor.document["steel"] == EXAMPLE["steel"]
