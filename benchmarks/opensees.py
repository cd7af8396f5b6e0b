"""The time-step method against OpenSees: that they agree, and how fast each is."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import product
from typing import Any

import numpy as np

import losses
from benchmarks import peer, peer_structures, structures
from benchmarks.measuring import Row, Timing, once, timed
from benchmarks.members import continuous
from losses.arrays import Array
from losses.methods.time_step import sampling
from losses.methods.time_step.options import Uncertainty

TOLERANCE, SAMPLES = 0.005, 1000
#: The middle of the first span and the inner support, among 20 stations a span and among 2.
FINE, COARSE = [10, 20], [1, 2]
STEPS, PACES = range(2, 41), (1.0, 0.1, 10.0, 100.0)


def rows() -> Iterator[Row]:
    yield from _history()
    yield from _structure("Made continuous", structures.made_continuous(200), peer_structures.made_continuous)
    yield from _structure("Tapered frame", structures.tapered_frame(200), peer_structures.tapered_frame)
    yield from _sampled()
    yield from _coarse()


def _history() -> Iterator[Row]:
    document = continuous(200)
    result, theirs = losses.calculate(document).to_dict(), peer.analyse(200)
    loss = _error(np.array(result["tendons"][0]["losses"]["total"]), theirs.loss)
    deflection = np.abs(np.array(result["deflection"]["final"]) - theirs.deflection).max() / theirs.deflection.max()
    yield _agreement("200 steps: final loss against OpenSees, worst of 41 stations", loss)
    yield _agreement("200 steps: final deflection against OpenSees, worst of 41 stations", deflection)
    calls = partial(losses.calculate, document), partial(peer.analyse, 200)
    relaxing = partial(losses.calculate, continuous(200, relaxation="magura"))
    own, other, with_relaxation = timed(*calls, relaxing, repeats=15)
    yield from _race("200 steps", "20 ×", own, other)
    yield with_relaxation.row("200 steps: Tendonbook with relaxation, which the peer lacks")


def _structure(
    name: str, document: dict[str, Any], analyse: Callable[[int, int], peer_structures.Finals]
) -> Iterator[Row]:
    exact = peer_structures.converged(analyse, 200)
    for what, error in _errors(structures.finals(losses.calculate(document).to_dict()), exact).items():
        yield _agreement(f"{name}: {what} against OpenSees", error)
    their_error = max(_errors(analyse(200, 20), exact).values())
    yield Row(f"{name}: the worst of these for OpenSees itself at 200 steps", "", f"{100 * their_error:.3f} %")
    calls = partial(losses.calculate, document), partial(analyse, 200, 20)
    yield from _race(f"{name}, 200 steps", "20 ×", *timed(*calls, repeats=15))


def _errors(found: peer_structures.Finals, exact: peer_structures.Finals) -> dict[str, float]:
    """The worst difference of each kind. Where the values change sign, it is a share of the greatest."""

    def of_greatest(values: Array, reference: Array) -> float:
        return float(np.abs(values - reference).max() / np.abs(reference).max())

    errors = {
        "final loss": _error(found.loss, exact.loss),
        "final deflection": of_greatest(found.deflection, exact.deflection),
        "reactions": _error(found.reactions, exact.reactions),
        "restraint moments": of_greatest(found.moments, exact.moments),
    }
    if exact.horizontal_reactions.any():
        errors["horizontal reactions"] = of_greatest(found.horizontal_reactions, exact.horizontal_reactions)
    return errors


def _sampled() -> Iterator[Row]:
    scatter = Uncertainty.model_validate({"samples": SAMPLES})
    normal = dict(zip(sampling.INPUTS, sampling.draws(scatter, 0).T, strict=True))
    columns = [sampling.factors(getattr(scatter, name), normal[name]).tolist() for name in peer.Factors._fields]
    members = [peer.Factors(*row) for row in zip(*columns, strict=True)]
    exact = np.array([peer.converged(15, member, elements=2).loss[COARSE] for member in members])

    def document(steps: int) -> dict[str, Any]:
        return continuous(steps, uncertainty={"samples": SAMPLES})

    def our_error(steps: int) -> float:
        force = sampling.unpacked(losses.sample_batch(document(steps), 0))[0]
        return _error(peer.JACKING - force[:, FINE] / peer.STEEL_AREA, exact)

    ours, (theirs, pace) = next(n for n in STEPS if our_error(n) <= TOLERANCE), _fewest(members, exact)
    found: list[peer.Finals] = []

    def in_opensees() -> None:
        found[:] = [peer.analyse(theirs, member, pace=pace) for member in members]

    [own] = timed(partial(losses.calculate, document(ours)), repeats=9)
    yield from _race("1,000 members", "50 ×", own, once(in_opensees))
    sparse = once(lambda: [peer.analyse(theirs, member, 2, pace) for member in members])
    yield sparse.ratio_row(own, "1,000 members: the same, with only 2 elements a span in OpenSees")
    their_error = _error(np.array([finals.loss[FINE] for finals in found]), exact)
    yield _agreement(f"1,000 members: worst final loss, Tendonbook with {ours} steps", our_error(ours))
    yield _agreement(f"1,000 members: worst final loss, OpenSees with {theirs} steps", their_error)


def _coarse() -> Iterator[Row]:
    exact = peer.converged(100, elements=2).loss[COARSE]

    def our_error(steps: int) -> float:
        result = losses.calculate(continuous(steps)).to_dict()
        return _error(np.array(result["tendons"][0]["losses"]["total"])[FINE], exact)

    ours, (theirs, pace) = next(n for n in STEPS if our_error(n) <= TOLERANCE), _fewest([peer.NOMINAL], [exact])
    calls = partial(losses.calculate, continuous(ours)), partial(peer.analyse, theirs, pace=pace)
    yield from _race(f"One coarse run ({ours} steps; {theirs} in OpenSees)", "", *timed(*calls, repeats=15))


def _fewest(members: list[peer.Factors], exact: Iterable[Array]) -> tuple[int, float]:
    """The fewest steps, and their spacing, with which OpenSees holds every member within the tolerance."""
    return next(
        (steps, pace)
        for steps, pace in product(STEPS, PACES)
        if all(
            _error(peer.analyse(steps, member, 2, pace).loss[COARSE], loss) <= TOLERANCE
            for member, loss in zip(members, exact, strict=True)
        )
    )


def _race(what: str, aim: str, own: Timing, other: Timing) -> Iterator[Row]:
    yield own.row(f"{what}: Tendonbook")
    yield other.row(f"{what}: OpenSees")
    yield other.ratio_row(own, f"{what}: times as fast as OpenSees", aim)


def _error(found: Array, exact: Array) -> float:
    return float(np.abs(found / exact - 1).max())


def _agreement(what: str, error: float) -> Row:
    if not error <= TOLERANCE:
        raise RuntimeError(f"{what} is off by {error:.2%}, so the times would compare unlike answers.")
    return Row(what, f"{100 * TOLERANCE:g} %", f"{100 * error:.3f} %")
