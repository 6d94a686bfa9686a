"""Counts the delayed causes that `analyse` finds and times rightly, in seeded tables of several habits.

Usage: delays.py [TABLES [WORD...]]. The words choose among the kinds.
       delays.py large. Times one table of 100,000 x 200.
"""

import csv
import math
import statistics
import sys
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from random import Random

from measure import covaria, print_row, scratch
from plants import Plant, Series, mix, plant, sensors, wander

ROWS = 2500


@dataclass
class Timed:
    plant: Plant
    delays: list[int]  # Of each cause: the rows until half of its effect has arrived.
    gain: float | None = 0.6  # The size of each settled effect, for one unit of its column.


def late(series: Series, rows: int) -> Series:
    return [series[max(row - rows, 0)] for row in range(len(series))]


def sluggish(series: Series, time_constant: float) -> Series:
    values = [series[0]]
    for value in series[1:]:
        values.append(value + math.exp(-1 / time_constant) * (values[-1] - value))
    return values


def columns(random: Random) -> list[Series]:
    return sensors(random, ROWS, lambda: wander(random, ROWS, random.choice([0.8, 0.95])))


def noise(random: Random) -> Series:
    return mix((0.5, wander(random, ROWS, 0.95)), (0.2, wander(random, ROWS, 0)))


def response(felt: list[Series], disturbance: Series) -> Series:
    return [40 + value for value in mix((0.6, felt[0]), (-0.6, felt[1]), (0.6, felt[2]), (1, disturbance))]


def dead_times(random: Random) -> Timed:
    x, delays = columns(random), [0, random.randint(1, 10), random.randint(11, 100)]
    return Timed(plant(x, response([late(*pair) for pair in zip(x, delays)], noise(random))), delays)


def first_order(random: Random) -> Timed:
    x, dead, slowness = columns(random), [random.randint(0, 20) for _ in range(3)], [2, 5, 12]
    felt = [sluggish(late(series, rows), constant) for series, rows, constant in zip(x, dead, slowness)]
    halves = [rows + math.ceil(constant * math.log(2)) - 1 for rows, constant in zip(dead, slowness)]
    return Timed(plant(x, response(felt, noise(random))), halves)


def ragged_stamps(random: Random) -> Timed:
    """A fifth of the rows are lost, the stamps jitter and jump, and the newest row comes first."""
    made = dead_times(random)
    start = datetime(2026, 1, 5)
    made.plant.columns["stamp"] = [
        str(start + timedelta(minutes=5 * row + 3000 * (row // 700), seconds=random.randint(0, 40))) for row in range(ROWS)]
    kept = [row for row in reversed(range(ROWS)) if random.random() > 0.2]
    for name, values in made.plant.columns.items():
        made.plant.columns[name] = [str(values[row]) for row in kept]
    return Timed(made.plant, made.delays, None)


def shared_cycle(random: Random) -> Timed:
    """Every column and the response swing with the shift, each in a phase of its own."""
    def swinging(series: Series, size: float) -> Series:
        phase = random.random() * 96
        return [value + size * (((row + phase) % 96) / 48 - 1) for row, value in enumerate(series)]

    x, delays = [swinging(series, 2) for series in columns(random)], [random.randint(1, 40) for _ in range(3)]
    return Timed(plant(x, response([late(*pair) for pair in zip(x, delays)], swinging(noise(random), 1))), delays)


def followers(random: Random) -> Timed:
    """One sensor repeats a cause further down the line, one the response, and one is a controller's output."""
    made = dead_times(random)
    table = {name: [float(value) for value in values] for name, values in made.plant.columns.items() if name != "stamp"}
    made.plant.columns["downstream"] = mix((1, late(table["x3"], 6)), (0.3, wander(random, ROWS, 0)))
    made.plant.columns["analyser"] = mix((1, late(table["y"], 4)), (0.1, wander(random, ROWS, 0)))
    made.plant.columns["valve"] = mix((-1, late(table["y"], 1)), (-2, sluggish(late(table["y"], 1), 20)),
                                      (0.05, wander(random, ROWS, 0)))
    return made


def curves(random: Random) -> Timed:
    x, delays = columns(random), [random.randint(2, 40) for _ in range(3)]
    felt = [late(*pair) for pair in zip(x, delays)]
    y = mix((0.4, [value**2 for value in felt[0]]), (-1, [max(value - 0.5, 0) for value in felt[1]]),
            (0.8, [float(value > 0.8) for value in felt[2]]), (1, noise(random)))
    return Timed(plant(x, y, (0, -1, 1)), delays, None)


def rejects(random: Random) -> Timed:
    x, delays = sensors(random, ROWS, lambda: wander(random, ROWS, 0.6)), [random.randint(2, 40) for _ in range(3)]
    odds = response([late(*pair) for pair in zip(x, delays)], [-42.0] * ROWS)
    return Timed(plant(x, [float(random.random() < 1 / (1 + math.exp(-value))) for value in odds]), delays, None)


def laboratory(random: Random) -> Timed:
    """Only every eighth row has a response."""
    made = dead_times(random)
    made.plant.columns["y"] = [str(value) if row % 8 == 0 else "" for row, value in enumerate(made.plant.columns["y"])]
    return made


KINDS: dict[str, Callable[[Random], Timed]] = {
    "Dead times": dead_times,
    "First-order lags": first_order,
    "Ragged stamps, newest first": ragged_stamps,
    "A cycle that all share": shared_cycle,
    "Sensors and a controller that follow": followers,
    "An optimum, a threshold, a step": curves,
    "Yes or no": rejects,
    "A response in every eighth row": laboratory,
}


def time_a_large_table() -> None:
    rows, random = 100_000, Random(1)
    x = [wander(random, rows, 0.9) for _ in range(200)]
    table = plant(x, response([late(x[0], 5), late(x[1], 60), sluggish(late(x[2], 100), 5)], wander(random, rows, 0.9))).columns
    with scratch("large.csv").open("w", newline="") as file:
        csv.writer(file).writerow(table)
        csv.writer(file).writerows([cell if isinstance(cell, str) else f"{cell:.5g}" for cell in row] for row in zip(*table.values()))
    run = covaria("analyse", scratch("large.csv"), "--response", "y", "--max-delay", 120, repeats=1)
    print_row("Seconds", "MB", "Delays")
    print_row(run.seconds, run.megabytes, str({driver["column"]: driver["delay"] for driver in run.result["drivers"]}))


def main() -> None:
    if sys.argv[1:] == ["large"]:
        time_a_large_table()
        return
    tables = int(sys.argv[1]) if len(sys.argv) > 1 else 20
    print_row("Kind of data", "Causes found", "Delay in its range", "Effect in its interval", "Tables with a false driver")
    for kind, generate in KINDS.items():
        if sys.argv[2:] and not any(word in kind for word in sys.argv[2:]):
            continue
        found = timed = misled = 0
        covered: list[bool] = []
        for seed in range(tables):
            made = generate(Random(seed))
            table = made.plant.columns
            with scratch("plant.csv").open("w", newline="") as file:
                csv.writer(file).writerows([list(table), *zip(*table.values())])
            result = covaria("analyse", scratch("plant.csv"), "--response", "y", "--folds", 2, repeats=1).result
            drivers = {driver["column"]: driver for driver in result["drivers"]}
            misled += bool(drivers.keys() - made.plant.causes.keys())
            for (name, sign), delay in zip(made.plant.causes.items(), made.delays):
                if name in drivers and drivers[name]["effect"] * sign >= 0:
                    found += 1
                    earliest, latest = drivers[name].get("delay_interval", (0, 0))
                    timed += earliest <= delay <= latest
                    if made.gain:
                        low, high = drivers[name]["interval"]
                        covered.append(low <= sign * made.gain * statistics.pstdev(map(float, table[name])) <= high)
        print_row(kind, f"{found} of {3 * tables}", timed, sum(covered) if covered else "", f"{misled} of {tables}")


if __name__ == "__main__":
    main()
