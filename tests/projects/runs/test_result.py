import re
import subprocess
from copy import deepcopy

import pytest
from django.urls import reverse

from losses.examples import EXAMPLES
from projects.members.documents import save_member
from projects.runs.calculation import run_member


def text_of(page, element_id):
    return re.sub("<.*?>", "", re.search(rf'id="{element_id}">(.*?)</dd>', page.text)[1]).replace("\xa0", " ")


def test_the_headline_is_the_published_total_loss(signed_in, run):
    # The ACI 318 calculation of this double tee gives 20.83 ksi.
    assert text_of(signed_in.get(reverse("run-detail", args=[run.pk])), "total-loss") == "20.83 ksi"


def test_a_run_stays_as_it_was_and_says_when_it_is_out_of_date(signed_in, run, member, document):
    assert "Out of date" not in signed_in.get(reverse("run-detail", args=[run.pk])).text
    save_member(member.project, document | {"humidity": 40}, member=member)
    page = signed_in.get(reverse("run-detail", args=[run.pk]))
    assert "Out of date" in page.text
    assert text_of(page, "total-loss") == "20.83 ksi"
    assert signed_in.get(reverse("run-document", args=[run.pk])).json() == document
    assert signed_in.get(reverse("run-json", args=[run.pk])).json() == run.result


def test_failed_checks_and_warnings_come_before_the_charts(signed_in, project, user, document):
    document["tendons"][0]["jacking_stress"] = 0.86
    run = run_member(save_member(project, document), user)
    top = signed_in.get(reverse("run-detail", args=[run.pk])).text.split('id="charts"')[0]
    assert top.count(">Fails<") == run.summary["failed_checks"] > 0
    assert top.split('id="warnings"')[1].count("<li>") == run.summary["warnings"]


def test_a_measured_elongation_is_shown_as_it_was_read(signed_in, project, user):
    document = deepcopy(EXAMPLES["unbonded-slab"].document)
    document["tendons"][0]["measured_elongation"] = {"left": "107.3 mm"}
    run = run_member(save_member(project, document), user)
    assert "<td>107.3</td>" in signed_in.get(reverse("run-detail", args=[run.pk])).text.split('id="measured"')[1]


def test_the_greatest_loss_is_named_with_its_station(signed_in, run):
    # Straight strands lose most where their transfer length ends, since little moment relieves the concrete.
    page = signed_in.get(reverse("run-detail", args=[run.pk])).text
    assert re.search(r'id="greatest-loss">.*</dd>\s*<dd>at x = (2.5|45.5) ft', page)


@pytest.mark.parametrize(("paper", "size"), [("A4", "(A4)"), ("Letter", "(letter)")])
@pytest.mark.usefixtures("summaries_only")
def test_the_sheet_comes_on_the_chosen_paper(signed_in, run, paper, size):
    pdf = signed_in.get(reverse("run-sheet", args=[run.pk]), {"paper": paper}).content
    assert size in subprocess.run(["pdfinfo", "-"], input=pdf, capture_output=True, check=True).stdout.decode()


def test_an_unknown_paper_chart_or_example_is_refused(signed_in, run):
    assert signed_in.get(reverse("run-sheet", args=[run.pk]), {"paper": "A0"}).status_code == 400
    assert signed_in.get(reverse("run-chart", args=[run.pk]), {"key": "none"}).status_code == 404
    assert signed_in.get(reverse("example-detail", args=["none"])).status_code == 404


@pytest.mark.parametrize("slug", EXAMPLES)
def test_an_example_reads_the_same_when_copied_into_a_project(signed_in, project, slug):
    opened = signed_in.get(reverse("example-detail", args=[slug]))
    assert not project.members.exists()
    copied = signed_in.post(reverse("example-copy", args=[slug]), {"project": project.pk}, follow=True)
    assert project.members.get().name == EXAMPLES[slug].title
    assert text_of(copied, "total-loss") == text_of(opened, "total-loss")
    assert not re.search(r">\s*(None|nan)\b", opened.text)
