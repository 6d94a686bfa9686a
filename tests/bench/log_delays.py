"""Plants delayed causes in a log, joins it to a laboratory's samples, and counts what Analyse says.

Usage: log_delays.py [TABLES of each kind [KIND...]]
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd  # type: ignore[import]
from measure import covaria, print_row, scratch

ROWS, TAGS, STEP = 30_000, 20, 120
KINDS = ("no cause", "plain", "drift", "ragged log", "own cause", "yes or no")


def wandering(draw: np.random.Generator, autocorrelation: float) -> pd.Series:
    shocks = pd.Series(draw.normal(size=ROWS + 5000))
    course = shocks.ewm(alpha=1 - autocorrelation).mean().iloc[5000:].reset_index(drop=True)
    return course / course.std()


def planted(kind: str, seed: int) -> tuple[Path, Path, dict[str, int]]:
    """The laboratory's file, the log, and each cause's delay in steps."""
    draw = np.random.default_rng([seed, KINDS.index(kind)])
    log = pd.DataFrame({f"tag{j}": wandering(draw, draw.uniform(0.8, 0.995)) for j in range(TAGS)})
    sampled = 300 + np.cumsum(draw.integers(60, 130, 300))
    lab = pd.DataFrame({"y": 0.5 * draw.normal(size=300), "water": draw.normal(size=300), "ash": draw.normal(size=300)})
    causes = {} if kind == "no cause" else {f"tag{j}": int(draw.integers(0, 100)) for j in draw.choice(TAGS, 2, replace=False)}
    for name, delay in causes.items():
        lab["y"] += log[name].to_numpy()[sampled - delay]
    if kind in ("drift", "no cause"):
        lab["y"] += wandering(draw, 0.999).to_numpy()[sampled]
    if kind == "own cause":
        lab["y"] += lab["water"]
        causes["water"] = 0
    if kind == "yes or no":
        lab["y"] = (lab["y"] > lab["y"].quantile(0.75)).astype(int)
    seconds = STEP * np.arange(ROWS) + (draw.integers(-10, 10, ROWS) if kind == "ragged log" else 0)
    start = pd.Timestamp("2025-01-01")
    log.insert(0, "time", start + pd.to_timedelta(seconds, unit="s"))
    lab.insert(0, "time", start + pd.to_timedelta(seconds[sampled] + draw.integers(0, 100, 300), unit="s"))
    if kind == "ragged log":
        log = log[(draw.random(ROWS) > 0.05) & (np.arange(ROWS) % 5000 > 200)]
    paths = scratch("planted_lab.csv"), scratch("planted_log.csv")
    lab.round(3).to_csv(paths[0], index=False)
    log.round(3).to_csv(paths[1], index=False)
    return *paths, causes


def main() -> None:
    tables = int(sys.argv[1]) if len(sys.argv) > 1 else 10
    print_row("Kind", "Causes", "Found", "Within two steps", "In their interval", "Tables with a false driver", "Seconds")
    for kind in sys.argv[2:] or KINDS:
        total = found = timed = covered = misled = 0
        seconds = 0.0
        for seed in range(tables):
            lab, log, causes = planted(kind, seed)
            run = covaria("analyse", lab, "--join", log, "--response", "y", repeats=1)
            drivers = {driver["column"]: driver for driver in run.result["drivers"]}
            total += len(causes)
            misled += bool(drivers.keys() - causes.keys())
            seconds += run.seconds / tables
            for name in drivers.keys() & causes.keys():
                low, high = drivers[name].get("delay_interval", (0, 0))
                found += 1
                timed += abs(drivers[name]["delay"] - causes[name]) <= 2
                covered += low <= causes[name] <= high
        print_row(kind, total, found, timed, covered, f"{misled} of {tables}", seconds)


if __name__ == "__main__":
    main()
