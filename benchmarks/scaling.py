"""How the cost grows with the steps, the samples, the stages and the spans."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial

import losses
from benchmarks.measuring import Row, Timing, once, own_peak, timed
from benchmarks.members import composite_girder, continuous
from benchmarks.structures import floor, spliced


def rows() -> Iterator[Row]:
    few, many = continuous(200), continuous(2000)
    short, long = timed(lambda: losses.calculate(few), lambda: losses.calculate(many), repeats=5)
    yield long.ratio_row(short, "2,000 steps against 200", "12 ×")
    wall, cpu, peak = map(float, subprocess.check_output([sys.executable, "-m", __name__]).split())
    yield Timing(wall, cpu).row("10,000 samples of a composite girder", "20 s")
    yield Row("10,000 samples of a composite girder: peak memory", "500 MB", f"{peak / 1e6:.0f} MB")
    for method in ("time-step", "en-1992"):
        sizes = {
            "100 stages against 10": (spliced(2, method), spliced(20, method)),
            "50 spans against 5": (floor(5, method), floor(50, method)),
        }
        for what, documents in sizes.items():
            small, large = timed(*(partial(losses.calculate, document) for document in documents), repeats=5)
            yield large.ratio_row(small, f"`{method}`: {what}", "15 ×")
            yield large.row(f"`{method}`: the larger of those")


if __name__ == "__main__":
    print(*once(lambda: losses.calculate(composite_girder(10_000))), own_peak())
