"""Counts how often `analyse` finds causes that no column holds, and times it on the traces of many batches.

Usage: history.py [TABLES [WORD...]], where the words choose among the kinds; or history.py large.
"""

import csv
import math
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from random import Random

from measure import covaria, print_row, scratch

Cells = Sequence[float | str]
ROWS = 1200


@dataclass
class Plant:
    """`effect` is what the cause adds to the response, and `scatter` multiplies the noise."""

    cause: str
    columns: dict[str, Cells] = field(default_factory=dict)
    effect: Sequence[float] = (0.0,) * ROWS
    scatter: Sequence[float] = (1.0,) * ROWS
    minutes: Sequence[float] | None = range(0, 15 * ROWS, 15)
    yes_no: bool = False
    traces: dict[str, Cells] | None = None


def series(draw: Random, rows: int, autocorrelation: float) -> list[float]:
    values = [draw.gauss(0, 1)]
    while len(values) < rows:
        values.append(autocorrelation * values[-1] + math.sqrt(1 - autocorrelation**2) * draw.gauss(0, 1))
    return values


def spells(draw: Random, mean: float) -> tuple[list[int], list[int]]:
    """Each row's spell and its age in it. Their lengths are skewed."""
    numbers: list[int] = []
    ages: list[int] = []
    while len(ages) < ROWS:
        length = max(3, round(draw.gammavariate(4, mean / 4)))
        numbers += [numbers[-1] + 1 if numbers else 0] * length
        ages += range(length)
    return numbers[:ROWS], ages[:ROWS]


def nothing(draw: Random) -> Plant:
    """There is much to derive, and none of it acts."""
    numbers, ages = spells(draw, 50)
    return Plant("", {"die": [f"D{k}" for k in numbers], "wash": ["done" if age == 20 else "" for age in ages],
                      "head": [draw.choice("ABCD") for _ in ages], "probe": [draw.gauss(0, 1) if draw.random() < 0.9 else "" for _ in ages]})


def wear(draw: Random, stamped: bool = True, yes_no: bool = False) -> Plant:
    numbers, ages = spells(draw, 60)
    effect = [1.5 * min(age / 60, 1.6) ** 2 for age in ages]
    return Plant("die", {"die": [f"D{k}" for k in numbers], "force": [e + draw.gauss(0, 0.8) for e in effect]}, effect,
                 minutes=Plant.minutes if stamped else None, yes_no=yes_no)


def fouling(draw: Random) -> Plant:
    ages = spells(draw, 70)[1]
    return Plant("wash", {"wash": ["done" if age == 0 else "" for age in ages]}, [0.3 * math.sqrt(age) for age in ages])


def set_point(draw: Random) -> Plant:
    numbers, ages = spells(draw, 40)
    widths = [draw.randrange(900, 1500, 10) for _ in range(ROWS)]
    return Plant("width", {"width": [widths[k] for k in numbers]}, [2.5 * (age < 3) for age in ages])


def restarts(draw: Random) -> Plant:
    numbers, ages = spells(draw, 55)
    return Plant("time", effect=[-3 * 0.8**age for age in ages], minutes=[15 * row + 777 * k for row, k in enumerate(numbers)])


def hunting(draw: Random) -> Plant:
    """A valve oscillates now and then."""
    numbers = spells(draw, 45)[0]
    swings = [draw.choice((0.0, 0.0, 1.0, 2.0)) for _ in range(ROWS)]
    valve = [level + swings[k] * math.sin(1.3 * row) for row, (k, level) in enumerate(zip(numbers, series(draw, ROWS, 0.98)))]
    return Plant("valve", {"valve": valve}, [sum(swings[k] for k in numbers[max(row - 5, 0) : row + 1]) / 5 for row in range(ROWS)])


def skipped(draw: Random) -> Plant:
    skips = [draw.random() < 0.05 for _ in range(ROWS)]
    return Plant("primer", {"primer": ["" if skip else draw.lognormvariate(0, 0.4) for skip in skips]}, [1.5 * skip for skip in skips], minutes=None)


def bad_week(draw: Random) -> Plant:
    heads, first = [draw.choice("ABCDEF") for _ in range(ROWS)], draw.randrange(ROWS - 250)
    return Plant("head", {"head": heads}, [-2.5 * (head == "C" and first <= row < first + 250) for row, head in enumerate(heads)])


def scatter(draw: Random) -> Plant:
    play = series(draw, ROWS, 0.6)
    return Plant("play", {"play": play}, scatter=[1 + 0.9 * max(value, 0) for value in play])


def batches(draw: Random, count: int = 120, readings: int = 60, tags: int = 4) -> Plant:
    """No column names the phases. Only the pH while the batch is held counts."""
    traces: dict[str, list[float | str]] = {name: [] for name in ("batch", "jacket", "pH", *(f"tag{k}" for k in range(tags - 2)))}
    effect = []
    for batch in range(count):
        for phase, jacket in enumerate((20, 70, 90, 35)):
            ph, length = draw.gauss(7, 0.3), round(readings / 4 * draw.uniform(0.5, 1.5))
            effect += [4 * (ph - 7)] * (phase == 2)
            for name, values in traces.items():
                mean, deviation = {"jacket": (jacket, 4), "pH": (ph, 0.1)}.get(name, (0, 1))
                values += [f"B{batch}" if name == "batch" else draw.gauss(mean, deviation) for _ in range(length)]
    return Plant("pH", {"batch": [f"B{batch}" for batch in range(count)]}, effect, [1.0] * count, None, traces=dict(traces))


KINDS: dict[str, Callable[[Random], Plant]] = {
    "No such cause": nothing,
    "Wear that speeds up": wear,
    "The same, without stamps": lambda draw: wear(draw, stamped=False),
    "The same, yes or no": lambda draw: wear(draw, yes_no=True),
    "Fouling between washes": fouling,
    "Three bad rows after a new set point": set_point,
    "Restarts at uneven times": restarts,
    "A valve that hunts": hunting,
    "A skipped step": skipped,
    "One head's bad period": bad_week,
    "Scatter above a threshold": scatter,
    "One phase, which no column names": batches,
}


def written(name: str, columns: Mapping[str, Cells]) -> Path:
    with scratch(name).open("w", newline="") as file:
        cells = ((cell if isinstance(cell, str) else f"{cell:.5g}" for cell in values) for values in columns.values())
        csv.writer(file).writerows([list(columns), *zip(*cells)])
    return scratch(name)


def arguments_for(plant: Plant, draw: Random) -> list[object]:
    """Adds a plain cause, idle columns, drift and noise."""
    rows = len(plant.effect)
    slow = 0.0 if plant.traces else 0.85
    plain = {name: series(draw, rows, slow) for name in ("speed", *(f"idle{k}" for k in range(8)))}
    y = [effect + 0.6 * speed + 0.4 * drift + width * draw.gauss(0, 0.9)
         for effect, speed, drift, width in zip(plant.effect, plain["speed"], series(draw, rows, slow), plant.scatter)]
    y = [float(value > 2) for value in y] if plant.yes_no else y
    columns: dict[str, Cells] = {**plant.columns, **plain, "y": y}
    if plant.minutes is not None:
        columns["time"] = [str(datetime(2026, 1, 5) + timedelta(minutes=minutes)) for minutes in plant.minutes]
    join = ["--join", written("traces.csv", plant.traces), "--on", "batch"] if plant.traces else []
    return ["analyse", written("history.csv", columns), "--response", "y", *join]


def large() -> None:
    draw = Random(1)
    print_row("Table", "Seconds, with reading", "Memory in MB")
    plain = {f"x{k}": series(draw, 500_000, 0) for k in range(20)}
    y = [a + b + draw.gauss(0, 1) for a, b in zip(plain["x0"], plain["x1"])]
    runs = {"1,000 batches of 500 rows and 20 tags": arguments_for(batches(draw, 1000, 500, 20), draw),
            "A plain table of 500,000 rows and 20 columns": ["analyse", written("plain.csv", plain | {"y": y}), "--response", "y"]}
    for name, arguments in runs.items():
        started = time.monotonic()
        run = covaria(*arguments, repeats=1)
        print_row(name, time.monotonic() - started, run.megabytes)


def main() -> None:
    tables = int(sys.argv[1]) if len(sys.argv) > 1 else 10
    print_row("Kind of plant", "Cause found", "Tables with a false driver")
    for kind, generate in KINDS.items():
        if sys.argv[2:] and not any(word in kind for word in sys.argv[2:]):
            continue
        found = misled = 0
        for seed in range(tables):
            draw = Random(f"{kind} {seed}")
            plant = generate(draw)
            result = covaria(*arguments_for(plant, draw), "--folds", 2, repeats=1).result
            named = {verdict["source"] for verdict in result["drivers"] + result["spread_drivers"]}
            derived = {verdict["source"] for verdict in result["drivers"] if "term" in verdict} | {verdict["source"] for verdict in result["spread_drivers"]}
            found += plant.cause in derived
            misled += bool(named - {plant.cause, "speed"})
        print_row(kind, f"{found} of {tables}" if plant.cause else "", f"{misled} of {tables}")


if __name__ == "__main__":
    if sys.argv[1:] == ["large"]:
        large()
    else:
        main()
