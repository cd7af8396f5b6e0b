"""Reading an uploaded member file."""

import json
from typing import Any

from django import forms

from losses.tendon_schedule import is_schedule
from projects.limits import TOO_DEEP
from projects.members.fields import member_fields

_REMEDY = "Choose a file saved with “Download file”, under More on a member's page."


class MemberFileForm(forms.Form):
    file = forms.FileField(
        label="Member file",
        help_text="A .json file, as downloaded from the page of a member or a tendon schedule, or written for the API.",
        widget=forms.FileInput({"accept": ".json,application/json"}),
    )

    def clean_file(self) -> dict[str, Any]:
        try:
            # Given bytes, json tells UTF-8 from UTF-16 and allows a byte order mark.
            document = json.loads(self.cleaned_data["file"].read(), object_pairs_hook=_without_repeats)
        except json.JSONDecodeError as error:
            place = f"line {error.lineno}, column {error.colno}"
            raise forms.ValidationError(f"This is not JSON: it cannot be read at {place}. {_REMEDY}") from None
        except RecursionError:
            raise forms.ValidationError(TOO_DEEP) from None
        except ValueError:
            raise forms.ValidationError(f"This is not JSON in UTF-8 or UTF-16. {_REMEDY}") from None
        if not isinstance(document, dict):
            raise forms.ValidationError(f"This file does not hold a member. {_REMEDY}")
        if "engine_version" in document:
            raise forms.ValidationError(f"This file holds a result, not a member. {_REMEDY}")
        if not is_schedule(document) and not any(field.key in document for field in member_fields().children):
            raise forms.ValidationError(f"This file does not hold a member. {_REMEDY}")
        return document


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise forms.ValidationError(f"The key {json.dumps(key)} is given twice in one object. Keep one.")
        found[key] = value
    return found
