"""Calculate a member document or a tendon schedule. Needs no database and stores nothing."""

import argparse
import sys
from functools import partial
from typing import TYPE_CHECKING, Any

from config.cli import document_command

if TYPE_CHECKING:
    from losses.result.types import MemberResult
    from losses.tendon_schedule import ScheduleResult
    from reports.common.printing import TitleBlock

#: The exit status of each verdict, with `--require-pass`. The statuses up to 3 have other meanings.
VERDICT_STATUSES = {"pass": 0, "fail": 4, "incomplete": 5}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    document_command.add_arguments(parser, has_working=True)
    parser.add_argument(
        "--require-pass", action="store_true", help="exit with 4 if the verdict is fail, 5 if incomplete"
    )


def run(args: argparse.Namespace) -> int:
    for flag in ("short", "appendix"):
        if getattr(args, flag) and not args.pdf:
            sys.exit(f"--{flag} chooses the sheet that --pdf writes. Add --pdf and a file name.")
    results = []

    def calculate(document: Any) -> Any:
        from losses.tendon_schedule import is_schedule

        if is_schedule(document) and (args.short or args.appendix):
            sys.exit("A tendon schedule has one sheet, its elongation list. Leave out --short and --appendix.")
        results.append(_calculate(document))
        return results[0]

    status = document_command.run_with_sheet(args, calculate, _as_text, partial(_as_pdf, args))
    return status or (VERDICT_STATUSES[results[0]["verdict"]["state"]] if args.require_pass else 0)


def _as_text(result: Any) -> str:
    from losses.tendon_schedule import is_schedule
    from reports.terminal.result import result_text
    from reports.terminal.tendon_schedule import schedule_text

    return schedule_text(result) if is_schedule(result) else result_text(result)


def _as_pdf(args: argparse.Namespace, document: Any, result: Any, title_block: "TitleBlock") -> bytes:
    from losses.tendon_schedule import is_schedule
    from reports.documents.tendon_schedule_sheet import schedule_pdf
    from reports.sheet import sheet_pdf  # WeasyPrint takes a second to load

    if is_schedule(result):
        return schedule_pdf(document, result, title_block, args.paper)
    return sheet_pdf(document, result, title_block, args.paper, args.short, args.appendix)


def _calculate(document: Any) -> "MemberResult | ScheduleResult":
    """A long calculation shows a bar on a terminal, and wipes it when done."""
    import losses
    from losses.tendon_schedule import is_schedule

    calculate = losses.calculate_schedule if is_schedule(document) else losses.calculate
    if not (sys.stderr.isatty() and (is_schedule(document) or losses.in_background(document))):
        return calculate(document).to_dict()
    from tqdm import tqdm

    layout = "{percentage:3.0f} % |{bar:30}| {remaining} left  {desc}"
    with tqdm(total=1.0, bar_format=layout, leave=False, miniters=0, smoothing=0) as bar:

        def show(fraction: float, words: str) -> None:
            bar.set_description_str(words, refresh=False)
            bar.update(fraction - bar.n)

        return calculate(document, progress=show).to_dict()
