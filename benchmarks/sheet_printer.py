"""Prints the sheet of three-span-box for each line of input, "full" or "short", and answers with the times.

It runs on the release's source too, so it imports only the public interface.
"""

import os
import sys
import time
from pathlib import Path

import losses
import reports
from losses.examples import EXAMPLES
from reports.sheet import sheet_pdf


def main() -> None:
    tree = Path(os.environ["PYTHONPATH"]).resolve()
    if any(not Path(package.__path__[0]).resolve().is_relative_to(tree) for package in (losses, reports)):
        sys.exit(f"An installed Tendonbook was imported, not the one in {tree}.")
    document = EXAMPLES["three-span-box"].document
    result = losses.calculate(document).to_dict()
    for length in sys.stdin:
        wall = time.perf_counter()
        cpu = time.process_time()
        sheet_pdf(document, result, short=length.strip() == "short")
        print(time.perf_counter() - wall, time.process_time() - cpu, flush=True)


if __name__ == "__main__":
    main()
