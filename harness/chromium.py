"""The Chromium of this machine, for Playwright to drive."""

import shutil

#: The whole browser builds a window for every page, which the headless shell does without.
_NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")


def chromium_path() -> str:
    if found := next(filter(None, map(shutil.which, _NAMES)), None):
        return found
    raise FileNotFoundError("Chromium is not on PATH. scripts/test and scripts/benchmark install it.")
