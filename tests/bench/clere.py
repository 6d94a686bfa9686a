"""Times CLERE beside the R package clere, and measures how often it finds the groups of the paper's Table 1.

Usage: clere.py [--no-peer] PROSTATE.csv EYEDATA.csv WIDE.csv [TABLE_1_SET.csv]...
Their responses are lpsa, trim32 and y. Only the first 77 rows of Prostate are used, as in the paper.
"""

import random
import statistics
from collections.abc import Mapping
from pathlib import Path

from measure import FILES, WITH_PEER, Run, covaria, print_row, r_numbers, scratch

CHAIN = ("--iterations", 2000, "--burn-in", 1000, "--sweeps", 10, "--samples", 1000, "--thin", 5)
TABLE_1 = [0.0] * 32 + [3.0] * 10 + [15.0] * 8


def fit(path: Path, response: str, *flags: object, repeats: int = 5) -> Run:
    return covaria("fit", path, "--response", response, "--method", "clere", "--no-standardize", *flags, repeats=repeats)


def run_peer(path: Path, response: str, arguments: str) -> list[float]:
    """Its seconds, groups, log-likelihood, intercept and coefficients, with the paper's chain."""
    return r_numbers(f"""
        suppressMessages(library(clere)); D <- read.csv('{path}'); x <- as.matrix(D[names(D) != '{response}']);
        seconds <- timed(M <- fitClere(D${response}, x, nItEM=2000, nBurn=1000, nItMC=10, dp=5, nsamp=1000,
                                       seed=1, {arguments}));
        base <- predict(M, matrix(0, 1, ncol(x)))[1];
        cat('\\n', seconds, M@g, M@likelihood, base, predict(M, diag(ncol(x))) - base)""")


def compare(path: Path, response: str, peer_arguments: str, runs: Mapping[str, tuple[object, ...]]) -> None:
    peer = run_peer(path, response, peer_arguments)[:3] if WITH_PEER else []
    for name, flags in runs.items():
        run = fit(path, response, *flags)
        found = run.result["clere"]
        ratio = [peer[0] / run.seconds] if peer else []
        print_row(path.stem, name, run.seconds, found["groups"], f"{found['log_likelihood']:.2f}", *peer, *ratio)


def simulated(name: str, rows: int, effects: list[float], seed: int) -> Path:
    path = scratch(name)
    if not path.exists():
        draw = random.Random(seed)
        with path.open("w") as file:
            print(*(f"x{j + 1}" for j in range(len(effects))), "y", sep=",", file=file)
            for _ in range(rows):
                row = [round(draw.gauss(0, 1), 4) for _ in effects]
                print(*row, draw.gauss(sum(x * effect for x, effect in zip(row, effects)), 1), sep=",", file=file)
    return path


def succeeds(intercept: float, coefficients: list[float]) -> bool:
    """Whether the prediction error is under 2, where that of the true model is 1."""
    return intercept**2 + sum((found - true) ** 2 for found, true in zip(coefficients, TABLE_1, strict=True)) < 1


def success_rate(name: str, paths: list[Path], with_peer: bool) -> None:
    runs = [fit(path, "y", "--groups", 3, repeats=1) for path in paths]
    rate = statistics.fmean(
        succeeds(run.result["intercept"], [run.result["coefficients"][f"x{j + 1}"] for j in range(50)]) for run in runs
    )
    cells: list[object] = [name, len(paths), rate, statistics.fmean(run.seconds for run in runs)]
    if with_peer:
        peers = [run_peer(path, "y", "g=3, nstart=10, analysis='fit'") for path in paths]
        cells += [statistics.fmean(succeeds(peer[3], peer[4:]) for peer in peers)]
        cells += [statistics.fmean(peer[0] for peer in peers)]
    print_row(*cells)


def scaling(rows: int, columns: int) -> None:
    path = simulated(f"effects_{rows}x{columns}.csv", rows, [TABLE_1[j % 50] for j in range(columns)], 1)
    extra = 10_000_000 // columns
    short, long = (fit(path, "y", "--groups", 3, "--starts", 1, "--iterations", 200 + n, repeats=3) for n in (0, extra))
    usual = fit(path, "y", repeats=1)
    per_iteration = (long.seconds - short.seconds) / extra * 1e6
    print_row(f"{rows} x {columns}", per_iteration, usual.seconds, usual.megabytes, usual.megabytes / (rows * columns * 8e-6))


def main() -> None:
    whole, eyedata, wide, *sets = FILES
    prostate = scratch("prostate.csv")
    prostate.write_text("".join(whole.read_text().splitlines(keepends=True)[:78]))
    paper = ("--starts", 5, *CHAIN)
    by_aic = "g=5, nstart=5, analysis='aic'"
    print_row("Data", "Settings", "Covaria s", "g", "Log-likelihood", "R s", "g", "Log-likelihood", "Ratio")
    compare(eyedata, "trim32", by_aic, {"paper's": paper, "default": ()})
    for starts in (1, 2, 5):
        three = {f"paper's, 3 groups, {starts} starts": ("--groups", 3, "--starts", starts, *CHAIN)}
        compare(eyedata, "trim32", f"g=3, nstart={starts}, analysis='fit'", three)
    compare(prostate, "lpsa", by_aic + ", sparse=TRUE", {"paper's": (*paper, "--sparse"), "default": ("--sparse",)})
    compare(wide, "y", "g=3, nstart=1, analysis='fit'", {"paper's, one start": ("--groups", 3, "--starts", 1, *CHAIN)})

    print_row("Sets", "Count", "Under 2", "Seconds each", "R: under 2", "R: seconds each")
    if sets:
        success_rate("given", sets, WITH_PEER)
    success_rate("fresh", [simulated(f"table_1_{seed}.csv", 25, TABLE_1, seed) for seed in range(200)], False)

    print_row("Size", "µs per iteration", "Default fit s", "Peak MB", "Peak / data")
    for rows, columns in ((200, 2_000), (200, 20_000), (1_000, 200), (100_000, 200)):
        scaling(rows, columns)


if __name__ == "__main__":
    main()
