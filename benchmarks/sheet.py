"""The printing of a stored run's PDF, and of the full and the short sheet against the last release."""

import os
import statistics
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from benchmarks.measuring import Row, Timing, timed
from benchmarks.members import three_spans
from benchmarks.release import RELEASE, release_tree
from benchmarks.session import session
from harness.installation import ROOT

REPEATS = 5
PRINTER = Path(__file__).with_name("sheet_printer.py")


def rows() -> Iterator[Row]:
    client = session()
    few, many = client.run(three_spans()), client.run(three_spans(10))
    small, large = timed(lambda: client.print_sheet(few), lambda: client.print_sheet(many), repeats=1)
    yield small.row("PDF", "3 s")
    yield large.ratio_row(small, "PDF, 80 tendons against 8", "10 ×")
    yield from _against_release()


def _against_release() -> Iterator[Row]:
    with release_tree() as tree, _printer(tree) as released, _printer(ROOT) as today:
        for length in ("full", "short"):
            _, *rounds = [(released(length), today(length)) for _ in range(REPEATS + 1)]
            before, now = (_median(timings) for timings in zip(*rounds, strict=True))
            yield before.row(f"The {length} sheet at {RELEASE}")
            yield now.row(f"The {length} sheet today")
            yield before.ratio_row(now, f"The {length} sheet, times as fast", "at least 2 ×")


def _median(timings: tuple[Timing, ...]) -> Timing:
    return Timing(*map(statistics.median, zip(*timings, strict=True)))


@contextmanager
def _printer(tree: Path) -> Iterator[Callable[[str], Timing]]:
    """A process of its own that prints with the source in this folder."""
    with subprocess.Popen(
        [sys.executable, "-P", PRINTER],
        env=os.environ | {"PYTHONPATH": str(tree)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:

        def print_sheet(length: str) -> Timing:
            assert process.stdin and process.stdout
            print(length, file=process.stdin, flush=True)
            answer = process.stdout.readline()
            if not answer:
                raise RuntimeError(f"The source in {tree} could not print its sheet.")
            return Timing(*map(float, answer.split()))

        yield print_sheet
