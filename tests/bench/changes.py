"""Plants each kind of change in slow, related columns and counts what `changes` says. Then times it.

Usage: changes.py [TABLES of each kind]
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd  # type: ignore[import]
from measure import covaria, print_row, scratch

KINDS = ("none", "setting", "setting drifts", "sensor", "sensor drifts", "relation", "frozen", "noisy", "oscillating", "calmer", "setting at the end")


def slow(draw: np.random.Generator, rows: int, columns: int) -> pd.DataFrame:
    """Each column has its own autocorrelation, and a deviation of 1."""
    shocks = pd.DataFrame(draw.standard_t(6, size=(rows + 300, columns)))
    courses = shocks.apply(lambda column: column.ewm(alpha=draw.uniform(0.05, 0.6)).mean()).iloc[300:]
    return (courses / courses.std()).reset_index(drop=True)


def planted(kind: str, seed: int, rows: int, columns: int) -> tuple[Path, str, int]:
    """The file, the column at fault and its row. Each of the last third of the columns follows two others."""
    draw = np.random.default_rng([seed, KINDS.index(kind)])
    x = slow(draw, rows, columns).to_numpy()
    free, onset = 2 * columns // 3, int(draw.integers(rows // 3, 3 * rows // 4))
    if kind == "oscillating":
        onset = int(draw.integers(rows // 7, 3 * rows // 4))
    elif kind.endswith("end"):
        onset = rows - 1 - seed % 2
    leaders = [draw.choice(free, 2, replace=False) for _ in range(free, columns)]
    culprit = int(leaders[0][0]) if kind.startswith(("setting", "calmer")) else free
    move = np.linspace(0, 4, rows - onset) if kind.endswith("drifts") else np.full(rows - onset, 2.0)
    if kind.startswith("setting"):
        x[onset:, culprit] += 4 * move if kind.endswith("end") else move
    elif kind == "calmer":
        x[onset:, culprit] /= 2.5
    for column, pair in enumerate(leaders, free):
        x[:, column] = 0.3 * x[:, column] + x[:, pair] @ draw.choice([-0.8, -0.5, 0.5, 0.8], 2)
    later = x[onset:, culprit]
    if kind.startswith("sensor"):
        later += move / 2
    elif kind == "relation":
        later[:] = slow(draw, rows - onset, 1)[0] * later.std()
    elif kind == "frozen":
        later[:] = later[0]
    elif kind == "oscillating":
        later += 2.5 * later.std() * np.sin(2 * np.pi * np.arange(rows - onset) / draw.uniform(4, 80))
    elif kind == "noisy":
        later += 1.5 * draw.normal(size=rows - onset)
    x[draw.random(x.shape) < 0.01] = np.nan
    path = scratch("changed.csv")
    pd.DataFrame(50 + x).add_prefix("x").round(3).to_csv(path, index=False)
    return path, f"x{culprit}", onset + 2


def count(tables: int) -> None:
    print_row("Planted", "Its column is an origin", "Of the right kind", "Median rows off", "Tables with another origin")
    for kind in KINDS:
        blamed = named = others = 0
        misses = []
        for seed in range(tables):
            path, culprit, row = planted(kind, seed, 3000, 30)
            changes = covaria("changes", path, repeats=1).result["changes"]
            origins = [(origin, change["row"]) for change in changes for origin in change["origins"]]
            own = [found for found in origins if found[0]["column"] == culprit and kind != "none"]
            others += len(own) < len(origins)
            if own:
                blamed += 1
                named += own[0][0]["kind"] == kind.split()[0]
                misses.append(abs(own[0][1] - row))
        print_row(kind, blamed, named, float(np.median(misses)) if misses else "", others)


def measure_speed() -> None:
    print_row("Rows × 200", "Seconds", "With a reference of half the rows", "MB")
    for rows in (25_000, 50_000, 100_000):
        path, _, _ = planted("setting", 0, rows, 200)
        alone = covaria("changes", path, repeats=1)
        given = covaria("changes", path, "--reference", f"..{rows // 2}", repeats=1)
        print_row(rows, alone.seconds, given.seconds, alone.megabytes)


if __name__ == "__main__":
    count(int(sys.argv[1]) if len(sys.argv) > 1 else 20)
    measure_speed()
