"""Times the structure search beside the R package CorReg, and scores both structures alike.

Usage: structure.py [--no-peer] CSV...    A column named y, and any that is not numeric, is left out.
"""

import csv
import json
import random
from pathlib import Path

from measure import FILES, WITH_PEER, covaria, print_row, r_numbers, scratch

# The package's search on more cells than this takes hours, so only its mixtures are timed.
MOST_CELLS_SEARCHED = 20_000


def covariates(path: Path) -> list[str]:
    columns = covaria("inspect", path, repeats=1).result["columns"]
    return [column["name"] for column in columns if column["kind"] == "numeric" and column["name"] != "y"]


def run_peer(path: Path, names: list[str], searches: bool) -> tuple[float, float, dict[str, list[str]]]:
    """The seconds of its mixtures and of 10 walks of 1,000 steps, and the structure that it found."""
    search = "S <- structureFinder(X, Bic_null_vect=D$BIC_vect, p1max=5, Maxiter=1000, nbini=10, verbose=0)$Z_opt"
    mixtures, walks, *links = r_numbers(f"""
        suppressMessages(library(CorReg)); set.seed(1); S <- 0;
        X <- as.matrix(read.csv('{path}', check.names=FALSE)[c({json.dumps(names)[1:-1]})]);
        first <- timed(D <- density_estimation(X, nbclustmax=10));
        second <- timed({search if searches else 0});
        cat('\\n', first, second, which(S != 0) - 1)""")
    structure: dict[str, list[str]] = {}
    for link in links:
        response, predictor = divmod(int(link), len(names))
        structure.setdefault(names[response], []).append(names[predictor])
    return mixtures, walks, structure


def score(arguments: list[object], structure: dict[str, list[str]]) -> float:
    equations = [{"response": response, "predictors": predictors} for response, predictors in structure.items()]
    file = scratch("structure.json")
    file.write_text(json.dumps({"format": "covaria-structure", "version": 1, "subregressions": equations}))
    return float(covaria(*arguments, "--structure", file, repeats=1).result["bic"])


def compare(path: Path, with_peer: bool) -> None:
    names = covariates(path)
    inspected = covaria("inspect", path, repeats=1).result
    others = [column["name"] for column in inspected["columns"] if column["name"] not in names]
    arguments: list[object] = ["structure", path, *(word for name in others for word in ("--ignore", name))]
    run = covaria(*arguments)
    cells: list[object] = [path.stem, run.seconds, run.megabytes, f"{run.result['bic']:.1f}"]
    if with_peer:
        searches = inspected["rows"] * len(names) <= MOST_CELLS_SEARCHED
        mixtures, walks, structure = run_peer(path, names, searches)
        cells += [mixtures, walks if searches else "", (mixtures + walks) / run.seconds]
        cells += [f"{score(arguments, structure):.1f}" if searches else ""]
    print_row(*cells)


def plant(rows: int, free: int = 129, redundant: int = 76) -> Path:
    """Mixtures of one to five components, and noisy sums of five of them."""
    path = scratch(f"structure_{rows}x{free + redundant}.csv")
    if not path.exists():
        draw = random.Random(1)
        centres = [[draw.gauss(0, 3) for _ in range(draw.randint(1, 5))] for _ in range(free)]
        equations = [draw.sample(range(free), 5) for _ in range(redundant)]
        with path.open("w") as file:
            writer = csv.writer(file)
            writer.writerow(f"x{j}" for j in range(free + redundant))
            for _ in range(rows):
                row = [draw.gauss(draw.choice(means), 1) for means in centres]
                row += [draw.gauss(sum(row[j] for j in predictors), 3) for predictors in equations]
                writer.writerow(f"{value:.5f}" for value in row)
    return path


def main() -> None:
    print_row("Data", "Covaria s", "Peak MB", "BIC_H", "R mixtures s", "R search s", "Ratio", "R's BIC_H")
    for path in FILES:
        compare(path, WITH_PEER)
    for rows in (3_000, 30_000):
        compare(plant(rows), False)


if __name__ == "__main__":
    main()
