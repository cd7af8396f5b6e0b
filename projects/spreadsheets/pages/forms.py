"""The fields with which a page asks for a table."""

from django import forms

from projects.spreadsheets.options import DECIMALS, DRAWING_UNITS, ENCODINGS, SYSTEMS, ImportOptions, options_of


def _choice(label: str, unchosen: str, choices: dict[str, str]) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, required=False, choices=[("", unchosen), *choices.items()])


class OptionsForm(forms.Form):
    units = _choice("Units of bare numbers", "As the headings say", SYSTEMS)
    decimal = _choice("Decimal mark", "As the file shows", DECIMALS)
    encoding = _choice("Encoding", "As the file shows", ENCODINGS)
    sheet = forms.CharField(label="Sheet", required=False, max_length=100)

    def options(self) -> ImportOptions:
        return options_of(self.cleaned_data)


class PartForm(OptionsForm):
    """For a part of a member, which may also come from a drawing."""

    drawing_unit = _choice("Unit of the drawing", "As the file shows", DRAWING_UNITS)
    layers = forms.CharField(label="Layers", required=False, max_length=1000, help_text="Separated by commas.")
    origin = forms.CharField(
        label="Left end of the soffit", required=False, max_length=60, help_text="X; Y in the drawing. Empty: 0; 0."
    )
