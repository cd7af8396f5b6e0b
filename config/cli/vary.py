"""Vary one input of a member document, and list the loss and its parts."""

import argparse

from config.cli.document_command import add_document_arguments, run_on_document


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_document_arguments(parser)
    parser.add_argument("path", metavar="INPUT", nargs="?", help="such as humidity; left out, the inputs are listed")
    parser.add_argument("--from", dest="start", help="with its unit; default: a fifth below the present value")
    parser.add_argument("--to", dest="stop", help="with its unit; default: a fifth above the present value")
    parser.add_argument("--points", type=int, default=11, help="evenly spaced; default: %(default)s")
    parser.add_argument("--at", default="governing", help='governing (the default), least, or a station such as "10 m"')


def run(args: argparse.Namespace) -> int:
    import losses
    from losses.studies.design.types import NumericInputs
    from reports.terminal.design_aids import inputs_text, variation_text

    if args.path is None:
        return run_on_document(args, lambda given: NumericInputs(inputs=losses.numeric_inputs(given)), inputs_text)
    question = args.path, args.start, args.stop, args.points, args.at
    return run_on_document(args, lambda given: losses.vary(given, *question).to_dict(), variation_text)
