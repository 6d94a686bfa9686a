#!/usr/bin/python3
"""Usage: trials.py plans [--no-peer] | trials.py reading SEEDS

`plans` sets optimal plans beside those of R's AlgDesign, at its default settings. `reading` fills in run sheets with simulated results.
"""

import csv
import statistics
import sys
from pathlib import Path
from random import Random

from measure import WITH_PEER, covaria, print_row, r_numbers, scratch

# Factors, terms and runs.
PLANS = [(12, "interactions", 84), (12, "interactions", 96), (12, "interactions", 120), (9, "interactions", 52), (6, "quadratic", 34)]

# The plan's flags, and the standard deviation of a whole plot's own noise.
SHEETS: dict[str, tuple[int, list[object], float]] = {
    "4 factors, full factorial": (4, ["--runs", 16], 0),
    "7 factors in 8 runs": (7, ["--runs", 8], 0),
    "8 factors in 16 runs": (8, ["--runs", 16], 0),
    "7 factors, Plackett-Burman": (7, ["--runs", 12], 0),
    "6 factors, D-optimal, 2 blocks": (6, ["--runs", 30, "--terms", "interactions", "--blocks", 2], 0),
    "4 factors, quadratic": (4, ["--runs", 22, "--terms", "quadratic"], 0),
    "4 factors, split plot": (4, ["--runs", 32, "--hard-to-change", "f4", "--whole-plots", 8], 1.5),
}


def factor_flags(count: int) -> list[object]:
    return [word for k in range(count) for word in ("--factor", f"f{k + 1} = -1..1")]


def plans() -> None:
    print_row("Factors", "Terms", "Runs", "Covaria's D", "AlgDesign's D", "Covaria", "On one thread", "AlgDesign")
    for count, terms, runs in PLANS:
        arguments = ["plan", *factor_flags(count), "--terms", terms, "--runs", runs]
        own, alone = covaria(*arguments, repeats=3), covaria(*arguments, "--threads", 1, repeats=1)
        levels, formula = (3, "~quad(.)") if terms == "quadratic" else (2, "~.^2")
        peer = r_numbers(f"""set.seed(1); points <- AlgDesign::gen.factorial({levels}, {count});
            seconds <- timed(plan <- AlgDesign::optFederov({formula}, points, nTrials = {runs})); cat(plan$D, seconds)""") if WITH_PEER else [0.0, 0.0]
        print_row(count, terms, runs, own.result["determinant"], peer[0], own.seconds, alone.seconds, peer[1])


def filled(rows: list[dict[str, float]], size: float, plot_noise: float, draw: Random) -> Path:
    """f1 and f2 act, each moving the response by `size` standard deviations of the noise, and so does their interaction."""
    plots = {row.get("Whole plot"): draw.gauss(0, plot_noise) for row in rows}
    with scratch("sheet.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        for row in rows:
            signal = size / 2 * (row["f1"] - row["f2"] + 0.7 * row["f1"] * row["f2"])
            writer.writerow({**row, "y": round(signal + plots[row.get("Whole plot")] + draw.gauss(0, 1), 4)})
    return scratch("sheet.csv")


def reading(seeds: int) -> None:
    print_row("Plan", "Noise alone: a clear driver", "A probable one", "Causes found", "A false clear driver", "A false probable one")
    for name, (count, flags, plot_noise) in SHEETS.items():
        rows = covaria("plan", *factor_flags(count), *flags, "--response", "y", repeats=1).result["sheet"]
        cells: list[str] = []
        for size, causes in ((0, set[str]()), (4, {"f1", "f2"})):
            results = [covaria("analyse", filled(rows, size, plot_noise, Random(seed)), "--response", "y", repeats=1).result for seed in range(seeds)]
            named = [{driver["source"]: driver["strength"] for driver in result["drivers"]} for result in results]
            if causes:
                cells.append(f"{statistics.mean(len(causes & one.keys()) / 2 for one in named):.0%}")
            for strength in ("clear", "probable"):
                share = statistics.mean(any(one[factor] == strength for factor in one.keys() - causes) for one in named)
                cells.append(f"{share:.0%}")
        print_row(name, *cells)


if __name__ == "__main__":
    if sys.argv[1:2] == ["plans"]:
        plans()
    elif sys.argv[1:2] == ["reading"]:
        reading(int(sys.argv[2]))
    else:
        sys.exit(__doc__)
