"""The schema of the concrete, the deck and the mild steel."""

from typing import Literal, Self

from pydantic import model_validator

from losses.arrays import Values
from losses.document import concrete_classes, measures
from losses.document.fields import CODE, Measure, field, text, value
from losses.document.part import Part
from losses.units import kinds


class Concrete(Part):
    """Strength, weight and stiffness of a concrete."""

    strength_class: str | None = text(
        "Strength class",
        "In place of the strength. C40/50 gives the cylinder and the cube strength in MPa, and M45 the cube strength.",
        concrete_classes.find,
        suggestions=concrete_classes.USUAL,
    )
    strength: float | None = value(
        measures.CONCRETE_STRENGTH,
        "Cylinder strength",
        "Specified or characteristic, at 28 days. Give this, the cube strength or a class.",
        typical=("30 to 70 MPa", "4000 to 10000 psi"),
        offered={CODE: ["", "aci-318", "aashto", "en-1992"]},
    )
    cube_strength: float | None = value(
        measures.CONCRETE_STRENGTH,
        "Cube strength",
        "Characteristic, at 28 days.",
        typical=("35 to 80 MPa", "5000 to 12000 psi"),
        offered={CODE: ["is-1343"]},
    )
    strength_at_transfer: float | None = value(
        measures.CONCRETE_STRENGTH,
        "Strength at transfer",
        "A cylinder strength; a cube strength if only that is given at 28 days. Left empty, it follows from the age.",
        typical=("20 to 50 MPa", "3000 to 7000 psi"),
    )
    unit_weight: float | None = value(
        Measure(kinds.UNIT_WEIGHT, "5 kN/m3", "60 kN/m3"),
        "Unit weight",
        "It gives the self weight and, in the US codes, the modulus.",
        typical=("24 to 25 kN/m3", "145 to 155 pcf"),
    )
    unit_weight_for_modulus: float | None = value(
        Measure(kinds.UNIT_WEIGHT, "5 kN/m3", "60 kN/m3"),
        "Unit weight for the modulus",
        "Of the plain concrete, without its steel, as the US codes take it. Left empty: the unit weight.",
        typical=("22.5 to 24.5 kN/m3", "145 to 155 pcf"),
        offered={CODE: ["", "aci-318", "aashto"]},
        advanced=True,
    )
    kind: Literal["normal", "sand-lightweight", "all-lightweight"] = field(
        "Kind",
        "The aggregate's weight class.",
        default="normal",
        advanced=True,
        labels={
            "normal": "Normal weight",
            "sand-lightweight": "Sand-lightweight",
            "all-lightweight": "All-lightweight",
        },
    )
    curing: Literal["moist", "steam"] = field(
        "Curing", "It sets the early gain of strength, creep and shrinkage.", default="moist", per_method=True
    )
    cement_class: Literal["S", "N", "R"] = field(
        "Cement class",
        "Speed of hardening, as in EN 1992. ACI 209R takes R as Type III, and the others as Type I.",
        default="N",
        offered={CODE: ["", "en-1992", "time-step"]},
        per_method=True,
        labels={"S": "S, slow", "N": "N, normal", "R": "R, rapid"},
    )
    modulus: float | None = value(
        measures.CONCRETE_MODULUS,
        "Modulus",
        "At 28 days. Left empty, the method's code gives it.",
        typical=("28000 to 42000 MPa", "3800 to 6000 ksi"),
        advanced=True,
    )
    modulus_at_transfer: float | None = value(
        measures.CONCRETE_MODULUS,
        "Modulus at transfer",
        "Left empty, the method's code gives it.",
        typical=("24000 to 36000 MPa", "3300 to 5200 ksi"),
        advanced=True,
    )
    modulus_of_rupture: float | None = value(
        Measure(kinds.STRENGTH, "0 MPa", "50 MPa"),
        "Modulus of rupture",
        "The tension at which the section cracks. Left empty, the method's code gives it.",
        typical=("3 to 5.5 MPa", "450 to 750 psi"),
        advanced=True,
    )

    @model_validator(mode="after")
    def _apply_class(self) -> Self:
        """The class gives each of its strengths that is not typed."""
        if name := getattr(self, "strength_class", None):
            for key, strength in concrete_classes.find(name).strengths.items():
                if not self.gives(key):
                    self.__dict__[key] = float(strength)
                    self.model_fields_set.add(key)
        return self


class Deck(Part):
    """A cast-in-place topping. Its wet weight loads the bare member; later loads act on the composite section."""

    width: float = value(
        measures.SIZE,
        "Width",
        "The width that acts with the member. Its weight is the load, unless a weight is given.",
        typical=("1200 to 3600 mm", "48 to 144 in"),
        required=True,
    )
    thickness: float = value(
        measures.SIZE, "Thickness", "Without the haunch.", typical=("50 to 250 mm", "2 to 10 in"), required=True
    )
    haunch: float = value(
        measures.SIZE_OR_ZERO,
        "Haunch",
        "Its height, over the member's top width.",
        typical=("0 to 75 mm", "0 to 3 in"),
        default=0.0,
    )
    weight: float | None = value(
        Measure(kinds.LINE_LOAD, "0 kN/m", "100000 kN/m"),
        "Weight",
        "Of the wet deck and haunch, where more is cast than acts. Left empty: their area times the unit weight.",
        typical=("5 to 25 kN/m", "0.35 to 1.7 kip/ft"),
        advanced=True,
    )
    age: float = value(
        measures.AGE, "Age at casting", "The member's age when the deck is cast.", typical="30 to 120 d", required=True
    )
    composite_age: float | None = value(
        measures.AGE,
        "Age when composite",
        "The member's age when the deck starts to act and to dry. Left empty: 7 days after casting.",
        typical="3 to 14 d after casting",
        advanced=True,
    )
    volume_to_surface: float | None = value(
        Measure(kinds.LENGTH, "1 mm", "10 m"),
        "Volume / surface",
        "Left empty: half the thickness.",
        typical=("25 to 250 mm", "1 to 10 in"),
        advanced=True,
    )
    concrete: Concrete = field("Deck concrete", "The concrete of the deck and haunch.", required=True)


class Rebar(Part):
    """A layer of mild steel along the whole member. It follows the face that it is measured from."""

    area: float = value(
        measures.STEEL_AREA, "Area", "Of the whole layer.", typical=("200 to 5000 mm2", "0.3 to 8 in2"), required=True
    )
    y: float | None = value(measures.SIZE, "y", "Height above the soffit. Give y or d.", typical="within the depth")
    d: float | None = value(
        measures.SIZE,
        "d",
        "Depth below the top, for a layer that follows it.",
        typical="within the depth",
        advanced=True,
    )
    modulus: float = value(
        measures.STEEL_MODULUS, "Modulus", "Of the mild steel.", typical=("200000 MPa", "29000 ksi"), required=True
    )

    def height(self, depth: Values) -> Values:
        """Above the soffit, in a section of this depth."""
        return self.y if self.d is None else depth - self.d
