"""The forms of a jack, of the accepted range, and of a file of readings."""

from django import forms

from losses.site.calibration import GAUGE_UNITS
from projects.limits import MAX_NAME_LENGTH
from projects.spreadsheets.pages.forms import OptionsForm


class JackForm(forms.Form):
    name = forms.CharField(label="Jack number", max_length=MAX_NAME_LENGTH, help_text="As on its certificate.")
    gauge = forms.CharField(
        label="Gauge number (optional)",
        required=False,
        max_length=MAX_NAME_LENGTH,
        help_text="The gauge that was calibrated with it.",
    )
    calibrated_on = forms.DateField(
        label="Calibrated on (optional)",
        required=False,
        input_formats=["%Y-%m-%d"],
        widget=forms.DateInput({"type": "date"}),
        help_text="The date of the certificate.",
    )
    gauge_unit = forms.ChoiceField(
        choices=[(unit, unit) for unit in GAUGE_UNITS], help_text="As on the dial. Schedules give pressures in it."
    )
    force_unit = forms.ChoiceField(
        label="Force unit of the table",
        choices=[(u, u) for u in ("kN", "kip", "tf", "lbf")],
        help_text="For forces typed without a unit.",
    )
    strand_length = forms.CharField(
        label="Strand inside the jack",
        help_text="From the anchorage to the grips, with its unit. Typical: 300 to 1000 mm (12 to 40 in).",
    )
    single_strand = forms.TypedChoiceField(
        label="It pulls",
        required=False,
        choices=[("", "The whole tendon"), ("1", "One strand at a time")],
        coerce=bool,
        help_text="It decides whether the gauge reads the force of a tendon or of one strand.",
    )
    ram_area = forms.CharField(
        label="Ram area, if there is no table",
        required=False,
        help_text="With its unit. Typical: 30 to 50 cm2 (5 to 8 in2) for one strand, 200 to 1500 cm2 for a tendon.",
    )


class ToleranceForm(forms.Form):
    tolerance_percent = forms.FloatField(
        label="Accepted deviation (± %)",
        help_text="It applies to readings entered from now on. Earlier ones keep theirs. Typical: 5 to 7 %.",
    )


class ReadingsFileForm(OptionsForm):
    file = forms.FileField(label="File of readings", widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"}))
    field_order = ["file"]
