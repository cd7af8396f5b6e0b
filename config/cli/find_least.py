"""Find the least steel, or the least jacking force, with which every check passes."""

import argparse
from typing import Any

from config.cli.document_command import add_document_arguments, run_on_document
from config.cli.find_force import OUT_OF_REACH


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_document_arguments(parser)
    parser.add_argument("--by", choices=["jacking", "strands", "tendons"], help="default: what suits the tendons")
    parser.add_argument("--only", action="append", metavar="NAME", help="change only this tendon; may be repeated")


def run(args: argparse.Namespace) -> int:
    import losses
    from losses.studies.design.types import FoundLeast
    from reports.terminal.design_aids import force_text

    answers = []

    def find(document: Any) -> FoundLeast:
        answers.append(losses.find_least(document, args.by, args.only).to_dict())
        return answers[0]

    return run_on_document(args, find, force_text) or (0 if answers[0]["reached"] else OUT_OF_REACH)
