"""Calculate a member document by every method that applies, side by side."""

import argparse

from config.cli.document_command import add_arguments, run_on_document

__all__ = ["add_arguments", "run"]


def run(args: argparse.Namespace) -> int:
    import losses
    from reports.terminal.comparison import comparison_text

    return run_on_document(args, losses.compare, comparison_text, "reports.documents.comparison_sheet:comparison_pdf")
