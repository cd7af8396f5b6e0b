"""Which pages and files the manual has, and their order. A new file in docs/ joins by itself."""

from dataclasses import dataclass
from pathlib import Path

from django.conf import settings

from projects.manual.rendering import Rendered, render

FILE_TYPES = {".pdf": "application/pdf", ".png": "image/png", ".jpg": "image/jpeg"}
OTHER_PAGES = "More"
#: Each group's pages, with what they answer. A page that is not named here is listed under OTHER_PAGES.
GROUPS = {
    "Designing a member": {
        "projects": "Projects, members and their results",
        "forms": "Typing a member: units, profiles, strands and presets",
        "workbench": "The force, the stresses and the verdict while you type",
        "importing": "Pasting, and reading spreadsheets and DXF",
        "checks": "The stages, each code's limits, and what is not checked",
        "design-aids": "The least steel or force; varying one input",
        "compare": "One member by every method",
    },
    "Checking, issuing and site": {
        "sheet": "What the PDF holds",
        "checking": "Submitting, comments, approving and issuing",
        "tendon-schedule": "The tendons of a floor or a pour, and their elongations",
        "site": "Jacks, stressing, and measured elongations",
        "exporting": "Spreadsheets, support heights and project files",
    },
    "How it calculates": {
        "methods": "How each loss is found, and from which source",
        "structures": "Haunches, curves, columns, joints and stages",
        "composite": "A deck: stresses stage by stage, and camber",
        "time-step": "The member through its history",
        "material-models": "Creep, shrinkage, ageing and relaxation",
        "uncertainty": "Probability bands of force and camber",
        "verification": "The published examples",
        "limits": "What is not modelled, and the largest member",
    },
    "Scripts and other programs": {
        "api": "Tokens, routes and errors",
        "command-line": "Calculating files without a browser",
        "member-format": "Every field of a member and its result",
        "tendon-schedule-format": "Every field of a tendon schedule and its result",
        "public-interface": "What stays the same from one release to the next",
    },
    "Running an installation": {
        "running": "Installing, backups and settings",
        "accounts": "Leavers and administrators",
        "runs": "Progress, cancelling and workers",
        "benchmarks": "Measured speed and memory",
        "contributing": "How the program is built",
    },
}


@dataclass(frozen=True)
class Page:
    slug: str
    path: Path

    @property
    def title(self) -> str:
        with self.path.open(encoding="utf-8") as file:
            return file.readline().lstrip("#").strip() or self.slug

    @property
    def summary(self) -> str:
        return next((group[self.slug] for group in GROUPS.values() if self.slug in group), "")

    def rendered(self) -> Rendered:
        return render(self.path.read_text(encoding="utf-8"))


def pages() -> dict[str, Page]:
    return {path.stem: Page(path.stem, path) for path in sorted(settings.MANUAL.glob("*.md"))}


def files() -> dict[str, Path]:
    """The images and PDFs, by name."""
    return {path.name: path for path in settings.MANUAL.iterdir() if path.suffix in FILE_TYPES}


def contents() -> dict[str, list[Page]]:
    left = pages()
    groups = {title: [left.pop(slug) for slug in slugs if slug in left] for title, slugs in GROUPS.items()}
    groups[OTHER_PAGES] = list(left.values())
    return {title: listed for title, listed in groups.items() if listed}


def title_of(target: str) -> str | None:
    """The heading that a target such as `forms#units` names, or None if the manual has none."""
    slug, _, anchor = target.partition("#")
    page = pages().get(slug)
    if page is None:
        return None
    if not anchor:
        return page.title
    return next((heading.text for heading in page.rendered().headings if heading.anchor == anchor), None)
