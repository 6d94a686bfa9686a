"""Measures how well, and how fast, gaps are filled, beside the R package mice.

Usage: gaps.py [--no-peer] WITH_GAPS.csv COMPLETE.csv [WITH_GAPS.csv COMPLETE.csv]...
"""

import csv
import math
import statistics
from pathlib import Path

from measure import FILES, WITH_PEER, covaria, print_row, r_numbers, scratch

Columns = dict[str, list[float]]


def read(path: Path, names: list[str] | None = None) -> Columns:
    with path.open() as file:
        rows = list(csv.DictReader(file))
    return {name: [math.nan if row[name] in ("", "NA") else float(row[name]) for row in rows] for name in names or rows[0]}


def error(gappy: Columns, truth: Columns, filled: Columns) -> float:
    """In units of each column's variance. A cell left empty counts as the column's mean."""
    errors = []
    for name, values in gappy.items():
        mean = statistics.fmean(value for value in values if not math.isnan(value))
        variance = statistics.variance(truth[name])
        for value, true, guess in zip(values, truth[name], filled[name], strict=True):
            if math.isnan(value):
                errors.append(((mean if math.isnan(guess) else guess) - true) ** 2 / variance)
    return statistics.fmean(errors)


def compare(path: Path, complete: Path, with_peer: bool) -> None:
    gappy = read(path)
    truth = read(complete, list(gappy))
    out, spread = scratch("filled.csv"), scratch("deviations.csv")
    run = covaria("impute", path, "--out", out, "--deviations", spread)
    filled, deviations = read(out), read(spread)
    covered = [
        abs(guess - true) <= 1.96 * deviation
        for name, values in gappy.items()
        for value, true, guess, deviation in zip(values, truth[name], filled[name], deviations[name])
        if math.isnan(value)
    ]
    empty = sum(math.isnan(value) for values in filled.values() for value in values)
    cells: list[object] = [complete.stem, run.result["gaps"]["method"], error(gappy, truth, gappy)]
    cells += [error(gappy, truth, filled), statistics.fmean(covered), empty, run.seconds]
    if with_peer:
        (seconds,) = r_numbers(f"""
            suppressMessages(library(mice)); X <- read.csv('{path}');
            seconds <- timed(M <- mice(X, seed=1, printFlag=FALSE));
            write.csv(Reduce('+', complete(M, 'all')) / 5, '{out}', row.names=FALSE); cat(seconds)""")
        cells += [error(gappy, truth, read(out)), seconds]
    print_row(*cells)


def main() -> None:
    print_row("Data", "Method", "Column mean", "Covaria", "Coverage", "Left empty", "Seconds", "mice", "Its seconds")
    for path, complete in zip(FILES[::2], FILES[1::2], strict=True):
        compare(path, complete, WITH_PEER)


if __name__ == "__main__":
    main()
