"""Rewrites tests/reference/figures.json: what R, scikit-learn and SciPy find on tables that Covaria simulates.

The tests compare each estimator with that file, so they need none of those tools.
"""

import importlib
import itertools
import json
from pathlib import Path
from typing import Any

from measure import ROOT, covaria, r_numbers, scratch

# These packages ship no types.
numpy, optimize, linear_model = map(importlib.import_module, ("numpy", "scipy.optimize", "sklearn.linear_model"))

SCENARIOS = {"small": ("decaying", 60), "tall": ("equicorrelated", 200), "wide": ("effects", 25)}
Case = dict[str, Any]


def table(name: str) -> Path:
    design, rows = SCENARIOS[name]
    covaria("simulate", "--design", design, "--rows", rows, "--out", scratch(f"{name}.csv"), repeats=1)
    return scratch(f"{name}.csv")


def in_r(name: str, script: str, yes_no: bool = False) -> list[float]:
    return r_numbers(f"""
        options(digits=17); D <- read.csv('{table(name)}'); if ({int(yes_no)}) D$y <- as.numeric(D$y > 0);
        y <- D$y; x <- as.matrix(D[names(D) != 'y']); result <- {{ {script} }}; cat('\\n', format(result, digits=17))""")


def case(source: str, name: str, settings: dict[str, object], coefficients: list[float], **more: object) -> Case:
    design, rows = SCENARIOS[name]
    return {"source": source, "design": design, "rows": rows, "settings": settings, "coefficients": coefficients, **more}


def classical_cases() -> list[Case]:
    cases = []
    for yes_no, model in ((False, "lm(y ~ x)"), (True, "glm(y ~ x, family=binomial, control=list(epsilon=1e-14))")):
        figures = in_r("small", f"""M <- {model}; S <- coef(summary(M))[-1, ];
            ends <- if ({int(yes_no)}) confint.default(M) else confint(M);
            c(S[, 1], S[, 2], S[, 4], ends[-1, 1], diag(solve(cor(x))))""", yes_no)
        estimates, errors, p_values, lower, vif = (figures[8 * k : 8 * k + 8] for k in range(5))
        extra = {"standard_errors": errors, "p_values": p_values} | ({} if yes_no else {"vif": vif})
        cases.append(case("R " + model.split("(")[0], "small", {"method": "ols"}, estimates, yes_no=yes_no, figures=extra, lower=lower))
    for criterion, price in (("aic", "2"), ("bic", "log(length(y))")):
        found = in_r("tall", f"""M <- step(lm(y ~ 1, D), reformulate(colnames(x)), direction='both', k={price}, trace=0);
            b <- coef(M)[colnames(x)]; replace(b, is.na(b), 0)""")
        cases.append(case("R step", "tall", {"method": "stepwise", "criterion": criterion}, found))
    for name, (method, call) in itertools.product(("tall", "wide"), (("pcr", "pcr"), ("pls", "plsr"))):
        found = in_r(name, f"library(pls); coef({call}(y ~ x, ncomp=4, scale=TRUE))[, 1, 1] / apply(x, 2, sd)")
        cases.append(case("R pls", name, {"method": method, "components": 4}, found))
    return cases


def glmnet_cases() -> list[Case]:
    cases = []
    mixes = (("ridge", 0), ("elastic-net", 0.4), ("lasso", 1))
    for name, yes_no, (method, mix) in itertools.product(("small", "wide"), (False, True), mixes):
        penalty = 0.04 if yes_no else 0.5
        # glmnet divides a numeric response by its deviation, which changes what its two settings mean.
        found = in_r(name, f"""suppressMessages(library(glmnet)); s <- if ({int(yes_no)}) 1 else sqrt(mean((y - mean(y))^2));
            absolute <- {penalty * mix} / s; total <- absolute + {penalty * (1 - mix)};
            s * as.numeric(glmnet(x, y / s, '{"binomial" if yes_no else "gaussian"}', alpha=absolute / total,
                                  lambda=total, thresh=1e-22, maxit=1e8)$beta)""", yes_no)
        settings = {"method": method, "lambda": penalty} | ({"alpha": mix} if method == "elastic-net" else {})
        cases.append(case("R glmnet", name, settings, found, yes_no=yes_no))
    return cases


def standardised(name: str) -> tuple[Any, Any, Any]:
    values = numpy.loadtxt(table(name), delimiter=",", skiprows=1)
    x, y = values[:, :-1], values[:, -1]
    return (x - x.mean(0)) / x.std(0), y - y.mean(), x.std(0)


def lars_cases() -> list[Case]:
    """No coefficient changes sign above these penalties: beyond that, scikit-learn leaves the least-angle path."""
    cases = []
    for name, variant, penalty in (("small", "lar", 0.1), ("tall", "lar", 4.0), ("wide", "lasso", 0.3)):
        x, y, deviations = standardised(name)
        path = linear_model.lars_path(x, y, method=variant, alpha_min=penalty)[2]
        settings = {"method": "lars", "variant": variant, "lambda": penalty}
        cases.append(case("scikit-learn", name, settings, list(path[:, -1] / deviations)))
    return cases


def pacs_case(penalty: float, ridge: float = 0.1) -> Case:
    """As a quadratic programme, with a slack variable for the size of each term."""
    x, y, deviations = standardised("small")
    rows, columns = x.shape
    unit = numpy.eye(columns)
    terms = numpy.array([*unit, *(a + sign * b for a, b in itertools.combinations(unit, 2) for sign in (1, -1))])
    weights = 1 / abs(terms @ numpy.linalg.solve(x.T @ x / rows + ridge * unit, x.T @ y / rows))
    slack = numpy.eye(len(terms))
    limits = numpy.block([[terms, slack], [-terms, slack]])
    solution = optimize.minimize(
        lambda v: ((y - x @ v[:columns]) ** 2).mean() / 2 + penalty * weights @ v[columns:],
        numpy.zeros(columns + len(terms)),
        jac=lambda v: numpy.concatenate([-x.T @ (y - x @ v[:columns]) / rows, penalty * weights]),
        constraints={"type": "ineq", "fun": lambda v: limits @ v, "jac": lambda _: limits},
        method="SLSQP",
        options={"ftol": 1e-15, "maxiter": 5000},
    )
    settings = {"method": "pacs", "lambda": penalty, "pilot-ridge": ridge}
    return case("SciPy SLSQP", "small", settings, list(solution.x[:columns] / deviations))


def tree_case(price: float) -> Case:
    means = in_r("tall", f"""library(rpart); M <- prune(rpart(y ~ ., D, cp=0, minbucket=7, minsplit=21, xval=0), cp={price});
        sort(M$frame$yval[M$frame$var == '<leaf>'], decreasing=TRUE)""")
    return case("R rpart", "tall", {"method": "tree", "cp": price}, [], leaf_means=means)


def quantile_case(level: float) -> Case:
    """With one regime, the method is a plain quantile regression."""
    found = in_r("small", f"suppressMessages(library(quantreg)); coef(rq(y ~ x[, -8], {level}))[-1]")
    settings = {"method": "regimes", "proxies": "x8", "groups": 1, "loss": "quantile", "tau": level, "bootstrap": 0}
    return case("R quantreg", "small", settings, found)


def main() -> None:
    cases = [*classical_cases(), *glmnet_cases(), *lars_cases(), *map(pacs_case, (0.003, 0.03, 0.2)), *map(tree_case, (0.001, 0.02))]
    cases += map(quantile_case, (0.5, 0.87))
    rounded = json.loads(json.dumps(cases), parse_float=lambda text: float(f"{float(text):.9g}"))
    (ROOT / "tests/reference/figures.json").write_text("[\n" + ",\n".join(map(json.dumps, rounded)) + "\n]\n")


if __name__ == "__main__":
    main()
