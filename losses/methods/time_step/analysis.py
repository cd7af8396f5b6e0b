"""What the stepper needs of a member: its material models and laws, and the parts and steel that they give."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from losses.arrays import Array, Values
from losses.errors import refusal
from losses.materials.concrete import ConcreteProperties
from losses.materials.deck_concrete import DeckConcrete
from losses.materials.laws import RelaxationLaw
from losses.materials.model import Model
from losses.methods.common.relaxation import bed_time
from losses.methods.time_step import models
from losses.methods.time_step.chain import Chain, chain_of
from losses.methods.time_step.creeping_part import CreepingPart
from losses.methods.time_step.given_relaxation import GivenLaw
from losses.methods.time_step.options import TimeStepOptions
from losses.methods.time_step.relaxation import law_of
from losses.methods.time_step.relaxing_steel import TendonRelaxation
from losses.methods.time_step.timeline import composite_steps, step_ages
from losses.methods.time_step.varying_part import Sizes, VaryingPart
from losses.staging.elastic import stress_elastically
from losses.staging.member import Member
from losses.staging.schedule import Schedule
from losses.staging.steel import SteelState
from losses.staging.stepper import Stepper
from losses.units.kinds import AGE, LENGTH, NUMBER, STRESS
from losses.working.record import Working
from losses.working.terms import ZERO, Symbol, Term

#: In days. No model gives a modulus for younger concrete.
YOUNGEST = 0.25


@dataclass(frozen=True)
class Samples:
    """Factors for each sample; `humidities` weighs the chains' rows, and `stresses` are the tendons' after set."""

    creep: Array
    shrinkage: Array
    relaxation: Array
    modulus: Array
    humidities: Array
    stresses: Array
    friction: Array


class Analysis:
    def __init__(self, member: Member, options: TimeStepOptions) -> None:
        self.member, self.options, work = member, options, member.work
        if member.concrete.transfer.value < YOUNGEST:
            raise refusal("ages.transfer", f"The material models start at an age of {YOUNGEST} d. Give a later age.")
        if member.deck and member.deck.age - member.deck.cast < YOUNGEST:
            raise refusal("deck.composite_age", f"The deck needs {YOUNGEST} d or more to harden. Give a later age.")
        work.heading("Creep and shrinkage")
        self.model = models.build(member.concrete, options.model)
        self.creep_factor, self.shrinkage_factor = self._describe(self.model, given=True)
        self.models = [self.model]
        #: The drying sizes at which the model is worked, if it reads a size that differs along the member.
        size = vars(member.concrete).get("volume_to_surface")
        self.sizes = Sizes.of(size.value) if size and np.ndim(size.value) else None
        if member.deck and member.deck.age < member.concrete.final.value:
            work.heading("Creep and shrinkage of the deck")
            self.models.append(models.build(member.deck.concrete, options.model))
            self._describe(self.models[1], given=False)
        self.laws: list[RelaxationLaw | None] = []
        self.in_bed: list[Term] = []
        given = member.document.given.relaxation is not None
        if given and any(tendon.input.restressing for tendon in member.tendons):
            raise refusal("given.relaxation", "It counts from one pull, and a tendon is restressed. Remove this value.")
        solved = stress_elastically(member, [tendon.after_set.value for tendon in member.tendons]) if given else None
        for tendon in member.tendons:
            tendon.heading("relaxation")
            law, lost = law_of(member, tendon, options), ZERO
            if solved:
                strain = solved.strain_at(tendon)
                law = GivenLaw(member, tendon, law, member.along(tendon.after_set) - tendon.modulus.value * strain)
            elif law and not tendon.post_tensioned:
                lost = law.loss(tendon.jacking, bed_time(member, tendon))
                lost = work.formula("Delta_f_pR0", "Relaxation in the bed", lost, STRESS, law.reference)
            self.laws.append(law)
            self.in_bed.append(lost)
        if all(isinstance(law, GivenLaw) and law.idle for law in self.laws):
            cure = "Choose another law, or remove this value."
            raise refusal("given.relaxation", f"The law gives the tendons no relaxation to scale. {cure}")

    def _describe(self, model: Model, given: bool) -> tuple[Values, Values]:
        """Put the model's end values on the sheet. Given ones scale its curves by the factors returned."""
        concrete, typed = model.concrete, self.member.document.given
        start = concrete.transfer
        concrete.formula("E_0", "Modulus at first loading", model.modulus(start), STRESS, model.modulus_reference)
        title = "Creep coefficient from first loading to the final age"
        creep = concrete.formula("phi_m", title, model.final_creep(start), NUMBER, model.creep_reference)
        strain = model.final_shrinkage(start, False)
        shrinkage = concrete.formula("epsilon_m", "Shrinkage over that time", strain, NUMBER, model.shrinkage_reference)
        if not given:
            return 1.0, 1.0
        return (
            self._scale(concrete, "creep_coefficient", "phi", typed.creep_coefficient, creep),
            self._scale(concrete, "shrinkage", "epsilon", typed.shrinkage, shrinkage),
        )

    def _scale(
        self, concrete: ConcreteProperties, key: str, letter: str, typed: float | None, modelled: Symbol
    ) -> Values:
        if typed is None:
            return 1.0
        words = key.replace("_", " ")
        if np.any(modelled.value <= 0):
            raise refusal(f"given.{key}", f"The model has no {words} here to scale to this value. Remove it.")
        wanted = concrete.given(f"{letter}_g", f"Given {words}", typed)
        title = f"Factor on the model's {words}"
        return concrete.formula(f"k_{key[:2]}", title, wanted / modelled, NUMBER, "Definition").value

    def chains(self, schedule: Schedule, humidities: Array | None = None) -> list[Chain]:
        """The chains of the member and of its deck. The deck's starts at the step in which it first acts.

        Each has a row for each of the `humidities`, and the member's has one for each of its sizes within that.
        """
        starts, ends = step_ages(schedule)
        span, deck = ends[-1] - starts[0], self.member.deck
        rows = 1 if humidities is None else len(humidities)
        own, *others = self.models if humidities is None and not self.sizes else self._varied_models(humidities)
        chains = [chain_of(own, starts, ends, span, rows * (len(self.sizes.nodes) if self.sizes else 1))]
        if deck and others:
            acts = composite_steps(schedule)
            chains.append(chain_of(others[0], starts[acts] - deck.cast, ends[acts] - deck.cast, span, rows))
        return chains

    def _varied_models(self, humidities: Array | None) -> list[Model]:
        """The same models with rows of humidity and size, on a record of their own."""
        member, document = self.member, self.member.document
        own = ConcreteProperties(Working(document.units), member.code, document, member.shape, document.concrete)
        concretes = [own, DeckConcrete(own, document.deck)] if document.deck and self.models[1:] else [own]
        count = len(self.sizes.nodes) if self.sizes else 1
        if humidities is not None:
            for concrete, repeats in zip(concretes, (count, 1), strict=False):
                concrete.humidity = Symbol("RH", humidities.repeat(repeats)[:, None, None], NUMBER)
        if self.sizes:
            sizes = np.tile(self.sizes.nodes, 1 if humidities is None else len(humidities))
            own.volume_to_surface = Symbol("VS", sizes[:, None, None], LENGTH)
        return [models.build(concrete, self.options.model) for concrete in concretes]

    def nominal(self) -> Samples:
        one, stresses = (
            np.ones(1),
            np.array([[self.member.along(tendon.first_seated) for tendon in self.member.tendons]]),
        )
        return Samples(one, one, one, one, np.ones((1, 1)), stresses, one)

    def parts(self, chains: Sequence[Chain], samples: Samples) -> list[CreepingPart | VaryingPart]:
        """Given values of creep and shrinkage scale the member's own concrete, and not the deck."""
        member = self.member
        deck = member.deck
        parts = [self._own_part(chains[0], samples)]
        if deck and chains[1:]:
            chain = chains[1].sampled(samples.humidities, samples.modulus, samples.creep, samples.shrinkage)
            first_step = len(chains[0].decay) - len(chain.decay)
            e = member.axis - deck.centroid.value
            parts.append(CreepingPart(chain, deck.area.value, deck.inertia.value, e, first_step))
        return parts

    def _own_part(self, chain: Chain, samples: Samples) -> CreepingPart | VaryingPart:
        area, inertia = self.member.section.area.value, self.member.section.inertia.value
        if not self.sizes:
            creep, shrinkage = samples.creep * self.creep_factor, samples.shrinkage * self.shrinkage_factor
            sampled = chain.sampled(samples.humidities, samples.modulus, creep, shrinkage)
            return CreepingPart(sampled, area, inertia, np.zeros(len(self.member.grid)))
        count = len(self.sizes.nodes)
        factors = (each.repeat(count) for each in (samples.modulus, samples.creep, samples.shrinkage))
        sampled = chain.sampled(np.kron(samples.humidities, np.eye(count)).astype(float), *factors)
        return VaryingPart(sampled, self.sizes, area, inertia, self.creep_factor, self.shrinkage_factor)

    def steel(self, samples: Samples) -> SteelState:
        in_bed = samples.relaxation[:, None, None] * np.array([self.member.along(loss) for loss in self.in_bed])
        relaxation = TendonRelaxation(self.member, self.laws, in_bed, samples.relaxation)
        return SteelState(self.member, samples.stresses - in_bed, relaxation, samples.friction)

    def stepper(self, chains: Sequence[Chain], samples: Samples) -> Stepper:
        return Stepper(self.member, self.parts(chains, samples), self.steel(samples))

    def creep_coefficients(self, ages: Array) -> Array:
        """The creep coefficients of a stress applied at transfer: a row for each age, by station if they differ."""
        creep = self.model.creep(Symbol("t", ages[:, None], AGE), self.member.concrete.transfer).value
        return np.asarray(self.creep_factor * creep + 0 * ages[:, None])
