"""One tendon at a time, as a browser without JavaScript has it. Each tendon should stretch 140 mm."""

import html
import re

import pytest

from projects.models import StressingReading
from projects.site.saving import save_readings, save_setups
from projects.site.stressing import RunOnSite
from projects.site.versioned_rows import RowChange
from reports.tables.stressing import in_sixteenths
from tests.losses import members


def address(run):
    return f"/runs/{run.pk}/stressing/tendon/"


def send(client, run, typed, label="T #1", version=0):
    return client.post(address(run), {"label": label, "0-version": version, **typed}, follow=True)


def words(response):
    return " ".join(html.unescape(re.sub("<[^>]+>", " ", response.text)).split())


def stored(run):
    return [row.values for row in RunOnSite(run).readings.values()]


def test_the_page_has_the_pressure_the_target_and_its_range(signed_in, run, user, jack):
    save_setups(run, user, [RowChange("T", 0, {"left_jack": jack.pk})])
    text = words(signed_in.get(address(run)))
    assert "Pull to 273 bar" in text  # 1365 kN on 500 cm2
    assert "147.0 136.8 to 157.2" in text  # 147 x 0.93 = 136.71 and 147 x 1.07 = 157.29, rounded inwards


def test_checking_judges_and_stores_nothing(signed_in, run):
    text = words(send(signed_in, run, {"0-left": "126", "_check": 1}))
    assert "FAIL −10.0 % 126.0 mm before seating" in text and "Not saved yet" in text
    assert not StressingReading.objects.exists()


def test_moving_on_saves_and_says_how_the_last_tendon_came_out(signed_in, run):
    text = words(send(signed_in, run, {"0-left": "126", "_unread": 1}))
    assert "Saved T #1 : it failed" in text and "2 of 2 · 1 read · 1 failed" in text
    assert "Every other tendon has been read" in words(send(signed_in, run, {"0-left": "140", "_unread": 1}, "T #2"))
    assert stored(run) == [{"left": "126 mm"}, {"left": "140 mm"}]
    assert (run.site_outcome.passed, run.site_outcome.failed) == (["T #2"], ["T #1"])


def test_the_page_opens_on_the_first_unread_and_finds_a_name_however_it_is_typed(signed_in, run, user):
    save_readings(run, user, [RowChange("T #1", 0, {"left": "140 mm"})])
    assert "<h2>T #2</h2>" in signed_in.get(address(run)).text
    assert "<h2>T #2</h2>" in send(signed_in, run, {"_find": "t"}, version=1).text
    assert "<h2>T #1</h2>" in signed_in.get(address(run), {"label": "T #2", "_find": "t#1"}).text
    assert "This record has no “X9”" in words(send(signed_in, run, {"_find": "X9"}, version=1))


def test_a_faulty_reading_is_kept_and_hides_the_saved_verdict(signed_in, run, user):
    save_readings(run, user, [RowChange("T #1", 0, {"left": "140 mm"})])
    reply = send(signed_in, run, {"0-left": "1,200", "0-note": "<b>ok", "_to": "T #2"}, version=1)
    assert 'value="1,200"' in reply.text and 'value="&lt;b&gt;ok"' in reply.text and "<h2>T #1</h2>" in reply.text
    assert "Not judged Left, before seating:" in words(reply) and "PASS" not in reply.text


def test_checking_does_not_answer_a_conflict(signed_in, run, user):
    save_readings(run, user, [RowChange("T #1", 0, {"left": "141 mm"})])
    assert 'name="0-version" value="0"' in send(signed_in, run, {"0-left": "126", "_check": 1}).text
    refused = send(signed_in, run, {"0-left": "126"})
    assert refused.status_code == 409 and 'saved "141 mm" here' in words(refused)
    assert 'name="0-version" value="1"' in refused.text and 'value="126"' in refused.text


def test_the_verdict_says_so_where_it_rests_on_the_other_elongation(signed_in, run):
    text = words(send(signed_in, run, {"0-left": "126", "0-left_seated": "140", "_read": "after_seating"}))
    assert "FAIL −10.0 % 126.0 mm before seating, for 130.2 to 149.8" in text


def test_a_viewer_walks_the_record_and_enters_nothing(client, project, run, outsider):
    project.memberships.create(user=outsider, role="viewer")
    client.force_login(outsider)
    page = client.get(address(run), {"label": "T #1", "_to": "T #2", "_read": "after_seating"}).text
    assert "<h2>T #2</h2>" in page and 'method="get"' in page and "Save and next" not in page


class TestTwoLiveEnds:
    @pytest.fixture
    def document(self):
        return members.member(members.tendon(name="T", number=2, jacking_stress="1365 MPa", jacking="both"))

    def test_two_people_read_an_end_each_and_the_sum_is_judged(self, signed_in, run):
        assert "Incomplete" in words(send(signed_in, run, {"0-left": "100", "0-right": ""}))
        text = words(send(signed_in, run, {"0-left": "", "0-right": "40"}))
        assert "PASS +0.0 % Sum 140.0 mm" in text and "do not share the elongation" in text


class TestInches:
    @pytest.fixture
    def document(self, document):
        return document | {"units": "us"}

    def test_a_fraction_is_chosen_beside_the_whole_inches(self, signed_in, run):
        reply = send(signed_in, run, {"0-left": "5", "0-left-fraction": "1/2"})
        assert stored(run)[0] == {"left": "5 1/2 in"}
        assert 'name="0-left" value="5"' in reply.text and "<option selected>1/2" in reply.text
        assert "5 3/16 to 5 7/8" in words(reply)  # 5.126 to 5.898 in
        send(signed_in, run, {"0-left": "5", "0-left-fraction": "1/2"}, version=1)
        assert StressingReading.objects.count() == 1

    def test_a_fraction_after_a_decimal_is_refused(self, signed_in, run):
        assert "Not judged" in words(send(signed_in, run, {"0-left": "5.5", "0-left-fraction": "1/2"}))


def test_a_range_too_narrow_for_the_tape_has_no_sixteenths():
    assert in_sixteenths({"expected": 0.1, "least": 0.093, "most": 0.107}) == ""
    assert in_sixteenths({"expected": 1.0, "least": 0.93, "most": 1.0}) == "15/16 to 1"
