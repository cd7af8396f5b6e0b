import json
import math
import re
import subprocess
import sys
from pathlib import Path

from pytest import approx

import losses
from losses.examples import EXAMPLES
from losses.methods.registry import METHODS
from losses.working.terms import View
from tests.losses.checker import assert_sound

ROOT = Path(__file__).resolve().parents[2]
FORMAT = (ROOT / "docs/member-format.md").read_text(encoding="utf-8")


def test_the_generated_tables_are_up_to_date():
    done = subprocess.run([sys.executable, ROOT / "scripts/reference.py", "--check"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_the_format_page_names_every_key_of_its_own_example_s_result():
    result = losses.calculate(json.loads(re.search("```json(.*?)```", FORMAT, re.DOTALL)[1])).to_dict()
    parts = [result, result["units"], *result["tendons"], *result["checks"], *result["steps"]]
    named = re.findall(r"`(\w+)`", FORMAT.partition("## The result")[2])
    assert {key for part in parts for key in part} - set(named) == set()


def test_the_readme_lists_every_page_and_no_other():
    listed = re.findall(r"\]\(docs/(.+?\.md)", (ROOT / "README.md").read_text(encoding="utf-8"))
    assert set(listed) == {page.relative_to(ROOT / "docs").as_posix() for page in ROOT.glob("docs/**/*.md")}


def run_example(place):
    """The names that one of the Python examples on the contributors' page defines."""
    page = (ROOT / "docs/contributing.md").read_text(encoding="utf-8")
    names = {}
    exec(re.findall("```python(.*?)```", page, re.DOTALL)[place], names)
    return names


def test_the_contributors_formula_computes_and_prints():
    names = run_example(0)
    assert names["f_pf"].value == approx([1400 * math.exp(-g) for g in (0, 0.05, 0.1)])
    assert names["work"].lines[-1].term.write(View("si", 2))[0] == "f_pj * exp(-g)"
    assert names["f_pf"].number(View("si", 2, 4)) == "1267"


def test_the_contributors_method_needs_only_its_place_in_the_registry(monkeypatch):
    method = run_example(1)["METHOD"]
    monkeypatch.setitem(METHODS, method.name, method)
    result = losses.calculate(EXAMPLES["post-tensioned-beam"].document | {"method": {"name": method.name}}).to_dict()
    assert_sound(result)
    stress = result["tendons"][0]["stress"]
    assert stress["final"] == approx([0.9 * transferred for transferred in stress["after_transfer"]])
    assert method.name in [listed["name"] for listed in losses.method_list()]
