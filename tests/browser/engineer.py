"""An engineer at the forms, who counts the fields that they fill and the clicks that they make."""

from django.urls import reverse
from playwright.sync_api import expect


class Engineer:
    def __init__(self, page):
        self.page, self.fields, self.clicks = page, 0, 0

    def enter(self, prefix="", **texts):
        for key, text in texts.items():
            name = f"{prefix}.{key}".strip(".")
            control = self.page.locator(f'[name="{name}"]')
            is_select = control.evaluate("(control) => control.matches('select')")
            control.select_option(text) if is_select else control.fill(text)
            self.settle()
            self.fields += 1

    def press(self, name, role="button"):
        self.page.get_by_role(role, name=name, exact=True).click()
        self.clicks += 1
        self.settle()

    def open_tendon(self, number):
        self.page.locator(f'[id="f-tendons.{number - 1}-card"] > summary').click()
        self.clicks += 1

    def settle(self):
        expect(self.page.locator("#editor[aria-busy]")).to_have_count(0)

    def start(self, project):
        self.page.goto(reverse("project-detail", args=[project.pk]))
        self.press("New member", "link")
        self.page.wait_for_load_state()

    def calculate(self, project):
        self.press("Calculate")
        expect(self.page.locator("#along .legend")).to_contain_text("Final")
        return project.members.get().document


def expect_figures(page):
    """Wait until the figures beside the form are those of what has been typed."""
    expect(page.locator("#side")).to_have_attribute("data-state", "current")


def drag(page, handle, down, release=True):
    """Drag a point of the elevation by so many pixels."""
    handle.scroll_into_view_if_needed()
    box = handle.bounding_box()
    x = box["x"] + box["width"] / 2
    y = box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x, y + down, steps=3)
    if release:
        page.mouse.up()
