"""Counts the causes that `analyse` finds, and the false drivers that it names, in the tables of plants.py.

Usage: drivers.py [TABLES [WORD...]]. The words choose among the kinds.
"""

import csv
import sys
from random import Random

from measure import covaria, print_row, scratch
from plants import KINDS


def main() -> None:
    tables = int(sys.argv[1]) if len(sys.argv) > 1 else 20
    print_row("Kind of data", "Causes found", "Tables with a false driver")
    for kind, generate in KINDS.items():
        if sys.argv[2:] and not any(word in kind for word in sys.argv[2:]):
            continue
        causes = found = misled = 0
        for seed in range(tables):
            plant = generate(Random(seed))
            with scratch("plant.csv").open("w", newline="") as file:
                csv.writer(file).writerows([list(plant.columns), *zip(*plant.columns.values())])
            # The drivers do not depend on the folds, and two are quickest.
            result = covaria("analyse", scratch("plant.csv"), "--response", "y", "--folds", 2, repeats=1).result
            effects = {driver["column"]: driver["effect"] for driver in result["drivers"]}
            causes += len(plant.causes)
            found += sum(name in effects and effects[name] * sign >= 0 for name, sign in plant.causes.items())
            misled += bool(effects.keys() - plant.causes.keys())
        print_row(kind, f"{found} of {causes}", f"{misled} of {tables}")


if __name__ == "__main__":
    main()
