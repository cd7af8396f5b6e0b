"""List the worked examples, or print one as a document."""

import argparse
import difflib
import json
import sys

TENDON_SCHEDULE = "tendon-schedule"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="the example to print")


def run(args: argparse.Namespace) -> int:
    from losses.examples import EXAMPLES
    from losses.tendon_schedule import EXAMPLE

    examples = {name: (example.title, example.document) for name, example in EXAMPLES.items()}
    examples[TENDON_SCHEDULE] = (f"The tendon schedule of a floor, with {len(EXAMPLE['marks'])} marks", EXAMPLE)
    if args.name is None:
        width = max(map(len, examples))
        for name, (title, _) in examples.items():
            print(f"{name:{width}}  {title}")
        return 0
    if args.name not in examples:
        choices = difflib.get_close_matches(args.name, examples, n=1) or examples
        print(f"There is no example {args.name!r}. Try: {', '.join(choices)}", file=sys.stderr)
        return 2
    print(json.dumps(examples[args.name][1], indent=2))
    return 0
