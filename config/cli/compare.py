"""Calculate a member document by every method that applies, side by side."""

import argparse
from typing import TYPE_CHECKING, Any

from config.cli.document_command import add_arguments, run_with_sheet

if TYPE_CHECKING:
    from losses.studies.comparison.types import ComparisonResult
    from reports.common.printing import TitleBlock

__all__ = ["add_arguments", "run"]


def run(args: argparse.Namespace) -> int:
    import losses
    from reports.terminal.comparison import comparison_text

    def as_pdf(document: Any, comparison: "ComparisonResult", title_block: "TitleBlock") -> bytes:
        from reports.documents.comparison_sheet import comparison_pdf  # WeasyPrint takes a second to load

        return comparison_pdf(document, comparison, title_block, args.paper)

    return run_with_sheet(args, lambda document: losses.compare(document).to_dict(), comparison_text, as_pdf)
