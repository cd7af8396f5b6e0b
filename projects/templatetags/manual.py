"""Links from a page to the manual. A test fails for a target that the manual lacks."""

from django import template
from django.urls import reverse
from django.utils.html import format_html

from projects.manual.contents import title_of

register = template.Library()


@register.simple_tag
def manual_url(target: str) -> str:
    """The address of a page, such as `forms`, or of a heading in it, such as `forms#units`."""
    slug, mark, anchor = target.partition("#")
    return reverse("manual-page", args=[slug]) + mark + anchor


@register.simple_tag
def manual_link(target: str, text: str = "") -> str:
    """A link that reads "Manual: Units" unless it is given its text. It opens a new tab, so nothing typed is lost."""
    if not text:
        title = title_of(target)
        text = f"Manual: {title}" if title else "Manual"
    return format_html('<a class="manual-link" href="{}" target="_blank">{}</a>', manual_url(target), text)
