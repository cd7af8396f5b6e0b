"""The forms of a project and its people."""

from django import forms

from projects.common.pages.forms import AS_TYPED
from projects.limits import MAX_CLIENT_LENGTH, MAX_JOB_NUMBER_LENGTH, MAX_NAME_LENGTH
from projects.models import Role


class ProjectForm(forms.Form):
    name = forms.CharField(max_length=MAX_NAME_LENGTH)
    job_number = forms.CharField(label="Job number (optional)", required=False, max_length=MAX_JOB_NUMBER_LENGTH)
    client = forms.CharField(
        label="Client (optional)",
        required=False,
        max_length=MAX_CLIENT_LENGTH,
        help_text="The name, the job number and the client are printed in the title block of sheets.",
    )
    description = forms.CharField(label="Description (optional)", required=False, widget=forms.Textarea({"rows": 2}))


class PersonForm(forms.Form):
    username = forms.CharField(help_text="The name that they sign in with.", widget=forms.TextInput(AS_TYPED))
    role = forms.ChoiceField(choices=Role.choices, initial=Role.ENGINEER, required=False)
