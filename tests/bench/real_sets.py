"""Tests the model that `analyse` recommends beside a lasso, a random forest and XGBoost, on rows that none has seen.

Usage: real_sets.py [--logs] FILE.csv:RESPONSE[:IGNORED,COLUMNS[:TIME]]...
Each file is split twice at random, a quarter held out. With --logs the last quarter is held out, and the lasso and XGBoost
also run on delayed columns. The peers run on one thread, and need Debian's python3-pandas, python3-sklearn and python3-xgboost.
"""

import os
import statistics
import sys
import time
import warnings
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from measure import covaria, print_row, scratch

os.environ["OPENBLAS_NUM_THREADS"] = "1"
warnings.simplefilter("ignore")
# These packages carry no types.
pandas, linear, ensemble, xgboost = map(import_module, ("pandas", "sklearn.linear_model", "sklearn.ensemble", "xgboost"))

SPLITS = 2


@dataclass(frozen=True)
class Trial:
    errors: dict[str, float]  # Mean squared, of each peer and of Covaria.
    seconds: float
    peer_seconds: float
    inside: float
    method: str


def with_delays(x: Any) -> Any:
    delays = range(31) if len(x.columns) <= 12 else (0, 1, 2, 3, 4, 6, 8, 12)
    return pandas.concat([x.shift(delay).bfill() for delay in delays], axis=1)


def peer_errors(table: Any, training: Any, test: Any, response: str, log: bool) -> dict[str, float]:
    x = pandas.get_dummies(table.drop(columns=response)).astype(float)
    x = x.loc[:, x.loc[training.index].std() > 0]
    scaled = ((x - x.loc[training.index].mean()) / x.loc[training.index].std()).fillna(0)
    peers = {
        "lasso": (linear.LassoCV(n_alphas=40, cv=5, tol=1e-3, max_iter=2000), scaled),
        "forest": (ensemble.RandomForestRegressor(150, min_samples_leaf=2, max_features=1 / 3, random_state=0), scaled),
        "XGBoost": (
            xgboost.XGBRegressor(
                tree_method="hist", n_jobs=1, max_depth=5, n_estimators=400, learning_rate=0.04, colsample_bytree=0.8, subsample=0.8
            ),
            x,
        ),
    }
    if log and len(x.columns) <= 60:
        delayed = with_delays(scaled)
        peers |= {f"delayed {name}": (peers[name][0], delayed) for name in ("lasso", "XGBoost")}
    errors = {}
    for name, (model, columns) in peers.items():
        model.fit(columns.loc[training.index].to_numpy(), training[response])
        errors[name] = float(((test[response] - model.predict(columns.loc[test.index].to_numpy())) ** 2).mean())
    return errors


def run_trial(table: Any, response: str, stamps: str, seed: int | None) -> Trial:
    """Without a seed, the table is a log."""
    test = table.tail(len(table) // 4) if seed is None else table.sample(frac=0.25, random_state=seed)
    training = table.drop(test.index)
    training.to_csv(scratch("training.csv"), index=False)
    table.drop(columns=response).to_csv(scratch("test.csv"), index=False)
    model = scratch("model.json")
    split = [] if seed is None else ["--split", "random"]
    run = covaria("analyse", scratch("training.csv"), "--response", response, *split, "--save", model, repeats=1)
    covaria("predict", model, scratch("test.csv"), "--out", scratch("predictions.csv"), repeats=1)
    training, test = training.dropna(subset=response), test.dropna(subset=response)
    predicted = pandas.read_csv(scratch("predictions.csv")).set_index(table.index).loc[test.index]
    started = time.monotonic()
    learned = training if seed is None else training.sample(frac=1, random_state=seed)
    errors = peer_errors(table.drop(columns=stamps, errors="ignore"), learned, test, response, seed is None)
    return Trial(
        errors | {"Covaria": float(((test[response] - predicted.prediction) ** 2).mean())},
        run.seconds,
        time.monotonic() - started,
        float(test[response].between(predicted.lower, predicted.upper).mean()),
        run.result["recommended"]["method"],
    )


def main() -> None:
    print_row("Data", "Size", "Error / the best peer's", "That peer", "Inside", "Seconds", "The peers'", "Recommended")
    ratios = []
    logs = sys.argv[1:2] == ["--logs"]
    for argument in sys.argv[1 + logs :]:
        path, response, ignored, stamps = (argument + "::").split(":")[:4]
        table = pandas.read_csv(path).drop(columns=[name for name in ignored.split(",") if name])
        table = table if logs else table.dropna(subset=response)
        seeds: list[int | None] = [None] if logs else list(range(SPLITS))
        trials = [run_trial(table, response, stamps, seed) for seed in seeds]
        errors = {name: statistics.fmean(trial.errors[name] for trial in trials) for name in trials[0].errors}
        own = errors.pop("Covaria")
        ratios.append(own / min(errors.values()))
        print_row(
            Path(path).stem,
            f"{len(table)} × {len(table.columns) - 1}",
            ratios[-1],
            min(errors, key=errors.__getitem__),
            statistics.fmean(trial.inside for trial in trials) if table[response].nunique() > 2 else "",
            statistics.median(trial.seconds for trial in trials),
            statistics.median(trial.peer_seconds for trial in trials),
            ", ".join(sorted({trial.method for trial in trials})),
        )
    print_row("Geometric mean", "", statistics.geometric_mean(ratios))


if __name__ == "__main__":
    main()
