"""A form that is sent after its session has ended, by a browser without script."""

from html.parser import HTMLParser

import pytest
from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse

from projects.checking import reviews
from projects.members.documents import save_member
from projects.models import Comment, Project, StressingReading
from projects.runs.calculation import run_member
from projects.teams.people import add_person
from tests.losses import members
from tests.projects.editor.submitting import values_of

ORIGIN = {"Origin": "http://testserver"}


class _Forms(HTMLParser):
    """The hidden inputs of each form, by its address."""

    def __init__(self, response):
        super().__init__()
        self.found = {}
        self.feed(response.text)

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        if tag == "form":
            self.inputs = self.found[attrs.get("action", "").partition("#")[0]] = {}
        elif tag == "input" and attrs.get("type") == "hidden":
            self.inputs.setdefault(attrs["name"], []).append(attrs.get("value", ""))


def forms_of(response):
    return _Forms(response).found


def sign_in(tab, username, password):
    """As in another tab, which shares the cookies."""
    form = values_of(tab.get(reverse("login")))
    assert tab.post(reverse("login"), form | {"username": username, "password": password}).status_code == 302


def resume(tab, page, username="", password=""):
    address = reverse("held-form")
    return tab.post(address, forms_of(page)[address] | {"username": username, "password": password}, headers=ORIGIN)


def confirm(tab, page, address, **more):
    return tab.post(address, forms_of(page)[address] | more, headers=ORIGIN)


@pytest.fixture
def tab(user, password):
    client = Client(enforce_csrf_checks=True)
    sign_in(client, user.username, password)
    return client


@pytest.fixture
def new_project(tab):
    """The form for a new project, filled in."""
    return values_of(tab.get("/")) | {"name": "Quay <b>wall"}


def names():
    return list(Project.objects.values_list("name", flat=True))


@pytest.fixture(params=["expired", "signed out", "cookies cleared", "signed in anew"])
def send_late(request, tab, user, password):
    """Sends a form after the session has ended, and does what the pages then ask."""

    def send(address, typed):
        if request.param == "cookies cleared":
            tab.cookies.clear()
        elif request.param == "signed out":
            tab.post(reverse("logout"), {"csrfmiddlewaretoken": typed["csrfmiddlewaretoken"]})
        else:
            Session.objects.all().delete()
        if request.param == "signed in anew":
            sign_in(tab, user.username, password)
        page = tab.post(address, typed, headers=ORIGIN)
        assert "Not saved yet" in page.text
        assert "no-store" in page["Cache-Control"]
        if request.param != "signed in anew":
            page = resume(tab, page, user.username, password)
        return confirm(tab, page, address)

    return send


def test_a_member_is_saved_in_the_end(tab, send_late, member):
    address = reverse("member-edit", args=[member.pk])
    send_late(address, values_of(tab.get(address)) | {"humidity": "61", "_action": "save"})
    member.refresh_from_db()
    assert (member.document["humidity"], member.version) == (61, 2)


def test_readings_are_saved_in_the_end(tab, send_late, project, user):
    run = run_member(save_member(project, members.member(members.tendon(name="T"))), user)
    address = reverse("run-stressing-record", args=[run.pk]) + "?page=1"
    send_late(address, values_of(tab.get(address)) | {"0-left": "141", "0-note": 'a "<b>" & é'})
    assert StressingReading.objects.get().values == {"left": "141 mm", "note": 'a "<b>" & é'}


def test_a_table_keeps_the_order_of_its_rows(tab, send_late, project):
    address = reverse("jack-list", args=[project.pk])
    typed = {"name": "J", "gauge_unit": "bar", "force_unit": "kN", "strand_length": "0 mm"}
    send_late(address, values_of(tab.get(address)) | typed | {"force": [500, 900], "pressure": [90, 180]})
    assert [point["force"] for point in project.jacks.get().calibration["points"]] == ["500 kN", "900 kN"]


def test_a_comment_is_saved_in_the_end_and_knows_its_author(tab, send_late, member, colleague):
    run = run_member(member, colleague)
    reviews.submit(run, colleague, "")
    address = reverse("run-comment", args=[run.pk])
    page = tab.get(reverse("run-check", args=[run.pk]) + "?line=3")
    assert page.text.count('name="_account"') == page.text.count('name="csrfmiddlewaretoken"')
    send_late(address, forms_of(page)[address] | {"line": 3, "text": "Which modulus?"})
    assert (Comment.objects.get().line, Comment.objects.get().text) == (3, "Which modulus?")


def test_nothing_is_saved_until_it_is_seen_and_confirmed(tab, new_project, user, password):
    Session.objects.all().delete()
    page = resume(tab, tab.post("/", new_project), user.username, password)
    assert "<td>Quay &lt;b&gt;wall</td>" in page.text
    assert "<b>wall" not in page.text
    assert names() == []


def test_a_wrong_password_loses_nothing_and_is_not_shown(tab, new_project, user, password):
    Session.objects.all().delete()
    page = resume(tab, tab.post("/", new_project), user.username, "mistyped-secret")
    assert "do not match" in page.text
    assert "mistyped-secret" not in page.text
    confirm(tab, resume(tab, page, user.username, password), "/")
    assert names() == ["Quay <b>wall"]


def test_guessing_is_throttled_as_on_the_sign_in_page(tab, new_project, user):
    Session.objects.all().delete()
    page = tab.post("/", new_project)
    assert 429 in {resume(tab, page, user.username, f"guess {n}").status_code for n in range(12)}


def test_signing_in_elsewhere_at_each_step_loses_nothing(tab, new_project, user, password):
    Session.objects.all().delete()
    page = tab.post("/", new_project)
    sign_in(tab, user.username, password)
    page = resume(tab, page)
    sign_in(tab, user.username, password)
    page = confirm(tab, page, "/")
    assert names() == []
    confirm(tab, page, "/")
    assert names() == ["Quay <b>wall"]


@pytest.mark.parametrize("where", ["another tab", "the same page"])
def test_another_account_cannot_send_it(tab, new_project, user, outsider, password, where):
    Session.objects.all().delete()
    if where == "another tab":
        sign_in(tab, outsider.username, password)
        page = tab.post("/", new_project)
    else:
        page = resume(tab, tab.post("/", new_project), outsider.username, password)
    assert "/" not in forms_of(page)
    assert "/" not in forms_of(resume(tab, page))
    assert names() == []
    confirm(tab, resume(tab, page, user.username, password), "/")
    assert names() == ["Quay <b>wall"]


def test_a_form_of_unknown_origin_is_offered_with_a_warning(tab, user, password, new_project):
    sign_in(tab, user.username, password)
    page = tab.post("/", new_project | {"_account": f"{user.pk}:made-up"})
    assert "only if you typed it" in page.text
    assert names() == []


@pytest.mark.parametrize("signed_in_still", [True, False])
@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://elsewhere.example"},
        {"Origin": "null"},
        {"Origin": "http://testserver:8080"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Referer": "http://elsewhere.example/"},
    ],
)
def test_a_form_from_another_site_is_never_offered(tab, new_project, headers, signed_in_still):
    address = reverse("held-form")
    carried = forms_of(Client(enforce_csrf_checks=True).post("/", new_project))[address]
    if not signed_in_still:
        tab.cookies.clear()
    for target, form in (("/", new_project), (address, carried)):
        page = tab.post(target, form | {"csrfmiddlewaretoken": "x" * 64}, headers=headers)
        assert page.status_code == 403
        assert "Quay" not in page.text
        assert set(forms_of(page)) <= {reverse("logout")}
    assert names() == []


def test_what_is_carried_cannot_be_altered(tab, new_project):
    address = reverse("held-form")
    stranger = Client(enforce_csrf_checks=True)
    form = forms_of(stranger.post("/", new_project))[address]
    assert stranger.post(address, form | {"held": "x" + form["held"][0]}).status_code == 400


def test_passwords_are_left_out(tab, user, password):
    address = reverse("account-list")
    typed = {"username": "newcomer", "password": "first-secret-9", "password_again": "first-secret-9"}
    form = values_of(tab.get(address)) | typed
    Session.objects.all().delete()
    asked = tab.post(address, form)
    page = resume(tab, asked, user.username, password)
    assert "Passwords are not kept" in page.text
    for secret in ("first-secret-9", password):
        assert secret not in asked.text + page.text
    assert 'value="newcomer"' in confirm(tab, page, address).text


def test_a_file_is_asked_for_again(tab, project, user, password):
    address = reverse("schedule-import", args=[project.pk])
    form = values_of(tab.get(address)) | {"file": SimpleUploadedFile("level 2.csv", b"Member\n")}
    Session.objects.all().delete()
    page = resume(tab, tab.post(address, form), user.username, password)
    assert "Choose level 2.csv again" in page.text
    assert 'enctype="multipart/form-data"' in page.text


def test_a_bare_button_leads_back_to_its_page(tab, member):
    page = reverse("member-detail", args=[member.pk])
    address = reverse("member-copy", args=[member.pk])
    form = forms_of(tab.get(page))[address]
    Session.objects.all().delete()
    reply = tab.post(address, form, headers={"Referer": f"http://testserver{page}"})
    assert reply.url == f"/sign-in/?next={page}"


def test_a_right_lost_meanwhile_is_still_refused(tab, member, project, outsider, password):
    add_person(project, outsider.username, "viewer")
    address = reverse("member-edit", args=[member.pk])
    form = values_of(tab.get(address)) | {"humidity": "61", "_action": "save", "_account": ""}
    sign_in(tab, outsider.username, password)
    assert confirm(tab, tab.post(address, form), address).status_code == 403
