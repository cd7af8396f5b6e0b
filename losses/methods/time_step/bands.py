"""The probability bands of a sampling, and the inputs that make them wide."""

import numpy as np

from losses.arrays import Array, ratio
from losses.job import Job, Progress
from losses.methods.time_step import sampling
from losses.methods.time_step.analysis import Analysis
from losses.methods.time_step.options import Uncertainty
from losses.response.converter import UnitConverter
from losses.result.types import Band, RankedInput, UncertaintyResult
from losses.units.kinds import FORCE, LENGTH, POSITION, Kind
from losses.working.record import Table

PERCENTILES = (5, 50, 95)
TITLES = {"modulus": "Concrete modulus"}
#: With fewer, the 5 and 95 % values move visibly from seed to seed.
ENOUGH = 200


def bands(analysis: Analysis, scatter: Uncertainty, job: Job) -> UncertaintyResult:
    member = analysis.member
    work = member.work
    convert = UnitConverter(work.system, member.grid)
    count = sampling.batch_count(scatter)
    batches = _batches(analysis, scatter, job.progress) if job.batches is None else job.batches
    if len(batches) != count:
        raise ValueError(f"This sampling has {count} batches, not {len(batches)}.")
    finals = np.concatenate([sampling.unpacked(batch) for batch in batches], axis=1)
    normal = np.concatenate([sampling.draws(scatter, index) for index in range(count)])
    force, deflection = (np.percentile(values, PERCENTILES, axis=0).astype(float) for values in finals)

    shown = member.grid.shown
    widest = int(np.argmax((deflection[2] - deflection[0]).round(4)))
    governing = int(np.searchsorted(shown, member.governing[0]))
    shares = _shares(normal, np.array([finals[0, :, governing], finals[1, :, widest]], dtype=float).T)
    ranking: list[RankedInput] = [
        {
            "input": name,
            "title": TITLES.get(name, name.capitalize()),
            "scatter": f"{scatter.humidity:g} points" if name == "humidity" else f"{100 * getattr(scatter, name):g} %",
            "force": round(float(of_force), 4),
            "deflection": round(float(of_deflection), 4),
        }
        for name, (of_force, of_deflection) in zip(sampling.INPUTS, shares, strict=True)
    ]
    work.heading("Uncertainty")
    for name, words, values, station, kind in (
        ("P", "force", force, governing, FORCE),
        ("delta", "deflection", deflection, widest, LENGTH),
    ):
        title = f"Median final {words} at x = {work.show(member.grid.x[shown[station]], POSITION)}"
        table = Table([(f"{percent} %", kind) for percent in PERCENTILES], [values[:, station].tolist()])
        work.numeric(f"{name}_50", title, float(values[1, station]), kind, f"{scatter.samples} samples", table)
    _advise(analysis, scatter)

    def band(values: Array, kind: Kind) -> Band:
        low, median, high = (convert.number(row, kind) for row in values)
        return {"p5": low, "p50": median, "p95": high}

    return {
        "samples": scatter.samples,
        "seed": scatter.seed,
        "force": band(force, FORCE),
        "deflection": band(deflection, LENGTH),
        "ranking": sorted(ranking, key=lambda row: (-row["force"], -row["deflection"])),
    }


def _batches(analysis: Analysis, scatter: Uncertainty, report: Progress) -> list[bytes]:
    sampler, index = sampling.Sampler(analysis.member.definition, analysis.options, scatter), 0

    def progress(fraction: float) -> None:
        done = index * sampling.BATCH + fraction * min(sampling.BATCH, scatter.samples - index * sampling.BATCH)
        report(0.1 + 0.88 * done / scatter.samples, f"Sample {done + 1:.0f} of {scatter.samples}")

    batches = []
    for index in range(sampling.batch_count(scatter)):
        batches.append(sampler.batch(index, progress))
    return batches


def _shares(normal: Array, outcomes: Array) -> Array:
    """Each input's share of the variance that a linear regression on all of them explains."""
    slopes = np.linalg.lstsq(normal - normal.mean(axis=0), outcomes - outcomes.mean(axis=0), rcond=None)[0]
    varies = np.ptp(outcomes, axis=0) > 1e-6 * np.abs(outcomes).max(axis=0)
    return ratio(slopes**2, np.sum(slopes**2, axis=0)) * varies


def _advise(analysis: Analysis, scatter: Uncertainty) -> None:
    work = analysis.member.work
    work.assume(
        "Sampled inputs are independent, alike in member and deck, and cut off at "
        f"{sampling.REACH} standard deviations. Loads, dimensions and the jacking force are taken as exact."
    )
    if usual := [name for name in sampling.INPUTS if not scatter.gives(name)]:
        work.default(f"The scatter of {', '.join(usual)} is the default, which the ranking lists.")
    if scatter.samples < ENOUGH:
        work.warn("few-samples", f"With {scatter.samples} samples the bands are rough. Use {ENOUGH} or more.")
