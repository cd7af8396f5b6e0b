from datetime import timedelta
from io import BytesIO

import pytest
from django.urls import reverse
from django.utils import timezone
from pypdf import PdfReader

from projects.errors import Refusal
from projects.jobs import sweeper
from projects.members.documents import save_member
from projects.models import Binder, IssuedSheet, Job, Review
from projects.overview import project_pdf
from projects.runs.calculation import run_member
from reports.common.printing import TitleBlock, render_pdf
from reports.documents.project_pdf import ContentsEntry, project_sheets_pdf
from tests.working import claim, work


def two_pages(text):
    return render_pdf(f'<a href="#end">{text}</a><h2 id="end" style="break-before: page">End of {text}</h2>')


def issue(run):
    review = Review.objects.create(run=run, member=run.member, revision=1, state="approved")
    IssuedSheet.objects.create(review=review, pdf=two_pages("as issued"))


def members_in(pdf):
    return {item.title: pdf.get_destination_page_number(item) for item in pdf.outline if not isinstance(item, list)}


def targets(pdf, page):
    numbers = {each.indirect_reference.idnum: index for index, each in enumerate(pdf.pages)}
    return [numbers[link.get_object()["/Dest"][0].idnum] for link in pdf.pages[page]["/Annots"]]


@pytest.mark.usefixtures("summaries_only")
def test_one_pdf_holds_the_contents_the_issued_pages_and_the_other_sheets(
    api,
    signed_in,
    project,
    user,
    document,
):
    first, second = (save_member(project, document, name=name) for name in ("A <b>", "B"))
    issue(run_member(first, user))
    run_member(second, user)
    save_member(project, document | {"humidity": 41}, name="B", member=second)
    save_member(project, {"name": "C"})
    address = api.post(f"/api/v1/projects/{project.pk}/binders/")["Location"]
    assert api.get(f"{address}project.pdf").status_code == 409
    work()
    assert api.get(address).data["status"] == "finished"
    file = api.get(f"{address}project.pdf").content
    pdf = PdfReader(BytesIO(file))
    assert members_in(pdf) == {"Contents": 0, "A <b>": 1, "B (out of date)": 3}
    contents = " ".join(pdf.pages[0].extract_text().split())
    for words in ("A <b>", "Approved, revision 1", "OUT OF DATE", "C Draft", "1 member has no sheet"):
        assert words in contents
    assert pdf.pages[1].extract_text().strip() == "as issued"
    assert "NOT CHECKED" in pdf.pages[3].extract_text()
    assert signed_in.get(reverse("binder-pdf", args=[Binder.objects.get().pk])).content == file
    assert not Job.objects.exists()


def test_page_numbers_and_links_allow_for_long_contents(run):
    entries = [ContentsEntry(f"B{index}", "Not checked", run.summary) for index in range(60)]
    pdf = PdfReader(BytesIO(project_sheets_pdf(entries, [two_pages("sheet")] * 60, TitleBlock(), "A4")))
    length = len(pdf.pages) - 120
    assert length > 1
    assert list(members_in(pdf))[:2] == ["Contents", "B0"]
    assert members_in(pdf)["B59"] == length + 118
    assert f"Not reviewed {length + 119}" in " ".join(pdf.pages[length - 1].extract_text().split())
    assert targets(pdf, length - 1)[-1] == length + 118
    assert targets(pdf, length + 118) == [length + 119]


def test_a_dead_workers_part_is_taken_again_after_six_heartbeats(project, run, user):
    issue(run)
    pdf_job = project_pdf.start(project, user)
    assert claim().run == run
    assert claim() is None
    Job.objects.update(heartbeat_at=timezone.now() - timedelta(seconds=31))
    sweeper.sweep()
    assert project_pdf.progress_of(pdf_job) == 0
    work()
    assert Binder.objects.get().status == "finished"


def test_a_sheet_that_cannot_be_printed_fails_the_pdf_by_name(signed_in, project, run, user, monkeypatch):
    monkeypatch.setattr("reports.sheet.sheet_pdf", lambda *arguments, **options: 1 / 0)
    pdf_job = project_pdf.start(project, user)
    work()
    page = signed_in.get(reverse("binder-pdf", args=[pdf_job.pk]), follow=True).text
    assert f"“{run.member.name}” could not be printed. The work met a fault" in page
    assert "Download PDF" not in page


def test_too_few_or_too_many_sheets_are_refused(project, member, user, monkeypatch):
    with pytest.raises(Refusal, match="Calculate all first"):
        project_pdf.start(project, user)
    run_member(member, user)
    monkeypatch.setattr(project_pdf, "MAX_SHEETS", 0)
    with pytest.raises(Refusal, match="at most 0 sheets"):
        project_pdf.start(project, user)
