import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from projects.members.documents import save_member
from projects.members.shared import save_section


def upload(client, project, content):
    file = SimpleUploadedFile("member.json", content)
    return client.post(reverse("member-upload", args=[project.pk]), {"file": file})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_downloaded_file_uploads_as_the_same_member(signed_in, project, document, encoding):
    section = save_section(project, "Tee", document["section"])
    member = save_member(project, document, section=section)
    file = signed_in.get(reverse("member-download", args=[member.pk])).text
    response = upload(signed_in, project, file.encode(encoding))
    run = project.members.exclude(pk=member.pk).get().runs.get()
    assert response.url == reverse("run-detail", args=[run.pk])
    assert run.document == document


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"length;48 ft", "line 1, column 1"),
        (b"%PDF\xff\xfe\x80", "not JSON"),
        (b"[]", "does not hold a member"),
        (b"[" * 100_000, "nested"),
        (b'{"engine_version": "1"}', "a result, not a member"),
        (b'{"humidity": 70, "humidity": 40}', "given twice"),
        (b'{"humidity": NaN}', "finite"),
        (b'{"report_at": [' + b"0," * 50_000 + b"0]}", "more than 50000 values"),
        (b'{"tendons": [' + b"{}," * 2000 + b"{}]}", "at most 2000 tendons"),
        (b'{"dependencies": {}}', "does not hold a member"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_explained_and_adds_nothing(signed_in, project, content, message):
    assert message in upload(signed_in, project, content).text
    assert not project.members.exists()


def test_a_draft_lists_its_problems_and_makes_no_run(signed_in, project, document):
    member = save_member(project, document | {"length": "48"})
    assert '#f-length">Length</a>' in signed_in.get(reverse("member-detail", args=[member.pk])).text
    assert '#f-length">Length</a>' in signed_in.post(reverse("member-calculate", args=[member.pk])).text
    assert not member.runs.exists()


@pytest.mark.parametrize("draft", [{}, {"length": "48", "tendons": [{"name": "T1"}]}, {"lenght": "48 ft"}])
def test_a_downloaded_draft_uploads_as_the_same_draft(signed_in, project, draft):
    member = save_member(project, draft)
    response = upload(signed_in, project, signed_in.get(reverse("member-download", args=[member.pk])).content)
    added = project.members.exclude(pk=member.pk).get()
    assert added.document == member.document
    assert not added.runs.exists()
    assert "cannot be calculated yet" in signed_in.get(response.url).text


def test_the_form_of_a_draft_names_the_key_that_saving_would_drop(signed_in, project, document):
    document["tendons"][0]["anchor_sett"] = "6 mm"
    text = signed_in.get(reverse("member-edit", args=[save_member(project, document).pk])).text
    assert "Tendon 1 › Anchor sett" in text
    assert "Saving the form leaves it out." in text


def test_a_copy_opens_in_the_editor(signed_in, project, member):
    response = signed_in.post(reverse("member-copy", args=[member.pk]))
    assert response.url == reverse("member-edit", args=[project.members.get(name__endswith="(copy)").pk])


def test_deleting_asks_first(signed_in, project, member):
    signed_in.get(reverse("member-delete", args=[member.pk]))
    assert project.members.exists()
    signed_in.post(reverse("member-delete", args=[member.pk]))
    assert not project.members.exists()
