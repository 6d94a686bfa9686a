"""Seeded tables with known causes, each of one kind of plant data. The response is `y`."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from random import Random

Series = list[float]


@dataclass
class Plant:
    columns: dict[str, list[float] | list[str]]
    causes: dict[str, int]  # The sign of each effect; 0 if it has none.


def wander(random: Random, rows: int, autocorrelation: float) -> Series:
    """Of variance 1."""
    values = [random.gauss(0, 1)]
    while len(values) < rows:
        values.append(autocorrelation * values[-1] + math.sqrt(1 - autocorrelation**2) * random.gauss(0, 1))
    return values


def mix(*parts: tuple[float, Series]) -> Series:
    return [sum(weight * series[row] for weight, series in parts) for row in range(len(parts[0][1]))]


def sensors(random: Random, rows: int, course: Callable[[], Series]) -> list[Series]:
    """18 columns of their own, then six that each follow one of the first six."""
    free = [course() for _ in range(18)]
    return free + [mix((0.85, leader), (0.5, wander(random, rows, 0.3))) for leader in free[:6]]


def plant(x: list[Series], y: Series, signs: tuple[int, ...] = (1, -1, 1), stamped: bool = True) -> Plant:
    start = datetime(2026, 1, 5)
    columns: dict[str, list[float] | list[str]] = {}
    if stamped:
        columns["stamp"] = [str(start + timedelta(minutes=5 * row)) for row in range(len(y))]
    columns.update({f"x{j + 1}": [20 + value for value in series] for j, series in enumerate(x)})
    columns["y"] = y
    return Plant(columns, {f"x{j + 1}": sign for j, sign in enumerate(signs)})


def signal(x: list[Series], size: float) -> Series:
    return mix((size, x[0]), (-size, x[1]), (size, x[2]))


def linear(x: list[Series], noise: Series, size: float = 0.5, stamped: bool = True) -> Plant:
    return plant(x, [40 + value for value in mix((1, signal(x, size)), (1, noise))], stamped=stamped)


def independent(random: Random) -> Plant:
    return linear(sensors(random, 500, lambda: wander(random, 500, 0)), wander(random, 500, 0), stamped=False)


def heavy_tails(random: Random) -> Plant:
    """Skewed columns, and noise with wild values."""
    x = sensors(random, 800, lambda: [math.exp(0.7 * value) for value in wander(random, 800, 0)])
    return linear(x, [0.7 * random.gauss(0, 1) / math.sqrt(random.gammavariate(1.5, 1 / 1.5)) for _ in x[0]])


def uneven_noise(random: Random) -> Plant:
    """The scatter grows with a column that has no effect on the mean."""
    x = sensors(random, 800, lambda: wander(random, 800, 0))
    return linear(x, [0.7 * math.exp(0.6 * value) * random.gauss(0, 1) for value in x[7]])


def random_walks(random: Random) -> Plant:
    x = sensors(random, 2000, lambda: wander(random, 2000, random.choice([0.99, 0.9995])))
    x[:3] = [wander(random, 2000, 0.98) for _ in range(3)]
    return linear(x, mix((3, wander(random, 2000, 0.9995)), (0.2, wander(random, 2000, 0))))


def buried_drift(random: Random) -> Plant:
    """A slow drift under much larger noise, in a file without stamps."""
    x = sensors(random, 3000, lambda: wander(random, 3000, 0.997))
    x[:3] = [wander(random, 3000, 0.6) for _ in range(3)]
    return linear(x, mix((0.4, wander(random, 3000, 0.998)), (1, wander(random, 3000, 0))), stamped=False)


def daily_cycle(random: Random) -> Plant:
    """Every column, and the response, also follows the time of day."""

    def course() -> Series:
        phase = random.uniform(0, 2 * math.pi)
        return mix((1, [math.sin(2 * math.pi * row / 288 + phase) for row in range(2500)]), (0.7, wander(random, 2500, 0.9)))

    return linear(sensors(random, 2500, course), course())


def set_points(random: Random) -> Plant:
    """Most columns are settings that step a dozen times, while the response drifts."""

    def course() -> Series:
        values = [random.gauss(0, 1)]
        while len(values) < 2000:
            values.append(round(random.gauss(0, 1), 1) if random.random() < 0.006 else values[-1])
        return values

    x = sensors(random, 2000, course)
    return linear(x, mix((0.7, wander(random, 2000, 0.98)), (0.2, wander(random, 2000, 0))), size=0.8)


def lots_in_turn(random: Random) -> Plant:
    """25 lots of uneven size, unnamed, with eight rounded analyses each. The columns drift too."""
    lot = [k for k in range(25) for _ in range(random.randint(10, 70))]
    x = sensors(random, len(lot), lambda: wander(random, len(lot), 0.7))
    shifts, *analyses = [[round(random.gauss(0, 1), 1) for _ in range(25)] for _ in range(9)]
    x += [[values[k] for k in lot] for values in analyses]
    return linear(x, [shifts[k] + 0.6 * random.gauss(0, 1) for k in lot])


def cause_in_lots(random: Random) -> Plant:
    """150 named lots of four rows. The first cause describes the lot, as do five columns without an effect."""
    lot = [row % 150 for row in range(600)]
    x = sensors(random, 600, lambda: wander(random, 600, 0))
    for j in (0, 8, 9, 10, 11, 12):
        values = wander(random, 150, 0)
        x[j] = [values[k] for k in lot]
    shifts = wander(random, 150, 0)
    made = linear(x, [0.8 * shifts[k] + 0.5 * random.gauss(0, 1) for k in lot], stamped=False)
    made.columns["batch"] = [f"B{k}" for k in lot]
    return made


def curves(random: Random) -> Plant:
    """An optimum, a threshold and a step."""
    x = sensors(random, 1500, lambda: wander(random, 1500, 0.8))
    shapes = [0.4 * a * a - 1.5 * max(b - 0.8, 0) + 0.8 * (c > 0.5) for a, b, c in zip(x[0], x[1], x[2])]
    return plant(x, mix((1, shapes), (0.7, wander(random, 1500, 0.8))), (0, -1, 1))


def rare_in_drift(random: Random) -> Plant:
    """About 4% of the parts are bad, at a rate that wanders."""
    x = sensors(random, 4000, lambda: wander(random, 4000, 0.995))
    x[:3] = [wander(random, 4000, 0.3) for _ in range(3)]
    odds = mix((1, signal(x, 0.7)), (0.8, wander(random, 4000, 0.997)))
    return plant(x, [float(random.random() < 1 / (1 + math.exp(4 - value))) for value in odds])


def counts_in_lots(random: Random) -> Plant:
    def poisson(mean: float) -> float:
        count, time = 0, random.expovariate(1)
        while time < mean:
            count, time = count + 1, time + random.expovariate(1)
        return count

    lot = [random.randrange(30) for _ in range(900)]
    x = sensors(random, 900, lambda: wander(random, 900, 0))
    shifts, *analyses = [wander(random, 30, 0) for _ in range(6)]
    x += [[values[k] for k in lot] for values in analyses]
    return plant(x, [poisson(math.exp(value + 0.6 * shifts[k])) for value, k in zip(signal(x, 0.35), lot)], stamped=False)


def held_laboratory(random: Random) -> Plant:
    """The response is measured every eighth row, and repeated until the next."""
    x = sensors(random, 4000, lambda: wander(random, 4000, 0.9))
    y = mix((1, signal(x, 0.5)), (0.7, wander(random, 4000, 0.95)))
    return plant(x, [40 + y[row - row % 8] for row in range(4000)])


def stops_and_typos(random: Random) -> Plant:
    """One stop at zero with ramps, one frozen, and two wrong entries."""
    made = linear(sensors(random, 1500, lambda: wander(random, 1500, 0.8)), wander(random, 1500, 0.8))
    for name, values in made.columns.items():
        if name != "stamp":
            numbers = [float(value) for value in values]
            for row in range(300, 400):
                numbers[row] *= max(0, 1 - min(row - 299, 400 - row) / 6)
            numbers[900:960] = [numbers[899]] * 60
            if name == "y":
                numbers[50], numbers[1200] = 999, numbers[1200] / 10
            made.columns[name] = numbers
    return made


def labels(random: Random, rows: int, count: int, spell: int = 1) -> list[str]:
    """Each level is rarer than the one before. One lasts for about `spell` rows."""
    values: list[str] = []
    while len(values) < rows:
        level = random.choices(range(count), [1 / (k + 1) for k in range(count)])[0]
        values += [f"K{level}"] * random.randint(1, 2 * spell - 1)
    return values[:rows]


def idle_categories(random: Random) -> Plant:
    """Five categories with rare levels and two numbered columns, none with an effect, beside wild noise."""
    made = heavy_tails(random)
    for count in (3, 5, 8, 12, 18):
        made.columns[f"kind{count}"] = labels(random, 800, count)
    for count in (6, 24):
        made.columns[f"nest{count}"] = [float(random.randrange(count)) for _ in range(800)]
    return made


def idle_campaigns(random: Random) -> Plant:
    """Categories without an effect change a few dozen times, while the response drifts."""
    made = linear(sensors(random, 2000, lambda: wander(random, 2000, 0.8)), wander(random, 2000, 0.98))
    for count in (3, 4, 6, 9):
        made.columns[f"kind{count}"] = labels(random, 2000, count, spell=60)
    return made


def bad_machine(random: Random) -> Plant:
    """About 7% of the parts are bad. The busiest of six machines has four times the odds."""
    x = sensors(random, 2500, lambda: wander(random, 2500, 0))
    machine = labels(random, 2500, 6)
    odds = [0.6 * (a - b) + 1.4 * (used == "K0") for a, b, used in zip(x[0], x[1], machine)]
    made = plant(x, [float(random.random() < 1 / (1 + math.exp(3.7 - value))) for value in odds], (1, -1), stamped=False)
    made.columns.update({"machine": machine, "crew": labels(random, 2500, 4), "mould": labels(random, 2500, 15)})
    made.causes["machine=K0"] = 1
    return made


def hidden_pair(random: Random) -> Plant:
    """Among 120 columns, one acts alone and two only together."""
    x = [wander(random, 600, 0) for _ in range(120)]
    y = [0.5 * a + 0.4 * b * c + random.gauss(0, 1) for a, b, c in zip(x[0], x[1], x[2])]
    return plant(x, y, (1, 0, 0), stamped=False)


KINDS: dict[str, Callable[[Random], Plant]] = {
    "Independent rows": independent,
    "Skewed columns, heavy tails": heavy_tails,
    "Uneven scatter": uneven_noise,
    "Random walks": random_walks,
    "Drift under noise, no stamps": buried_drift,
    "A daily cycle": daily_cycle,
    "Set points that seldom move": set_points,
    "Unnamed lots in turn": lots_in_turn,
    "A cause that describes the lot": cause_in_lots,
    "An optimum, a threshold, a step": curves,
    "A rare defect that drifts": rare_in_drift,
    "Counts in lots": counts_in_lots,
    "A held laboratory value": held_laboratory,
    "Stops and typing errors": stops_and_typos,
    "Idle categories with rare levels": idle_categories,
    "Idle categories in campaigns": idle_campaigns,
    "The busiest machine is bad, yes or no": bad_machine,
    "Two of 120 columns act only together": hidden_pair,
}
