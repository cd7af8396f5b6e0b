"""Calculated examples, a reader of PDFs, and a way to lay out only part of a sheet."""

import re
import subprocess
from copy import deepcopy
from functools import cache

import pytest

import losses
from losses.examples import EXAMPLES
from reports.common.printing import render_pdf


@cache
def _result(slug):
    return losses.calculate(EXAMPLES[slug].document).to_dict()


@pytest.fixture
def example():
    """slug -> (document, result), both free to change."""
    return lambda slug: (deepcopy(EXAMPLES[slug].document), deepcopy(_result(slug)))


@pytest.fixture
def earlier(example):
    """slug -> (document, result) in the layout of engine 0.1, which had no verdict, sections or sources."""

    def run(slug):
        document, result = example(slug)
        sources = result.pop("sources")
        for cited, key in [
            *((step, "reference") for step in result["steps"]),
            *((c, "clause") for c in result["checks"]),
        ]:
            if "source" in cited and (standing := sources[cited["source"]]["standing"]) != "read":
                cited[key] += f", {standing}"
            for later in ("source", "section", "check", *(("stage", "utilisation", "kind") if key == "clause" else ())):
                cited.pop(later, None)
        result["warnings"] += [{"code": "default", "message": text} for text in result.pop("defaults")]
        del result["combined"]["losses_to_transfer"]
        result.get("history", {}).pop("model", None)
        added = ("verdict", "checked_stages", "reactions", "stages", "redistribution")
        kept = {key: value for key, value in result.items() if key not in added}
        return document, kept | {"engine_version": "0.1.0"}

    return run


@pytest.fixture
def poppler(tmp_path):
    def run(pdf, tool, *options):
        path = tmp_path / "sheet.pdf"
        path.write_bytes(pdf)
        to_stdout = ["-"] if tool == "pdftotext" else []
        return subprocess.run([tool, *options, path, *to_stdout], capture_output=True, text=True, check=True).stdout

    return run


@pytest.fixture
def print_sections():
    """(HTML of a sheet, ids of sections) -> the PDF of those sections alone. The working takes seconds to lay out."""

    def run(html, *wanted):
        head, *sections = re.split('(?=<h2 id=")', html.partition("</body>")[0])
        kept = [section for section in sections if section.split('"')[1] in wanted]
        assert len(kept) == len(wanted)
        return render_pdf("".join([head, *kept, "</body></html>"]))

    return run
