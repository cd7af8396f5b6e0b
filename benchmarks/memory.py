"""The peak resident memory of a new process that calculates a member, serves its page and prints its PDF."""

import subprocess
import sys
from collections.abc import Iterator

from benchmarks.measuring import Row, own_peak
from benchmarks.members import three_spans
from benchmarks.session import session


def rows() -> Iterator[Row]:
    small, large = _peak(1), _peak(10)
    yield Row("Peak memory", "300 MB", f"{small / 1e6:.0f} MB")
    yield Row("Peak memory, 80 tendons against 8", "10 ×", f"{large / small:.1f} ×")


def _peak(times: int) -> int:
    return int(subprocess.check_output([sys.executable, "-m", __name__, str(times)]))


if __name__ == "__main__":
    run = session().run(three_spans(int(sys.argv[1])))
    session().get("run-detail", run)
    session().print_sheet(run)
    print(own_peak())
