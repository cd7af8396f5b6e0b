"""Calculate a member document. Needs no database and stores nothing."""

import argparse
import sys
from typing import TYPE_CHECKING, Any

from config.cli import document_command

if TYPE_CHECKING:
    from losses.result.types import MemberResult
    from reports.common.printing import TitleBlock

#: The exit status of each verdict, with `--require-pass`. The statuses up to 3 have other meanings.
VERDICT_STATUSES = {"pass": 0, "fail": 4, "incomplete": 5}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    document_command.add_arguments(parser, has_working=True)
    parser.add_argument(
        "--require-pass", action="store_true", help="exit with 4 if the verdict is fail, 5 if incomplete"
    )


def run(args: argparse.Namespace) -> int:
    from reports.common.verdict import verdict_of
    from reports.terminal.result import result_text

    for flag in ("short", "appendix"):
        if getattr(args, flag) and not args.pdf:
            sys.exit(f"--{flag} chooses the sheet that --pdf writes. Add --pdf and a file name.")
    results = []

    def calculate(document: Any) -> "MemberResult":
        results.append(_calculate(document))
        return results[0]

    def as_pdf(document: Any, result: "MemberResult", title_block: "TitleBlock") -> bytes:
        from reports.sheet import sheet_pdf  # WeasyPrint takes a second to load

        return sheet_pdf(document, result, title_block, args.paper, args.short, args.appendix)

    status = document_command.run_with_sheet(args, calculate, result_text, as_pdf)
    return status or (VERDICT_STATUSES[verdict_of(results[0]).state] if args.require_pass else 0)


def _calculate(document: Any) -> "MemberResult":
    """A long calculation shows a bar on a terminal, and wipes it when done."""
    import losses

    if not (sys.stderr.isatty() and losses.in_background(document)):
        return losses.calculate(document).to_dict()
    from tqdm import tqdm

    layout = "{percentage:3.0f} % |{bar:30}| {remaining} left  {desc}"
    with tqdm(total=1.0, bar_format=layout, leave=False, miniters=0, smoothing=0) as bar:

        def show(fraction: float, words: str) -> None:
            bar.set_description_str(words, refresh=False)
            bar.update(fraction - bar.n)

        return losses.calculate(document, progress=show).to_dict()
