"""The warning of cracks before service, when the concrete is weaker than at 28 days."""

from tests.losses.members import CONCRETE, calculate, member, straight, tendon


def cracks(*tendons, **changes):
    warnings = calculate(member(*tendons, **changes))["warnings"]
    return [warning["message"] for warning in warnings if warning["code"] == "cracking"]


def test_a_strength_at_transfer_that_follows_from_the_age_lowers_the_modulus_of_rupture():
    # The top has a tension of 1400 kN x (350 / 66.67e6 - 1 / 400e3) = 3.85 MPa. At 7 days ACI 209 gives 0.7035 of the
    # strength, so that 4.4 MPa at 28 days is 3.69 MPa.
    concrete = {key: value for key, value in CONCRETE.items() if key != "strength_at_transfer"}
    (message,) = cracks(tendon(profile=straight(350)), concrete=concrete | {"modulus_of_rupture": "4.4 MPa"})
    assert "top cracks at transfer" in message
    assert "3.85 MPa against a modulus of rupture of 3.691 MPa" in message


def test_a_later_stressing_that_cracks_the_top_is_found_though_a_still_later_load_closes_it():
    # Each tendon puts 2.8 MPa of tension on the top, and the load 3.0 MPa of compression.
    tendons = [tendon(profile=straight(300)), tendon(profile=straight(300), age="20 d")]
    found = cracks(
        *tendons, loads=[{"kind": "permanent", "moments": [["0 m", "200 kN*m"], ["20 m", "200 kN*m"]], "age": "60 d"}]
    )
    assert [message.partition(" at x")[0] for message in found] == [
        "The top cracks after the last stressing",
        "The top cracks before the loads at 60 d",
    ]
