"""`{% csrf_token %}`, which here also writes down for whom the form was drawn. The settings load it everywhere."""

from django import template
from django.template.defaulttags import CsrfTokenNode
from django.utils.html import format_html

from projects.accounts.held_forms import ACCOUNT_FIELD, account_mark

register = template.Library()


@register.simple_tag(takes_context=True)
def csrf_token(context: template.Context) -> str:
    token = CsrfTokenNode().render(context)
    user = context.get("user")
    if user is None or not user.is_authenticated:
        return token
    return format_html('{}<input type="hidden" name="{}" value="{}">', token, ACCOUNT_FIELD, account_mark(user))
