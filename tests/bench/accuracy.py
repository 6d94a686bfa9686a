"""Tests the model that `analyse` recommends on held-out rows, beside the lasso of R's cv.glmnet.

Usage: accuracy.py FILE.csv:RESPONSE[:IGNORED,COLUMNS]...
Each file is split five times at random, and once into its first three quarters and its last.
"""

import csv
import math
import random
import statistics
import sys
from pathlib import Path

from measure import covaria, print_row, r_numbers, scratch


def write(name: str, header: list[str], rows: list[list[str]]) -> Path:
    with scratch(name).open("w", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return scratch(name)


def trial(header: list[str], rows: list[list[str]], held: set[int], response: str, ignored: str) -> tuple[float, float, str]:
    """The ratio of the two errors, the share of the rows inside their intervals, and the method."""
    training = write("training.csv", header, [row for k, row in enumerate(rows) if k not in held])
    test = write("test.csv", header, [row for k, row in enumerate(rows) if k in held])
    run = covaria("analyse", training, "--response", response, "--ignore", ignored, "--save", scratch("model.json"), repeats=1)
    covaria("predict", scratch("model.json"), test, "--out", scratch("predictions.csv"), repeats=1)
    with test.open() as actual, scratch("predictions.csv").open() as predicted:
        pairs = [(float(a[response]), p) for a, p in zip(csv.DictReader(actual), csv.DictReader(predicted), strict=True)]
    peer = r_numbers(f"""
        suppressMessages(library(glmnet)); set.seed(1); A <- read.csv('{training}'); B <- read.csv('{test}');
        used <- setdiff(names(Filter(is.numeric, A)), c('{response}', strsplit('{ignored}', ',')[[1]]));
        means <- colMeans(A[used], na.rm=TRUE);
        fill <- function(D) {{ x <- as.matrix(D[used]); x[is.na(x)] <- means[col(x)[is.na(x)]]; x }};
        M <- cv.glmnet(fill(A), A${response}, family=if (all(A${response} %in% 0:1)) 'binomial' else 'gaussian');
        cat(mean((predict(M, fill(B), s='lambda.min', type='response') - B${response})^2))""")[0]
    error = statistics.fmean((y - float(p["prediction"])) ** 2 for y, p in pairs)
    inside = statistics.fmean(float(p["lower"]) <= y <= float(p["upper"]) for y, p in pairs)
    return error / peer, math.nan if {y for y, _ in pairs} <= {0, 1} else inside, run.result["recommended"]["method"]


def main() -> None:
    print_row("Data", "Error / glmnet's: at random", "On the last quarter", "Inside the interval", "Recommended")
    at_random, on_last = [], []
    for argument in sys.argv[1:]:
        path, response, ignored = (argument + ":").split(":")[:3]
        with Path(path).open() as file:
            header, *rows = csv.reader(file)
        count = len(rows)
        draws = [trial(header, rows, set(random.Random(seed).sample(range(count), count // 4)), response, ignored) for seed in range(5)]
        at_random.append(statistics.geometric_mean(draw[0] for draw in draws))
        on_last.append(trial(header, rows, set(range(count - count // 4, count)), response, ignored)[0])
        methods = ", ".join(sorted({draw[2] for draw in draws}))
        print_row(Path(path).stem, at_random[-1], on_last[-1], statistics.fmean(draw[1] for draw in draws), methods)
    print_row("Geometric mean", statistics.geometric_mean(at_random), statistics.geometric_mean(on_last))


if __name__ == "__main__":
    main()
