"""The questions of the design aids. The engine checks their values."""

from collections.abc import Mapping, Sequence
from typing import Any

from django import forms

from losses.errors import Problem
from losses.result.types import Units
from losses.studies.design.types import NumericInput
from losses.studies.design.unknowns import UNKNOWNS
from losses.studies.design.variation import DEFAULT_POINTS, MAX_POINTS
from losses.units.numerals import read_number
from projects.studies.orders import Study

GOALS = {"passing": "The least with which every check passes", "force": "What leaves a required effective force"}
PLACES = {
    "governing": "At the governing station",
    "least": "Least along the member",
    "station": "At a station that I give",
}


def with_unit(text: str, unit: str) -> str:
    """A bare number is in the unit that the field's label shows."""
    try:
        read_number(text)
    except ValueError:
        return text
    return f"{text} {unit}"


class StudyForm(forms.Form):
    place = forms.ChoiceField(
        label="Where",
        choices=list(PLACES.items()),
        help_text="The governing station has the greatest service moment. The least leaves out transfer lengths.",
    )
    at = forms.CharField(required=False, help_text="From the left end, up to the member's length.")

    def __init__(self, data: Any, units: Units) -> None:
        super().__init__(data, label_suffix="")
        self.units = units
        self.fields["at"].label = f"Station ({units['position']})"

    def clean(self) -> None:
        place = self.cleaned_data.get("place")
        station = self.cleaned_data.get("at")
        if place == "station" and not station:
            self.add_error("at", "Give the station, or choose another place.")
        elif place:
            self.cleaned_data["at"] = with_unit(station or "", self.units["position"]) if place == "station" else place

    def arguments(self) -> dict[str, Any]:
        return {
            key: value
            for key, value in self.cleaned_data.items()
            if key not in ("goal", "place") and value not in ("", None)
        }

    def add_problems(self, problems: Sequence[Problem]) -> list[Problem]:
        """Show the engine's problems with the question at their fields, and return those with the member."""
        for problem in problems:
            if problem["path"] in self.fields:
                self.add_error(problem["path"], problem["message"])
        return [problem for problem in problems if problem["path"] not in self.fields]


class FindForceForm(StudyForm):
    goal = forms.ChoiceField(label="Question", choices=list(GOALS.items()), initial="passing", widget=forms.RadioSelect)
    required = forms.CharField(help_text="Of all tendons together, after all losses.")
    by = forms.ChoiceField(
        label="Find the",
        choices=[(key, label.lower()) for key, label in UNKNOWNS.items()],
        help_text="Strands and tendons keep their jacking stress and their present proportions.",
    )
    only = forms.TypedMultipleChoiceField(
        label="Tendons that may change",
        coerce=int,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Tick at least one tendon."},
    )
    field_order = ("goal", "required", "by", "place", "at", "only")
    # A browser would refuse to send the form for a required field that the other question hides.
    use_required_attribute = False
    #: They belong to the question of a required force.
    FORCE_FIELDS = ("required", "place", "at")

    def __init__(self, data: Any, units: Units, names: Mapping[int, str], usual: str) -> None:
        """`names` are those of the tendons that stay, by their index. `usual` is the unknown that suits them."""
        if data and "goal" not in data:
            data = data.copy()
            data["goal"] = "force" if "required" in data else "passing"
        super().__init__(data, units)
        self.fields["by"].initial = usual
        for name in ("required", "place"):
            self.fields[name].required = bool(data) and data["goal"] == "force"
        self.fields["required"].label = f"Required effective force ({units['force']})"
        only: Any = self.fields["only"]
        only.choices = list(names.items())
        only.initial = list(names)

    def clean(self) -> None:
        if self.cleaned_data.get("goal") == "force":
            super().clean()
            return
        for name in self.FORCE_FIELDS:
            self.cleaned_data.pop(name, None)

    @property
    def study(self) -> Study:
        return "find_force" if self.data.get("goal") == "force" else "find_least"

    def clean_required(self) -> str:
        return with_unit(self.cleaned_data["required"], self.units["force"])


class VaryForm(StudyForm):
    path = forms.ChoiceField(label="Input", help_text="The numbers that this member gives, with their present values.")
    start = forms.CharField(label="From", required=False, help_text="With its unit. Left empty: a fifth less.")
    stop = forms.CharField(label="To", required=False, help_text="With its unit. Left empty: a fifth more.")
    points = forms.IntegerField(
        min_value=2, max_value=MAX_POINTS, initial=DEFAULT_POINTS, help_text=f"Evenly spaced; 2 to {MAX_POINTS}."
    )
    field_order = ("path", "start", "stop", "points", "place", "at")

    def __init__(self, data: Any, units: Units, inputs: Sequence[NumericInput]) -> None:
        super().__init__(data, units)
        groups: dict[str, list[tuple[str, str]]] = {}
        for item in inputs:
            group = item["label"].partition(" › ")[0] if " › " in item["label"] else "Member"
            now = "differs" if item["value"] is None else item["value"]
            groups.setdefault(group, []).append((item["path"], f"{item['label']}: {now}"))
        path: Any = self.fields["path"]
        path.choices = [("", "Choose an input"), *groups.items()]
