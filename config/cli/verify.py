"""Run the published examples on this installation, and set our values beside theirs. Exits with 1 on a miss."""

import argparse
import json
import sys
import textwrap
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from losses.verification.types import Manual

NAME_WIDTH = 44
WIDTH = 120


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sources", nargs="*", metavar="SOURCE", help="only these sources, such as zia-1979")
    parser.add_argument("--json", action="store_true", help="print the manual as JSON, with every member document")
    parser.add_argument("--member", metavar="NAME", help="only print an example's member; NAME/2 is its second")
    printed = parser.add_argument_group("printed manual")
    printed.add_argument("--pdf", metavar="OUT", type=Path, help="also write the manual to this file")
    printed.add_argument("--paper", choices=["A4", "Letter"], type=str.title, help="default: A4")
    printed.add_argument("--project", default="", help="for the title block")
    printed.add_argument("--by", default="", help="for the title block")


def run(args: argparse.Namespace) -> int:
    from losses.verification.manual import verify
    from losses.verification.sources import sources

    if args.member is not None:
        return _print_member(args.member)
    known = {source.key: source for source in sources()}
    if unknown := [key for key in args.sources if key not in known]:
        print(f"There is no source {unknown[0]!r}. Try: {', '.join(known)}", file=sys.stderr)
        return 2
    manual = verify([source for key, source in known.items() if key in args.sources or not args.sources])
    if args.pdf and not _write_pdf(args, manual):
        return 2
    print(json.dumps(manual, allow_nan=False) if args.json else "\n".join(_lines(manual)))
    if args.pdf and not args.json:
        print(f"The manual is in {args.pdf}")
    return 0 if manual["passed"] else 1


def _print_member(wanted: str) -> int:
    from losses.verification.sources import document

    name, _, number = wanted.partition("/")
    found = document(name, number or "1")
    if found is None:
        print(f"There is no member {wanted!r}. `tendonbook verify` gives each name in brackets.", file=sys.stderr)
        return 2
    print(json.dumps(found, indent=2))
    return 0


def _write_pdf(args: argparse.Namespace, manual: "Manual") -> bool:
    from reports.common.printing import TitleBlock
    from reports.documents.verification import manual_pdf

    try:
        pdf = manual_pdf(manual, TitleBlock(args.project, by=args.by, date=date.today().isoformat()), args.paper)
    except OSError as error:
        print(f"Cannot make the PDF: {error}\nIt needs Pango; see docs/running.md.", file=sys.stderr)
        return False
    try:
        args.pdf.write_bytes(pdf)
    except OSError as error:
        print(f"Cannot write {args.pdf}: {error.strerror}.", file=sys.stderr)
        return False
    return True


def _lines(manual: "Manual") -> Iterator[str]:
    from reports.tables.verification import manual_context

    context = manual_context(manual)
    yield f"Verification manual, Tendonbook {manual['engine_version']}"
    for source in context["sources"]:
        yield from ["", source["title"], "=" * len(source["title"])]
        yield from textwrap.wrap(f"{source['citation']} {source['note']}", WIDTH)
        for example in source["examples"]:
            yield from ["", f"{example['number']} {example['title']} [{example['id']}]"]
            yield from _indented(example["note"])
            yield f"  {'':{NAME_WIDTH}}{example['heading']}"
            for row in example["rows"]:
                *first, last = textwrap.wrap(row["name"], NAME_WIDTH - 1, subsequent_indent="  ")
                yield from (f"  {line}" for line in first)
                yield f"  {last:{NAME_WIDTH}}{row['columns']}"
            for number, note in enumerate(example["notes"], 1):
                yield from _indented(f"({number}) {note}")
    yield ""
    yield from (f"MISS in {example['number']} {example['title']} [{example['id']}]" for example in context["misses"])
    yield f"{context['verdict']} {context['caveat']}"


def _indented(text: str) -> list[str]:
    return textwrap.wrap(text, WIDTH, initial_indent="  ", subsequent_indent="  ")
