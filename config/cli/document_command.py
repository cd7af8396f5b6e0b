"""What the commands that read a member document share: their options, their errors and their sheet."""

import argparse
import json
import sys
from collections.abc import Callable, Iterable
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from losses.errors import InputError, Problem
from losses.result.types import Heading
from projects.common.json_input import read_json
from projects.errors import Refusal
from projects.limits import MAX_BODY_BYTES

if TYPE_CHECKING:
    from reports.common.printing import TitleBlock

Data = TypeVar("Data")
Named = TypeVar("Named", bound=Heading)


def add_document_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the member document as JSON; - reads standard input")
    parser.add_argument("--json", action="store_true", help="print the whole result as JSON instead of a summary")


def add_arguments(parser: argparse.ArgumentParser, has_working: bool = False) -> None:
    add_document_arguments(parser)
    sheet = parser.add_argument_group("calculation sheet")
    sheet.add_argument("--pdf", metavar="OUT", type=Path, help="also write the sheet to this file")
    if has_working:
        sheet.add_argument("--short", action="store_true", help="the short sheet instead of the full one")
        sheet.add_argument("--appendix", action="store_true", help="add the appendix, with the textbook's extras")
    sheet.add_argument("--paper", choices=["A4", "Letter"], type=str.title, help="default: A4 for SI, Letter for US")
    for flag in ("--project", "--job-number", "--client", "--by"):
        sheet.add_argument(flag, default="", help="for the title block")


def run_on_document(args: argparse.Namespace, calculate: Callable[[Any], Data], as_text: Callable[[Data], str]) -> int:
    """Print what `calculate` makes of the document, or else its problems. Returns the exit status."""
    try:
        result = calculate(read_json(_read(args.file), any_number=True))
    except (Refusal, InputError) as error:
        _report(args.file, error.problems)
        return 2
    print(json.dumps(result, allow_nan=False) if args.json else as_text(result))
    return 0


def run_with_sheet(
    args: argparse.Namespace,
    calculate: Callable[[Any], Named],
    as_text: Callable[[Named], str],
    as_pdf: Callable[[Any, Named, "TitleBlock"], bytes],
) -> int:
    """Like `run_on_document`, but first write the sheet if `--pdf` asks for one."""

    def calculate_and_write(document: Any) -> Named:
        result = calculate(document)
        if args.pdf:
            _write_sheet(args, result["name"], partial(as_pdf, document, result))
        return result

    status = run_on_document(args, calculate_and_write, as_text)
    if status == 0 and args.pdf and not args.json:
        print(f"\nThe sheet is in {args.pdf}")
    return status


def _read(file: str) -> bytes:
    try:
        if file == "-":
            return sys.stdin.buffer.read(MAX_BODY_BYTES + 1)
        with open(file, "rb") as stream:
            return stream.read(MAX_BODY_BYTES + 1)
    except OSError as error:
        raise Refusal("", f"Cannot read it: {error.strerror}.") from None


def _report(file: str, problems: Iterable[Problem]) -> None:
    for problem in problems:
        print(": ".join(filter(None, [file, problem["path"], problem["message"]])), file=sys.stderr)


def _write_sheet(args: argparse.Namespace, member: str, as_pdf: Callable[["TitleBlock"], bytes]) -> None:
    if args.pdf.resolve() == Path(args.file).resolve():
        sys.exit(f"The sheet would overwrite {args.file}. Give --pdf another name.")
    try:
        from reports.common.printing import TitleBlock

        title_block = TitleBlock(
            project=args.project,
            job_number=args.job_number,
            client=args.client,
            member=member,
            by=args.by,
            date=date.today().isoformat(),
        )
        pdf = as_pdf(title_block)
    except OSError as error:
        sys.exit(f"Cannot make the sheet: {error}\nIt needs Pango; docs/running.md lists the system packages.")
    try:
        args.pdf.write_bytes(pdf)
    except OSError as error:
        sys.exit(f"Cannot write {args.pdf}: {error.strerror}.")
