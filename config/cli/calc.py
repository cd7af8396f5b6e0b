"""Calculate a member document. Needs no database and stores nothing."""

import argparse
import sys
from typing import TYPE_CHECKING, Any

from config.cli import document_command

if TYPE_CHECKING:
    from losses.result.types import MemberResult
    from reports.common.printing import TitleBlock


def add_arguments(parser: argparse.ArgumentParser) -> None:
    document_command.add_arguments(parser, short_sheet=True)


def run(args: argparse.Namespace) -> int:
    from reports.terminal.result import result_text

    if args.short and not args.pdf:
        sys.exit("--short chooses the sheet that --pdf writes. Add --pdf and a file name.")

    def as_pdf(document: Any, result: "MemberResult", title_block: "TitleBlock") -> bytes:
        from reports.sheet import sheet_pdf  # WeasyPrint takes a second to load

        return sheet_pdf(document, result, title_block, args.paper, args.short)

    return document_command.run_with_sheet(args, _calculate, result_text, as_pdf)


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
