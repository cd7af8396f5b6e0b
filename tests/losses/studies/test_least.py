"""The least that passes, against Magnel's bounds and against trying every amount."""

import math
from copy import deepcopy

import pytest
from jsonschema import Draft202012Validator

import losses
from losses.examples import EXAMPLES
from losses.result.schema import schema_of
from losses.studies.design import least as search
from losses.studies.design import trials
from losses.studies.design.types import FoundLeast
from tests.losses.studies.members import CONCRETE, STRAND, beam, duct, strands

PSI = 0.00689475729
MODULUS = 400 * 1000**2 / 6
ECCENTRICITY = 150
#: What a lump sum of 0.2 leaves.
KEPT = 0.8
#: Of Lin's 15 % for post-tensioning, 1 % is elastic shortening.
KEPT_AT_TRANSFER = 1 - 0.2 / 15
OWN_WEIGHT = 10


def line(y):
    return [{"x": "0 m", "y": f"{y} mm"}, {"x": "20 m", "y": f"{y} mm"}]


def loaded(live, *tendons):
    """A straight tendon within the kern, with no friction or set."""
    smooth = duct(profile=line(500 - ECCENTRICITY)) | {"friction": {"mu": 0, "wobble": "0 /m"}}
    return beam(*(tendons or [smooth])) | {
        "method": {"name": "lump-sum", "total": 0.2},
        "loads": [{"name": "Live", "kind": "live", "line": f"{live} kN/m"}],
    }


def least_force(live):
    """In N. Magnel's bound for the soffit in service, with 7.5 root f'c of ACI 318."""
    tension = 7.5 * math.sqrt(40 / PSI) * PSI
    return ((OWN_WEIGHT + live) * 20e3**2 / 8 / MODULUS - tension) / KEPT / (1 / CONCRETE + ECCENTRICITY / MODULUS)


def greatest_force():
    """In N. Magnel's bound for the soffit at transfer, 0.6 f'ci, one depth from the end."""
    return (
        (0.6 * 30 + OWN_WEIGHT * 1000 * 19000 / 2 / MODULUS)
        / KEPT_AT_TRANSFER
        / (1 / CONCRETE + ECCENTRICITY / MODULUS)
    )


def found(*question, **options):
    return losses.find_least(*question, **options).to_dict()


def state_of(document):
    try:
        return losses.calculate(document).to_dict()["verdict"]["state"]
    except losses.InputError:
        return "refused"


@pytest.mark.parametrize("present", [1, 10, 90])
def test_the_strands_lie_between_magnels_bounds_wherever_the_search_starts(present):
    member = loaded(10)
    member["tendons"][0]["count"] = present
    answer = found(member, "strands")
    each = STRAND * 0.7 * 1860
    least, most = math.ceil(least_force(10) / each), math.floor(greatest_force() / each)
    assert answer["reached"] and answer["every_lesser_tried"]
    assert [answer[key]["amount"] for key in ("below", "found", "most", "above")] == [least - 1, least, most, most + 1]
    assert answer["below"]["failed_check"] == "Concrete tension in service, bottom"
    assert answer["above"]["failed_check"] == "Concrete compression at transfer, bottom"
    assert answer["document"]["tendons"][0]["count"] == least


def test_the_jacking_force_is_magnels_bound_rounded_up_and_ends_at_the_steels_limit():
    answer = found(loaded(4), "jacking")
    assert answer["found"]["amount"] == math.ceil(least_force(4) / (10 * STRAND * 1860) * 1e4) / 1e4
    assert answer["below"]["state"] == "fail"
    assert answer["most"]["amount"] == 0.7  # ACI 318 at the anchorage, where there is no set
    assert not answer["every_lesser_tried"]


def test_a_window_far_narrower_than_the_first_steps_is_found():
    member = loaded(15.8)
    member["tendons"][0] |= {"count": 22, "jacking_stress": 0.5}
    answer = found(member, "jacking")
    step = 22 * STRAND * 1860 / 1e4
    bounds = math.ceil(least_force(15.8) / step) / 1e4, math.floor(greatest_force() / step) / 1e4
    assert 0.65 < bounds[0] < bounds[1] < 0.68
    assert (answer["found"]["amount"], answer["most"]["amount"]) == bounds


def test_the_answer_is_a_member_with_its_own_verdict_and_the_question_is_not_changed():
    member = loaded(10)
    asked = deepcopy(member)
    answer = found(member)
    result = losses.calculate(answer["document"]).to_dict()
    assert result["verdict"]["state"] == "pass"
    assert (answer["member_verdict"], answer["checks"]) == (result["verdict"], result["checks"])
    assert member == asked
    assert Draft202012Validator(schema_of(FoundLeast)).is_valid(answer)


def test_where_the_bounds_cross_the_checks_that_conflict_are_named():
    member = loaded(20)
    member["concrete"] |= {"strength": "60 MPa", "strength_at_transfer": "20 MPa"}
    answer = found(member)
    assert not answer["reached"]
    assert answer["most"] is None
    assert answer["member_verdict"]["state"] == "fail"
    remedies = {conflict["check"]: conflict["eased_by"] for conflict in answer["conflicts"]}
    assert remedies["Concrete tension in service, bottom"] == "more"
    assert remedies["Concrete compression at transfer, bottom"] == "less"

    def worst(count):
        member["tendons"][0]["count"] = count
        return max(check["utilisation"] for check in losses.calculate(member).to_dict()["checks"])

    assert answer["found"]["amount"] == min(range(5, 30), key=worst)


def test_a_check_that_no_amount_cures_is_named_and_hides_no_other():
    answer = found(loaded(10) | {"cover": "300 mm"})
    assert not answer["reached"]
    assert answer["found"]["amount"] == math.ceil(least_force(10) / (STRAND * 0.7 * 1860))
    assert answer["conflicts"][0] == {"check": "T1: cover to the steel", "eased_by": "neither"}


def test_an_incomplete_verdict_is_no_pass_and_says_what_was_not_checked():
    answer = found(beam(strands()))
    assert (answer["reached"], answer["found"]["state"], answer["most"]) == (False, "incomplete", None)
    assert "no loss over time" in answer["verdict"]
    assert "every check passes" not in answer["verdict"]


def test_an_amount_whose_verdict_is_incomplete_is_passed_over():
    answer = found(EXAMPLES["flat-slab"].document)
    assert (answer["by"], answer["found"]["state"], answer["below"]["state"]) == ("tendons", "pass", "incomplete")
    fewer = deepcopy(answer["document"])
    fewer["tendons"][0]["number"] -= 1
    assert state_of(fewer) == "incomplete"


@pytest.mark.parametrize("live", [2, 5, 8])
def test_top_strands_make_gaps_in_the_window_and_every_amount_agrees(live):
    """Two strands at the bottom to one at the top, which the search adds in turn: bottom, top, bottom."""
    member = loaded(live, strands(profile=line(80), count=8), strands(profile=line(940), count=4))

    def with_total(total):
        top = (total + 1) // 3
        return member | {
            "tendons": [member["tendons"][0] | {"count": total - top}, member["tendons"][1] | {"count": top}]
        }

    states = {total: state_of(with_total(total)) for total in range(2, 40)}
    passing = [total for total, state in states.items() if state == "pass"]
    answer = found(member)
    assert answer["document"] == with_total(passing[0])
    assert answer["most"]["amount"] == passing[-1]
    assert all(states.get(tried["amount"], tried["state"]) == tried["state"] for tried in answer["tried"])
    has_gaps = len(passing) <= passing[-1] - passing[0]
    assert any("More is not always safe" in note for note in answer["notes"]) == has_gaps


def test_only_the_chosen_tendons_change():
    member = loaded(10, strands(name="Bottom", profile=line(340)), strands(name="Top", profile=line(900), count=1))
    answer = found(member, only=["Bottom"])
    assert answer["reached"]
    assert answer["document"]["tendons"][1] == member["tendons"][1]
    assert "in the chosen tendons" in answer["verdict"]


def test_a_search_that_is_short_of_time_claims_no_more_than_it_calculated(monkeypatch):
    monkeypatch.setattr(trials.Trials, "has_room", lambda self: False)
    answer = found(loaded(10))
    assert answer["found"]["amount"] == math.ceil(least_force(10) / (STRAND * 0.7 * 1860))
    assert (answer["below"]["state"], answer["every_lesser_tried"], answer["most"]) == ("fail", False, None)


def test_too_much_work_refuses_the_question(monkeypatch):
    monkeypatch.setattr(search, "MAX_CALCULATIONS", 3)
    with pytest.raises(losses.InputError, match="more than 3 calculations"):
        found(loaded(10))


@pytest.mark.parametrize(("question", "path"), [({"by": ""}, "by"), ({"by": []}, "by"), ({"only": ["X"]}, "only")])
def test_a_faulty_question_names_its_argument(question, path):
    with pytest.raises(losses.InputError) as refused:
        found(loaded(10), **question)
    assert [problem["path"] for problem in refused.value.problems] == [path]
