"""A run is a snapshot of its member."""

import pytest

from projects.members.documents import assemble_document, save_member
from projects.members.shared import save_section
from projects.models import Run
from projects.runs.calculation import is_current, run_member


def test_editing_a_shared_section_changes_the_member_but_not_its_run(project, document, user):
    section = save_section(project, "S", document["section"])
    member = save_member(project, document, section=section)
    run = run_member(member, user)
    assert is_current(run)

    save_section(project, "S", {"shape": "rectangle"}, section=section)
    run = Run.objects.get()
    assert assemble_document(run.member)["section"] == {"shape": "rectangle"}
    assert run.document == document
    assert not is_current(run)


def test_a_run_refuses_to_be_saved_again(run):
    with pytest.raises(TypeError, match="never changed"):
        run.save()


def test_the_summary_has_the_total_loss_of_the_published_example(run):
    # The double tee of the ACI 318 worked sheet, by the ACI 423 method.
    assert run.summary["total_loss"] == pytest.approx(20.83, abs=0.005)
    assert run.summary["units"]["stress"] == "ksi"
