import ast
import subprocess
import sys

import pytest

import losses
from benchmarks.members import continuous, three_spans
from benchmarks.page import END, with_figures
from harness.installation import ROOT


def test_ten_times_the_tendons_are_all_different_and_carry_the_same_jacking_force():
    few, many = three_spans(), three_spans(10)
    assert (len(few["supports"]), len(few["tendons"])) == (4, 8)
    assert len({str(tendon["profile"]) for tendon in many["tendons"]}) == 80
    small, large = (losses.calculate(each).to_dict()["combined"]["force"]["jacking"][0] for each in (few, many))
    assert large == pytest.approx(small)


def test_the_two_span_beam_has_the_peers_stations_and_its_converged_losses():
    result = losses.calculate(continuous(200)).to_dict()
    total = result["tendons"][0]["losses"]["total"]
    assert len(total) == 41
    # OpenSees 3.7.1 with TDConcrete, extrapolated from 400 and 800 steps.
    assert (total[10], total[20]) == pytest.approx((134.612, 286.329), abs=0.03)


def test_writing_one_topic_leaves_the_others():
    page = with_figures(with_figures("# Benchmarks\n", "first", "1 ms"), "second", "2 ms")
    assert page.count(END) == 2
    assert with_figures(page, "first", "3 ms") == page.replace("1 ms", "3 ms")


def test_the_benchmarks_that_start_servers_need_neither_the_tests_nor_their_libraries():
    imports = "import sys, benchmarks.load, benchmarks.office, benchmarks.workers"
    code = f"{imports}; print({{'tests', 'pytest', 'playwright'}} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True) == "set()\n"


def imported_packages(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module:
            yield node.module.partition(".")[0]


@pytest.mark.parametrize("folder", ["benchmarks", "harness"])
def test_no_module_imports_from_the_tests_even_inside_a_function(folder):
    packages = {package for file in (ROOT / folder).rglob("*.py") for package in imported_packages(file)}
    assert "subprocess" in packages
    assert "tests" not in packages
