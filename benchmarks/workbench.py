"""The time from the last key in a member's form to its new figures on the screen, in Chromium."""

import tempfile
from collections.abc import Iterator
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path
from statistics import median

from playwright.sync_api import Page, sync_playwright

from benchmarks.measuring import Row
from benchmarks.members import three_spans
from harness.chromium import chromium_path
from harness.installation import Installation

REPEATS = 15
MILLISECONDS_BETWEEN_KEYS = 120
#: The page notes each key, and the first frame that is drawn after its figures have become current.
_WATCH = """() => {
  const side = document.getElementById("side");
  addEventListener("keydown", (event) => { window.pressed = event.timeStamp; window.shown = null; }, true);
  new MutationObserver(() => {
    const key = window.pressed;
    const note = () => { if (key === window.pressed) window.shown = performance.now(); };
    if (side.dataset.state === "current") requestAnimationFrame(() => setTimeout(note));
  }).observe(side, { attributeFilter: ["data-state"] });
}"""


def rows() -> Iterator[Row]:
    by_time_steps = three_spans() | {"method": {"name": "time-step", "model": {"name": "en-1992"}}}
    cases = (("`aci-423`", three_spans(), "300 ms"), ("`time-step`", by_time_steps, "500 ms"))
    found = []
    with (
        tempfile.TemporaryDirectory() as folder,
        redirect_stdout(StringIO()),
        Installation(Path(folder)) as site,
        sync_playwright() as playwright,
    ):
        site.prepare().start_web(workers=1)
        project = site.request("POST", "/api/v1/projects/", {"name": "Workbench"})[1]["id"]
        page = playwright.chromium.launch(executable_path=chromium_path()).new_page(
            viewport={"width": 1440, "height": 900}
        )
        _sign_in(page, site)
        for method, document, aim in cases:
            member = site.request("POST", "/api/v1/members/", {"project": project, "document": document})[1]["id"]
            page.goto(f"{site.url}/members/{member}/edit/")
            times = _times_to_new_figures(page)
            found.append(Row(f"Last key to new figures, {method}", aim, f"{median(times):.0f} ms"))
            found.append(Row(f"The slowest of the {REPEATS}", "", f"{max(times):.0f} ms"))
    yield from found


def _sign_in(page: Page, site: Installation) -> None:
    page.goto(site.url)
    page.fill("[name=username]", site.username)
    page.fill("[name=password]", site.password)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def _times_to_new_figures(page: Page) -> list[float]:
    """Each round types another humidity. Both of its keys leave a valid member, so each starts a calculation."""
    page.wait_for_selector("#side[data-state=current]")
    page.evaluate(_WATCH)
    times = []
    losses = set()
    for humidity in range(50, 51 + REPEATS):
        page.locator("[name=humidity]").select_text()
        page.keyboard.type(str(humidity), delay=MILLISECONDS_BETWEEN_KEYS)
        page.wait_for_function("() => window.shown", polling=50)
        times.append(page.evaluate("window.shown - window.pressed"))
        losses.add(page.inner_text("#live-total-loss"))
    if len(losses) < len(times):
        raise RuntimeError("The figures did not follow the typing.")
    return times[1:]
