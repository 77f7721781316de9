"""Exact responses to periodic and impulsive forces.

Time is in radians of the natural frequency, force in its peak F₀, and displacement in F₀/k.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from vibration import formulas
from vibration.formulas import FloatArray
from vibration.motion import (
    Signal,
    Term,
    displacement,
    free_terms,
    steady_term,
    transient_terms,
    velocity,
)

PERIODIC = ("square", "triangle", "sawtooth", "piston")
PULSES = ("rectangular pulse", "half-sine pulse")
MOST_CYCLES = 500  # of free vibration within one period or pulse

# One straight stretch of each wave: its share of the period, and the force at each end.
_STRETCHES = {"square": (0.5, 1.0, 1.0), "triangle": (0.5, -1.0, 1.0), "sawtooth": (1.0, -1.0, 1.0)}
_SAMPLES_PER_CYCLE = 16


def harmonic_share(waveform: str, order: Any, rod_ratio: Any = 0.0) -> FloatArray:
    """The amplitude of one harmonic of the force, over F₀."""
    odd = np.mod(order, 2) == 1
    if waveform == "square":
        return np.where(odd, 4 / (np.pi * order), 0.0)[()]
    if waveform == "triangle":
        return np.where(odd, 8 / (np.pi * order) ** 2, 0.0)[()]
    if waveform == "sawtooth":
        return np.asarray(2 / (np.pi * order))[()]
    return np.where(order == 1, 1.0, np.where(order == 2, rod_ratio, 0.0))[()]


def periodic(waveform: str, r: Any, zeta: Any, rod_ratio: Any = 0.0) -> tuple[Signal, Signal]:
    """The force and its steady response: the sum of all the harmonics, in closed form."""
    if waveform == "piston":
        shares = ((r, 1.0), (2 * r, rod_ratio))
        response = [
            steady_term(
                share * formulas.magnification(ratio, zeta),
                formulas.phase(ratio, zeta) - np.pi / 2,
                ratio,
                np.nan,
            )
            for ratio, share in shares
        ]
        return Signal.of(*(Term(share, omega=ratio) for ratio, share in shares)), Signal.of(
            *response
        )
    share, first, last = _STRETCHES[waveform]
    span, flip = 2 * np.pi * share / r, (-1.0 if share < 1 else 1.0)
    slope = (last - first) / span
    follow = Term(first - 2 * zeta * slope, ramp=slope)
    # Choose the free motion so that the stretch ends as the next one must start.
    (a, b), (c, d) = (
        [state(free_terms(*start, 1.0, zeta), span) for start in ((1.0, 0.0), (0.0, 1.0))]
        for state in (displacement, velocity)
    )
    gap_x, gap_v = flip * follow.cosine - displacement([follow], span), (flip - 1) * slope
    determinant = (a - flip) * (d - flip) - b * c
    determinant = np.where(_resonates(waveform, r, zeta), np.nan, determinant)
    x0 = (gap_x * (d - flip) - b * gap_v) / determinant
    v0 = (gap_v * (a - flip) - c * gap_x) / determinant
    force = Signal(((0.0, (Term(first, ramp=slope),)),), span, flip)
    return force, Signal(((0.0, (follow, *free_terms(x0, v0, 1.0, zeta))),), span, flip)


def _resonates(waveform: str, r: Any, zeta: Any) -> Any:
    order = np.maximum(np.round(1 / r), 1)
    hit = np.isinf(formulas.magnification(order * r, zeta))
    return hit & (harmonic_share(waveform, order, 1.0) > 0)


def periodic_peak(waveform: str, r: Any, zeta: Any, rod_ratio: Any = 0.0) -> FloatArray:
    """The largest displacement in the steady state."""
    share = _STRETCHES[waveform][0] if waveform in _STRETCHES else 1.0

    def motion(ratio: Any, damping: Any, rod: Any) -> tuple[Signal, Any]:
        return periodic(waveform, ratio, damping, rod)[1], 2 * np.pi * share / ratio

    r = np.asarray(r, dtype=float)
    cycles = 2 + 0 * r if waveform == "piston" else share / r
    peak = _peak(motion, cycles, r, zeta, rod_ratio)
    return np.where(_resonates(waveform, r, zeta), np.inf, peak)[()]


def transient(waveform: str, duration: Any, zeta: Any) -> tuple[Signal, Signal]:
    """A force that starts at time zero, and the response from rest.

    An impulse has strength F₀/ωₙ, and its force is not drawn.
    """
    if waveform == "impulse":
        return Signal.of(), Signal.of(*free_terms(0.0, 1.0, 1.0, zeta))
    force = steady = Term(1.0)
    if waveform == "half-sine pulse":
        r = np.pi / duration
        force = Term(sine=1.0, omega=r)
        steady = steady_term(formulas.magnification(r, zeta), formulas.phase(r, zeta), r, 1.0)
    during = (steady, *transient_terms([steady], 0.0, 0.0, 1.0, zeta))
    if waveform == "step":
        return Signal.of(force), Signal.of(*during)
    after = free_terms(displacement(during, duration), velocity(during, duration), 1.0, zeta)
    return Signal(((0.0, (force,)), (duration, ()))), Signal(((0.0, during), (duration, after)))


def pulse_peak(waveform: str, duration_ratio: Any, zeta: Any) -> FloatArray:
    """The shock spectrum: the largest displacement, during the pulse or after it."""

    def motion(ratio: Any, damping: Any) -> tuple[Signal, Any]:
        return transient(waveform, 2 * np.pi * ratio, damping)[1], 2 * np.pi * (ratio + 0.6)

    return _peak(motion, np.asarray(duration_ratio) + 0.6, duration_ratio, zeta)


def step_peak(zeta: Any) -> FloatArray:
    overshoot = np.exp(-np.pi * zeta / np.sqrt(np.maximum(1 - np.square(zeta), 0)))
    return np.asarray(1 + overshoot)[()]


def impulse_peak(zeta: Any) -> FloatArray:
    """The largest displacement over J/(mωₙ), for any damping."""
    damping = np.asarray(zeta, dtype=float)
    root = np.sqrt(np.abs(1 - damping**2))
    angle = np.where(damping < 1, np.arccos(np.minimum(damping, 1)), np.arcsinh(root))
    return np.asarray(np.exp(-damping * np.where(root < 1e-6, 1.0, angle / root)))[()]


def _peak(motion: Callable[..., tuple[Signal, Any]], cycles: Any, *parameters: Any) -> FloatArray:
    """The greatest |x| of each motion, sampled as finely as its number of cycles needs."""
    cycles, *swept = np.broadcast_arrays(cycles, *parameters)
    peaks = np.full(cycles.shape, np.nan)
    counts = 2 ** np.ceil(np.log2(_SAMPLES_PER_CYCLE * np.maximum(cycles, 1.5)))
    for count in np.unique(counts[cycles <= MOST_CYCLES]):
        chosen = (counts == count) & (cycles <= MOST_CYCLES)
        signal, end = motion(*(values[chosen] for values in swept))
        peaks[chosen] = _sampled_peak(signal, end, int(count))
    return peaks[()]


def _sampled_peak(signal: Signal, end: FloatArray, count: int) -> FloatArray:
    step = end / count
    size = np.abs(signal.at(np.arange(-1, count + 2)[:, np.newaxis] * step))
    before, middle, after = size[:-2], size[1:-1], size[2:]
    # A parabola through each crest ranks the crests fairly, wherever the samples fell.
    bend = np.maximum(2 * middle - before - after, 1e-300)
    crest = np.where((middle >= before) & (middle >= after), (after - before) ** 2 / (8 * bend), 0)
    best = np.nan_to_num(middle + crest).argmax(axis=0) * step
    for _ in range(3):
        times = best + np.linspace(-1, 1, 9)[:, np.newaxis] * step
        size = np.abs(signal.at(times))
        best = np.take_along_axis(times, np.nan_to_num(size).argmax(axis=0)[np.newaxis], 0)[0]
        step = step / 4
    return np.asarray(size.max(axis=0))
