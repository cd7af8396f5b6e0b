"""Calculate a member document by every method that applies, side by side."""

import argparse
from typing import TYPE_CHECKING, Any

from config.cli import document_command

if TYPE_CHECKING:
    from losses.studies.comparison.types import ComparisonResult
    from reports.common.printing import TitleBlock


def add_arguments(parser: argparse.ArgumentParser) -> None:
    document_command.add_arguments(parser)
    advice = "a value that the member leaves out, such as humidity=70; may be repeated"
    parser.add_argument("--supply", action="append", default=[], metavar="PATH=VALUE", help=advice)


def run(args: argparse.Namespace) -> int:
    import losses
    from losses.studies.comparison.supplied import read_pairs
    from reports.terminal.comparison import comparison_text

    def compare(document: Any) -> "ComparisonResult":
        return losses.compare(document, supplied=read_pairs(args.supply)).to_dict()

    def as_pdf(document: Any, comparison: "ComparisonResult", title_block: "TitleBlock") -> bytes:
        from reports.documents.comparison_sheet import comparison_pdf  # WeasyPrint takes a second to load

        return comparison_pdf(document, comparison, title_block, args.paper)

    return document_command.run_with_sheet(args, compare, comparison_text, as_pdf)
