"""Published problems, and random ones, that several test modules share."""

import json
import math
from pathlib import Path


def load(name):
    return json.loads((Path(__file__).parent / "data" / f"{name}.json").read_text("utf-8"))


COURSE = load("course-problems")
PUBLISHED = load("public-problems")
FORCED = ["harmonic", "unbalance", "base", "isolation", "shaft"]


def case_id(case):
    return case["id"]


def log_uniform(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def random_givens(kind, rng):
    """A complete, ordinary problem."""
    mass, natural = log_uniform(rng, 1, 500), log_uniform(rng, 5, 300)
    given = {
        "mass": f"{mass} kg",
        "stiffness": f"{mass * natural**2} N/m",
        "damping_ratio": log_uniform(rng, 0.02, 0.6),
        "mounts": 4,
    }
    if kind != "free":
        given["speed"] = f"{natural * log_uniform(rng, 0.2, 6)} rad/s"
    excitation = {
        "free": {"initial_displacement": "20 mm", "initial_velocity": "-0.3 m/s"},
        "harmonic": {"force_amplitude": f"{log_uniform(rng, 1, 1e3)} N"},
        "base": {"base_amplitude": "10 mm", "wavelength": "4 m"},
        "shaft": {"eccentricity": "0.4 mm"},
    }
    unbalance = {"unbalance_mass": f"{mass * 0.05} kg", "eccentricity": "30 mm"}
    return given | excitation.get(kind, unbalance)
