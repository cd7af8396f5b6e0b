"""EN 1992-1-1 and the Model Code against fib's own package, on seeded concretes over the whole range."""

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as en
from structuralcodes.codes import mc2010 as mc

from tests.losses.materials.concretes import creep, days, model_of, shrinkage

CEMENTS = {"S": "32.5 N", "N": "42.5 N", "R": "52.5 R"}


def concretes(name, seed, strongest):
    random = np.random.default_rng(seed)
    for _ in range(60):
        fck, size = round(random.uniform(12, strongest), 2), round(np.exp(random.uniform(np.log(40), np.log(3000))), 1)
        humidity = float(random.choice([40, 99.5, 100, *random.uniform(40, 100, 9)]))
        cement, cured = str(random.choice(list(CEMENTS))), int(random.integers(1, 15))
        loaded = round(np.exp(random.uniform(0, np.log(1000))), 2)
        celsius = round(random.uniform(5, 30), 1) if random.random() < 0.5 else None
        model = model_of(
            name,
            strength=f"{fck} MPa",
            cement_class=cement,
            humidity=humidity,
            size=f"{size / 2} mm",
            cured=cured,
            transfer=loaded,
            options={} if celsius is None else {"temperature": f"{celsius} C"},
        )
        mature = loaded if celsius is None else en.t_T(celsius, loaded)
        yield model, fck + 8, size, humidity, cement, cured, loaded, mature


@pytest.mark.parametrize("seed", range(4))
def test_en_1992(seed):
    for model, fcm, size, humidity, cement, cured, loaded, mature in concretes("en-1992", seed, 90):
        lasted = np.geomspace(0.01, 1e5, 15)
        final = en.phi_0(
            en.phi_RH(size, fcm, humidity, en.alpha_1(fcm), en.alpha_2(fcm)),
            en.beta_fcm(fcm),
            en.beta_t0(en.t0_adj(mature, en.alpha_cement(cement))),
        )
        growth = en.beta_c(loaded, loaded + lasted, en.beta_H(size, fcm, humidity, en.alpha_3(fcm)))
        assert creep(model, loaded + lasted, loaded) == approx(en.phi(final, growth), rel=1e-9)
        ages = cured + lasted
        basic = en.eps_cd_0(en.alpha_ds1(cement), en.alpha_ds2(cement), fcm, en.beta_RH(humidity))
        drying = en.eps_cd(en.beta_ds(ages, cured, size), en.k_h(size), basic)
        assert shrinkage(model, ages) == approx(drying + en.eps_ca(en.beta_as(ages), en.eps_ca_inf(fcm - 8)), rel=1e-9)
        moduli = en.Ecm_time(fcm, fcm * en.beta_cc(ages, en.s_time_development(cement)), en.Ecm(fcm))
        assert model.modulus(days(ages)).value == approx(moduli, rel=1e-9)
        assert model.concrete.rupture.value == approx(en.fctm(fcm - 8))


@pytest.mark.parametrize("seed", range(4))
def test_model_code_2010(seed):
    for model, fcm, size, humidity, letter, cured, loaded, mature in concretes("mc-2010", seed, 122):
        cement, lasted = CEMENTS[letter], np.geomspace(0.01, 1e5, 15)
        ages, start = loaded + lasted, mc.t0_adj(mature, cement)
        growth = mc.beta_dc_t(ages, loaded, mc.beta_h(size, mc.alpha_fcm(fcm)), mc.gamma_t0(start))
        phi = mc.phi_bc(mc.beta_bc_fcm(fcm), mc.beta_bc_t(ages, loaded, start))
        phi += mc.phi_dc(mc.beta_dc_fcm(fcm), mc.beta_dc_RH(humidity, size), mc.beta_dc_t0(start), growth)
        assert creep(model, ages, loaded) == approx(phi, rel=1e-9)
        assert model.creep_modulus(days(loaded)).value == approx(mc.Eci(fcm))
        ages, dryness = cured + lasted, mc.beta_RH(humidity, mc.beta_s1(fcm))
        basic = mc.eps_cbs(mc.eps_cbs0(fcm, cement), mc.beta_bs(ages))
        drying = mc.eps_cds(mc.eps_cds0(fcm, cement), mc.beta_ds(ages, cured, size), dryness)
        assert shrinkage(model, ages) == approx(-basic - drying, rel=1e-9)
        moduli = mc.Eci_t(mc.beta_e(mc.beta_cc(ages, fcm, cement)), mc.Eci(fcm))
        assert model.modulus(days(ages)).value == approx(moduli, rel=1e-9)
