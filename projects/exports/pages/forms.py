"""The form that opens a project file."""

import uuid

from django import forms

from projects.exports import project_files
from projects.limits import MAX_PROJECT_FILE_BYTES


class ProjectFileForm(forms.Form):
    file = forms.FileField(
        label="Project file",
        help_text=f"A {project_files.ENDING} file of up to {MAX_PROJECT_FILE_BYTES // 2**20} MiB.",
        widget=forms.FileInput({"accept": project_files.ENDING}),
    )
    #: Sending the same form twice, as after a long wait, makes one project.
    ticket = forms.CharField(required=False, initial=uuid.uuid4, widget=forms.HiddenInput)
