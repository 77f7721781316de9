"""Numerical integration of m·x″ + c·x′ + k·x = f(t), which shares no code with the core."""

import numpy as np
from scipy.integrate import solve_ivp


def integrate(m, c, k, force, times, start=(0.0, 0.0), **options):
    """Displacement and velocity at `times`."""

    def slope(t, state):
        return [state[1], (force(t) - c * state[1] - k * state[0]) / m]

    span = (times[0], times[-1])
    return solve_ivp(slope, span, start, "DOP853", times, rtol=1e-10, atol=1e-14, **options).y


def periodic_orbit(m, c, k, force, period, samples=400, **options):
    """One period of the motion that repeats, by shooting: times, displacement and velocity."""
    times = np.linspace(0, period, samples + 1)
    forced = integrate(m, c, k, force, times, **options)
    free = [integrate(m, c, k, lambda t: 0.0, times, start) for start in np.eye(2)]
    carry = np.column_stack([motion[:, -1] for motion in free])
    x0, v0 = np.linalg.solve(np.eye(2) - carry, forced[:, -1])
    x, v = forced + x0 * free[0] + v0 * free[1]
    return times[:-1], x[:-1], v[:-1]


def amplitude_and_lag(times, signal, omega):
    """A and φ of the signal's part A·sin(ωt − φ)."""
    phasor = 2j * np.mean(signal * np.exp(-1j * omega * times))
    return abs(phasor), -np.angle(phasor)
