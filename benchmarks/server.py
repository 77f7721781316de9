"""What a change costs the server, alone and with a full lecture hall."""

import asyncio
import math
import random
import time
from collections.abc import Awaitable, Callable, Iterator
from dataclasses import dataclass, field
from statistics import quantiles

import psutil

from benchmarks.client import User
from benchmarks.harness import BASELINE, Server, serving
from benchmarks.report import Figure, against_baseline
from vibration.problem_types import TYPES

_CHANGES = 40
_USERS, _PAUSE, _DURATION = 100, 5.0, 120.0
_HEAVY_VIEWS = ("unbalance?view=history", "base?view=isolation", "shaft?view=history")


async def _cost(
    server: Server, user: User, change: Callable[[float], Awaitable[None]]
) -> tuple[float, float]:
    """Milliseconds of the server's CPU, and kilobytes, for each change."""
    for warm_up in range(3):
        await change(0.1 + warm_up / 100)
    process = psutil.Process(server.process.pid)
    cpu, received = sum(process.cpu_times()[:2]), user.received
    for turn in range(_CHANGES):
        await change(0.2 + turn / 100)
    await asyncio.sleep(0.3)
    assert not user.errors, server.log.read_text("utf-8")
    cost = (
        1000 * (sum(process.cpu_times()[:2]) - cpu) / _CHANGES,
        (user.received - received) / 1000 / _CHANGES,
    )
    await user.socket.close()
    return cost


async def _our_cost(server: Server, path: str) -> tuple[float, float]:
    page, _, query = path.partition("?")
    user = await User.arrive(server, page, query)
    return await _cost(server, user, lambda value: user.slide("damping_ratio", f"{value:.2f}"))


async def _baseline_cost(server: Server) -> tuple[float, float]:
    user = await User.arrive(server, "")
    return await _cost(server, user, user.slide_baseline)


def per_change() -> Iterator[Figure]:
    with serving(BASELINE) as server:
        baseline_cpu, baseline_size = asyncio.run(_baseline_cost(server))
    with serving() as server:
        costs = {path: asyncio.run(_our_cost(server, path)) for path in (*TYPES, *_HEAVY_VIEWS)}
    for path in TYPES:
        yield against_baseline(
            f"Server CPU per change: /{path}", costs[path][0], baseline_cpu, "ms", 1 / 3
        )
    path = max(costs, key=lambda each: costs[each][1])
    size = costs[path][1]
    measured = f"{size:.0f} kB on /{path}; {size / baseline_size:.2f} × baseline"
    yield Figure("Bytes per change, at most", measured, "≤ 150 kB", size <= 150)


@dataclass
class _Hall:
    waits: list[float] = field(default_factory=list)
    errors: int = 0
    foreign_values: int = 0
    peak_memory: float = 0.0


async def _student(server: Server, seat: int, hall: _Hall) -> None:
    """Each has a mass that nobody else has, and checks every reply for it."""
    rng, mass = random.Random(seat), 20 + seat
    await asyncio.sleep(_PAUSE * seat / _USERS)
    try:
        user = await User.arrive(server, TYPES[seat % len(TYPES)])
        await user.slide("mass", f"{mass} kg")
        due = time.monotonic() + rng.uniform(0, _PAUSE)
        for _ in range(int(_DURATION / _PAUSE)):
            await asyncio.sleep(due - time.monotonic())
            damping = round(rng.uniform(0.01, 0.9), 4)
            await asyncio.wait_for(user.slide("damping_ratio", str(damping)), 60)
            hall.waits.append(time.monotonic() - due)
            shown = user.lab["now"]
            hall.foreign_values += not (
                math.isclose(shown["mass"], mass) and shown["damping_ratio"] == damping
            )
            due += _PAUSE
        hall.errors += user.errors
        await user.socket.close()
    except Exception as error:  # whatever it is, it counts against the target
        print(f"Seat {seat}: {error!r}")
        hall.errors += 1


async def _lecture(server: Server) -> _Hall:
    hall, process = _Hall(), psutil.Process(server.process.pid)
    students = asyncio.gather(*(_student(server, seat, hall) for seat in range(_USERS)))
    while not students.done():
        hall.peak_memory = max(hall.peak_memory, process.memory_info().rss / 1e6)
        await asyncio.sleep(0.5)
    return hall


def lecture_hall() -> Iterator[Figure]:
    """Three lectures in a row on one server, to show whether memory is reused."""
    with serving() as server:
        halls = [asyncio.run(_lecture(server)) for _ in range(3)]
        tracebacks = server.log.read_text("utf-8", "replace").count("Traceback")
    waits = [wait for hall in halls for wait in hall.waits]
    errors, foreign = (
        tracebacks + sum(hall.errors for hall in halls),
        sum(hall.foreign_values for hall in halls),
    )
    slow = max(quantiles(hall.waits, n=20)[-1] for hall in halls)
    peaks = [hall.peak_memory for hall in halls]
    yield Figure(
        f"{_USERS} users: errors; replies with another's values",
        f"{errors}; {foreign} of {len(waits)}",
        "none",
        not errors and not foreign,
    )
    yield Figure(
        f"{_USERS} users: 95th percentile of the wait", f"{1000 * slow:.0f} ms", "< 1 s", slow < 1
    )
    memory = ", ".join(f"{peak:.0f}" for peak in peaks)
    yield Figure(
        f"{_USERS} users: peak memory in each lecture",
        f"{memory} MB",
        "< 1 GB, and reused",
        max(peaks) < 1000 and peaks[2] < 1.1 * peaks[1],
    )
