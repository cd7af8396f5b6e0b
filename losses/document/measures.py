"""The quantities that several fields share, with their limits."""

from losses.document.fields import Measure, Number
from losses.units import kinds

POSITION = Measure(kinds.POSITION, "0 m", "2000 m")
SIZE = Measure(kinds.LENGTH, "1 mm", "100 m")
SIZE_OR_ZERO = Measure(kinds.LENGTH, "0 mm", "100 m")
OFFSET = Measure(kinds.LENGTH, "-100 m", "100 m")
STEEL_AREA = Measure(kinds.AREA, "0.1 mm2", "1 m2")
STEEL_STRENGTH = Measure(kinds.STRESS, "200 MPa", "5000 MPa")
STEEL_MODULUS = Measure(kinds.STRESS, "20 GPa", "700 GPa")
CONCRETE_STRENGTH = Measure(kinds.STRENGTH, "3 MPa", "300 MPa")
CONCRETE_MODULUS = Measure(kinds.STRESS, "2 GPa", "200 GPa")
CONCRETE_STRESS = Measure(kinds.STRENGTH, "-200 MPa", "200 MPa")
LOSS = Measure(kinds.STRESS, "0 MPa", "2000 MPa")
LOSS_OR_FRACTION = Measure(kinds.STRESS, "0 MPa", "2000 MPa", fraction=True)
AGE = Measure(kinds.AGE, "0 d", "10000000 d")
FORCE = Measure(kinds.FORCE, "-10000 MN", "10000 MN")
LINE_LOAD = Measure(kinds.LINE_LOAD, "-100000 kN/m", "100000 kN/m")
MOMENT = Measure(kinds.MOMENT, "-1000000 MN*m", "1000000 MN*m")
TEMPERATURE = Measure(kinds.TEMPERATURE, "-40 C", "100 C")
STRAIN = Number(0, 0.01)
CREEP = Number(0, 10)
JACKING_STRESS = Measure(kinds.STRESS, "1 MPa", "5000 MPa", fraction=True)
