"""Find the jacking force, or the number of strands, that leaves a required effective force."""

import argparse
from typing import Any

from config.cli.document_command import add_document_arguments, run_on_document

OUT_OF_REACH = 3


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_document_arguments(parser)
    parser.add_argument("required", metavar="FORCE", help='of all tendons together, such as "3200 kN"')
    parser.add_argument("--by", choices=["jacking", "strands", "tendons"], default="jacking", help="what to find")
    parser.add_argument("--at", default="governing", help='governing (the default), least, or a station such as "10 m"')
    parser.add_argument("--only", action="append", metavar="NAME", help="change only this tendon; may be repeated")


def run(args: argparse.Namespace) -> int:
    import losses
    from losses.studies.design.types import FoundForce
    from reports.terminal.design_aids import force_text

    answers = []

    def find(document: Any) -> FoundForce:
        answers.append(losses.find_force(document, args.required, args.by, args.at, args.only).to_dict())
        return answers[0]

    return run_on_document(args, find, force_text) or (0 if answers[0]["reached"] else OUT_OF_REACH)
