"""The figures of page one follow from one another."""

import pytest

from losses.methods.registry import METHODS
from reports.common.notation import MINUS
from reports.tables.ledger import ledger_rows
from tests.losses.generated import generated
from tests.losses.members import calculate


def number(text):
    return float(text.replace(MINUS, "-"))


def assert_follows(rows):
    """To within the rounding of each printed figure."""
    first, *later, total = rows
    rounding = 0.5001 * 10 ** -len(first.stress.partition(".")[2])
    stress, count = number(first.stress), 2
    for row in later:
        if row.stress:
            assert number(row.stress) == pytest.approx(stress, abs=count * rounding), row.name
            stress, count = number(row.stress), 2
        else:
            stress, count = stress - number(row.loss), count + 1
    assert later[-1].name == "Final"
    assert number(total.loss) == pytest.approx(number(first.stress) - stress, abs=3 * rounding)


@pytest.mark.parametrize("seed", [0, 1, 2, 6])
@pytest.mark.parametrize("method", METHODS)
def test_each_stage_is_the_one_before_less_the_parts_between(method, seed):
    declared = METHODS[method]
    result = calculate(generated(seed, method, tuple(declared.systems), deck=seed == 6 and "deck" in declared.uses))
    assert_follows(ledger_rows(result))
    del result["combined"]["losses_to_transfer"]  # as engine 0.1 stored it
    assert_follows(ledger_rows(result))


def test_relaxation_in_the_bed_has_its_own_row_and_pretensioned_steel_no_friction(example):
    rows = ledger_rows(example("composite-girder")[1])
    names = [row.name for row in rows]
    assert names[:4] == ["At jacking", "Relaxation in the bed", "Elastic shortening", "After transfer"]
    assert "Relaxation after transfer" in names
    # Magura's law for 24 h: 202.5 / 40 x (202.5 / 243 - 0.55) x log10(24)
    assert rows[1].loss == "1.98"
    assert not {"Friction", "Anchor set", "After anchor set"} & set(names)
