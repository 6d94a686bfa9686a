"""Counts how often `analyse` names the levers of plants whose columns are linked by more than cause, and
how What-if's suggestion fares in them.

Usage: levers.py [TABLES [WORD...]]. The words choose among the kinds.
"""

import csv
import math
import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random

from measure import covaria, print_row, scratch

Series = list[float]


@dataclass
class Plant:
    columns: dict[str, Series]
    slopes: dict[str, float]  # Of each lever: what moving it by 1 does to the response.
    flags: list[str] = field(default_factory=list)


def series(draw: Random, rows: int, autocorrelation: float = 0) -> Series:
    """Of variance 1, and skewed, as few real columns are normal."""
    values = [0.0]
    for _ in range(rows + 100):
        shock = (draw.gammavariate(9, 1) - 9) / 3
        values.append(autocorrelation * values[-1] + math.sqrt(1 - autocorrelation**2) * shock)
    return values[-rows:]


def blend(*parts: tuple[float, Series]) -> Series:
    return [sum(weight * values[row] for weight, values in parts) for row in range(len(parts[0][1]))]


def settings(draw: Random, autocorrelation: float = 0, tie: float = 0) -> tuple[int, dict[str, Series], dict[str, float]]:
    """Two to four levers, which share `tie` of their variance."""
    rows = draw.randint(500, 1500)
    common = series(draw, rows, autocorrelation)
    levers = {f"set{k}": blend((math.sqrt(1 - tie), series(draw, rows, autocorrelation)), (math.sqrt(tie), common))
              for k in range(draw.randint(2, 4))}
    return rows, levers, {name: draw.choice([-1, 1]) * draw.uniform(0.4, 1) for name in levers}


def response(levers: dict[str, Series], slopes: dict[str, float], noise: Series) -> Series:
    return blend((0.8, noise), *((slope, levers[name]) for name, slope in slopes.items()))


def consequences(draw: Random, autocorrelation: float = 0, tie: float = 0) -> Plant:
    rows, levers, slopes = settings(draw, autocorrelation, tie)
    y = response(levers, slopes, series(draw, rows, autocorrelation))
    after = {f"after{k}": blend((1, y), (draw.uniform(0.2, 1.2), series(draw, rows))) for k in range(draw.randint(1, 3))}
    return Plant(levers | after | {"y": y}, slopes)


def gauges(draw: Random) -> Plant:
    rows, levers, slopes = settings(draw)
    unseen = series(draw, rows)
    others = {f"gauge{k}": blend((0.6, unseen), (0.2, series(draw, rows)), *((draw.uniform(-1.5, 1.5), x) for x in levers.values()))
              for k in range(draw.randint(1, 4))}
    return Plant(levers | others | {"y": response(levers, slopes, blend((0.9, unseen), (0.3, series(draw, rows))))}, slopes)


def mediator(draw: Random) -> Plant:
    rows, levers, slopes = settings(draw)
    between = response(levers, slopes, blend((0.6, series(draw, rows))))
    return Plant(levers | {"between": between, "y": blend((1, between), (0.8, series(draw, rows)))}, slopes | {"between": 1})


def products(draw: Random, campaigns: bool) -> Plant:
    rows, levers, slopes = settings(draw, 0.6 * campaigns)
    count = draw.randint(2, 8)
    product: list[int] = []
    while len(product) < rows:
        product += [draw.randrange(count)] * (draw.randint(10, 40) if campaigns else 1)

    def with_set_points(values: Series, spread: float) -> Series:
        points = [draw.uniform(-spread, spread) for _ in range(count)]
        return [value + points[own] for value, own in zip(values, product)]

    tags = levers | {f"tag{k}": series(draw, rows, 0.6 * campaigns) for k in range(draw.randint(3, 8))}
    y = with_set_points(response(levers, slopes, series(draw, rows)), 4)
    return Plant({name: with_set_points(values, 8) for name, values in tags.items()} | {"y": y}, slopes)


def damaged(draw: Random, kind: str) -> Plant:
    autocorrelation = 0.93 if kind == "held" else 0
    rows, levers, slopes = settings(draw, autocorrelation)
    slopes["set0"] = math.copysign(1, slopes["set0"])
    y = response(levers, slopes, series(draw, rows))
    true, side = levers["set0"], draw.choice([-1, 1])
    limit, period = sorted(side * value for value in true)[int(rows * draw.uniform(0.65, 0.85))], draw.randint(8, 20)
    near = {f"near{k}": blend((1, true), (draw.uniform(0.5, 1), series(draw, rows, autocorrelation))) for k in range(2)}
    recorded = {"saturated": [side * min(side * value, limit) for value in true],
                "gaps": [math.nan if side * value > limit else value for value in true],
                "held": [true[row - row % period] for row in range(rows)]}[kind]
    return Plant(levers | near | {"set0": recorded, "y": y}, slopes)


def dosing(draw: Random) -> Plant:
    rows, levers, slopes = settings(draw)
    load = series(draw, rows)
    levers["set0"] = blend((draw.uniform(0.4, 0.9) * -2 / slopes["set0"], load), (1, levers["set0"]))
    y = blend((1, response(levers, slopes, series(draw, rows))), (2, load))
    return Plant(levers | {"load": load, "y": y}, slopes | {"load": 2}, ["--setting", ",".join(levers)])


KINDS: dict[str, Callable[[Random], Plant]] = {
    "Readings follow the response": consequences,
    "The same, in a log that drifts": lambda draw: consequences(draw, 0.9),
    "The same, with correlated settings": lambda draw: consequences(draw, tie=0.4),
    "Other gauges on the same product": gauges,
    "Settings act through one reading": mediator,
    "Unnamed products in campaigns": lambda draw: products(draw, True),
    "Unnamed products, mixed": lambda draw: products(draw, False),
    "The cause's sensor saturates": lambda draw: damaged(draw, "saturated"),
    "It is empty at one end": lambda draw: damaged(draw, "gaps"),
    "It holds its value": lambda draw: damaged(draw, "held"),
    "Operators dose against a load": dosing,
}


def main() -> None:
    tables = int(sys.argv[1]) if len(sys.argv) > 1 else 10
    table, model = scratch("levers.csv"), scratch("levers.json")
    print_row("Kind of plant", "Levers found", "Tables with a false lever", "Suggestions", "Harmful", "Gain inside its interval")
    for kind, generate in KINDS.items():
        if sys.argv[2:] and not any(word in kind for word in sys.argv[2:]):
            continue
        levers = found = misled = made = harmful = inside = 0
        for seed in range(tables):
            draw = Random(f"{kind} {seed}")
            plant = generate(draw)
            columns = plant.columns | {f"idle{k}": series(draw, len(plant.columns["y"])) for k in range(8)}
            with table.open("w", newline="") as file:
                cells = ([f"{value:.5f}" if not math.isnan(value) else "" for value in values] for values in columns.values())
                csv.writer(file).writerows([list(columns), *zip(*cells)])
            result = covaria("analyse", table, "--response", "y", "--folds", 2, "--save", model, *plant.flags, repeats=1).result
            effects = {verdict["column"]: verdict["effect"] for verdict in result["drivers"] + result["upstream"]}
            levers += len(plant.slopes)
            found += sum(effects.get(name, 0) * slope > 0 for name, slope in plant.slopes.items())
            misled += bool(effects.keys() - plant.slopes.keys())

            said = covaria("what-if", model, "--data", table, "--row", 100, "--goal", "least", repeats=1).result
            if said["change"]["value"] < 0:
                # A reading that follows the settings is moved by them, and counts with them.
                gain = sum(slope * (said["values"][name] - said["before"]["values"][name])
                           for name, slope in plant.slopes.items() if name != "between")
                made, harmful = made + 1, harmful + (gain > 0)
                inside += said["change"]["lower"] <= gain <= said["change"]["upper"]
        print_row(kind, f"{found} of {levers}", f"{misled} of {tables}", made, harmful, inside)


if __name__ == "__main__":
    main()
