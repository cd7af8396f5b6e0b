"""The forms of accounts, passwords and tokens."""

from datetime import timedelta
from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils import timezone

from projects.accounts.links import client_ip
from projects.accounts.throttle import BROWSER_COOKIE, throttled_password_check
from projects.common.names import signature_of
from projects.common.pages.forms import AS_TYPED
from projects.errors import Throttled
from projects.limits import MAX_NAME_LENGTH
from projects.models import Project


def _password(autocomplete: str, **options: Any) -> forms.CharField:
    return forms.CharField(strip=False, widget=forms.PasswordInput({"autocomplete": autocomplete}), **options)


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": "That username and password do not match. Capital letters matter in both.",
    }
    throttled: Throttled | None = None

    def clean(self) -> dict[str, Any]:
        if self.errors or self.request is None:  # nothing is being guessed, so nothing may clear the count
            return self.cleaned_data
        browser_mark = self.request.COOKIES.get(BROWSER_COOKIE, "")
        try:
            with throttled_password_check(self.cleaned_data["username"], client_ip(self.request), browser_mark):
                return super().clean()
        except Throttled as throttled:
            self.throttled = throttled
            raise forms.ValidationError(str(throttled)) from None


class NewPasswordForm(forms.Form):
    password = _password(
        "new-password",
        label="New password",
        help_text="At least 8 characters, not all digits, and not a common password.",
    )
    password_again = _password("new-password")

    def clean_password_again(self) -> str:
        again: str = self.cleaned_data["password_again"]
        if again != self.cleaned_data.get("password", again):
            raise forms.ValidationError("The two passwords differ. Type them again.")
        return again


class ChangePasswordForm(NewPasswordForm):
    current_password = _password("current-password")
    field_order = ["current_password"]


class ForgottenForm(forms.Form):
    who = forms.CharField(label="Username or e-mail address", max_length=254, widget=forms.TextInput(AS_TYPED))


class DetailsForm(forms.Form):
    full_name = forms.CharField(
        label="Full name (optional)", required=False, max_length=150, help_text="Printed in the title block of sheets."
    )
    email = forms.EmailField(
        label="E-mail address (optional)", required=False, help_text="Used only to reset a forgotten password."
    )


class OwnDetailsForm(DetailsForm):
    current_password = _password(
        "current-password", label="Your password", required=False, help_text="Needed only to change the e-mail address."
    )


class AccountForm(DetailsForm, NewPasswordForm):
    username = forms.CharField(
        max_length=150, help_text="Letters, digits and @ . + - _ only.", widget=forms.TextInput(AS_TYPED)
    )
    field_order = ["username", "full_name", "email"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password"].label = "Password"

    def account(self) -> dict[str, Any]:
        return {key: self.cleaned_data[key] for key in ("username", "password", "full_name", "email")}


class TokenForm(forms.Form):
    name = forms.CharField(max_length=MAX_NAME_LENGTH, help_text="What will use it, so that you know which to revoke.")
    read_only = forms.TypedChoiceField(
        label="It may",
        choices=[("", "Do whatever my role allows"), ("yes", "Only read")],
        coerce=bool,
        empty_value=False,  # type: ignore[arg-type]
        required=False,
    )

    days = forms.TypedChoiceField(
        label="Expires",
        choices=[("", "Never"), (7, "In a week"), (30, "In 30 days"), (90, "In 90 days"), (365, "In a year")],
        coerce=int,
        empty_value=None,
        required=False,
    )

    def __init__(self, data: Any, projects: QuerySet[Project]) -> None:
        super().__init__(data)
        self.fields["project"] = forms.ModelChoiceField(projects, required=False, empty_label="All my projects")
        self.order_fields(["name", "project"])

    def token(self) -> dict[str, Any]:
        wanted = dict(self.cleaned_data)
        days = wanted.pop("days")
        return wanted | {"expires_at": timezone.now() + timedelta(days=days) if days else None}


class HandoverForm(forms.Form):
    """A successor for all of a leaver's projects, and another for any one of them. Without projects it is empty."""

    def __init__(self, data: Any, projects: QuerySet[Project], candidates: QuerySet[User]) -> None:
        super().__init__(data)
        choices = [(user.username, signature_of(user)) for user in candidates]
        if projects:
            self.fields["successor"] = forms.ChoiceField(
                label="Hand over to", choices=[("", "Choose…"), *choices], required=False
            )
        for project in projects:
            people = project.memberships.filter(user__in=candidates).select_related("user")
            listed = ", ".join(f"{signature_of(each.user)} as {each.role}" for each in people)
            self.fields[f"successors.{project.pk}"] = forms.ChoiceField(
                label=f"{project.name} (deleted)" if project.deleted_at else project.name,
                choices=[("", "The person chosen at the top"), *choices],
                required=False,
                help_text=f"Its other people: {listed}." if listed else "It has no other people.",
            )

    def handover(self) -> dict[str, Any]:
        chosen = dict(self.cleaned_data)
        successor = chosen.pop("successor", "")
        return {"successor": successor, "successors": {key.partition(".")[2]: name for key, name in chosen.items()}}
