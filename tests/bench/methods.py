"""Times every estimator, the lasso beside R's cv.glmnet, and hidden regimes beside R's ClusPred.

Usage: methods.py [--no-peer] EYEDATA.csv PLANT.csv REGIMES.csv
Their responses are trim32, y and y. REGIMES has the proxies x1 to x4, the covariates u1 and u2, and true_group.
"""

import random
from pathlib import Path

from measure import FILES, WITH_PEER, Run, covaria, print_row, r_numbers, scratch

METHODS = """ols ridge lasso lars elastic-net adaptive-lasso stepwise pcr pls spike-slab oscar pacs avg weighted-fusion
clustering-lasso clere tree surface""".split()


def lasso_beside_glmnet(path: Path, response: str) -> None:
    ours = [covaria("fit", path, "--response", response, "--method", "lasso", "--threads", n).seconds for n in (2, 1)]
    peer = r_numbers(f"""
        suppressMessages(library(glmnet)); D <- read.csv('{path}'); x <- as.matrix(D[names(D) != '{response}']);
        cat(median(replicate(7, timed(cv.glmnet(x, D${response})))))""") if WITH_PEER else []
    print_row(path.stem, *ours, *peer, *(seconds / own for seconds in peer for own in ours))


def regimes(path: Path, *flags: object, repeats: int = 5) -> Run:
    return covaria("fit", path, "--response", "y", "--method", "regimes", "--proxies", "x1,x2,x3,x4", "--ignore", "true_group",
                   "--groups", 2, "--starts", 20, *flags, repeats=repeats)


def regimes_beside_cluspred(path: Path) -> None:
    variants = (("mean", (), ""), ("median", ("--loss", "quantile"), ", model.reg='quantile'"),
                ("two-step", ("--two-step",), ", simultaneous=FALSE"), ("Gaussian", ("--parametric",), ", np=FALSE"))
    for name, flags, arguments in variants:
        run = regimes(path, *flags)
        found = [run.result["coefficients"]["u1"], run.result["coefficients"]["u2"], *run.result["regimes"]["effects"]]
        peer = r_numbers(f"""
            suppressMessages(library(ClusPred)); D <- read.csv('{path}');
            seconds <- timed(M <- cluspred(D$y, as.matrix(D[paste0('x', 1:4)]), as.matrix(D[c('u1', 'u2')]), K=2, nbinit=20 {arguments}));
            cat('\\n', seconds, M$param$beta)""") if WITH_PEER else []
        print_row(name, run.seconds, regimes(path, *flags, "--bootstrap", 0).seconds, *found, *peer)


def simulated_regimes(rows: int) -> Path:
    path = scratch(f"regimes_{rows}.csv")
    draw = random.Random(rows)
    with path.open("w") as file:
        print("x1,x2,x3,x4,u1,u2,true_group,y", file=file)
        for _ in range(rows):
            group, u1, u2 = draw.randrange(2), draw.gauss(0, 1), draw.gauss(0, 1)
            proxies = (0.7 * group + draw.expovariate(1) for _ in range(4))
            print(*proxies, u1, u2, group, draw.gauss(u1 + u2 + 2 * group - 1, 1), sep=",", file=file)
    return path


def main() -> None:
    eyedata, plant, hidden = FILES
    print_row("Lasso on", "2 threads s", "1 thread s", "cv.glmnet s", "Ratio", "Ratio, 1 thread")
    lasso_beside_glmnet(eyedata, "trim32")
    lasso_beside_glmnet(plant, "y")
    print_row("Method", f"{eyedata.stem} s", f"{plant.stem} s")
    for method in METHODS:
        runs = (covaria("fit", path, "--response", y, "--method", method, repeats=3) for path, y in ((eyedata, "trim32"), (plant, "y")))
        print_row(method, *(run.seconds for run in runs))
    print_row("Regimes", "Seconds", "Without the bootstrap", "Slopes and effects", "R: seconds, effects and slopes")
    regimes_beside_cluspred(hidden)
    print_row("Rows", "Seconds", "Without the bootstrap")
    for rows in (1_000, 10_000, 100_000):
        path = simulated_regimes(rows)
        print_row(rows, regimes(path, repeats=3).seconds, regimes(path, "--bootstrap", 0, repeats=3).seconds)


if __name__ == "__main__":
    main()
