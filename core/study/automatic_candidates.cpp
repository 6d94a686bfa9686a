#include "core/study/automatic_candidates.h"

#include "core/base/statistics.h"

namespace covaria::study {
namespace {

/// From here on, a logarithm usually makes the response more symmetric.
constexpr double leastSkewnessForLogScale = 1;

constexpr Index fewestRowsForSmoothing = 20;
constexpr Index fewestRowsForManyTrees = 50;
/// Each Newton step of a fit that keeps many columns costs their square.
constexpr qlonglong mostColumnsOfDenseLikelihood = 150;

bool isSkewedFromZero(const Vector& y) {
    return y.minCoeff() >= 0 && skewnessOf(y) > leastSkewnessForLogScale;
}

/// Whether the columns' standard deviations differ by little more than chance.
bool sharesOneScale(const Design& design) {
    const Matrix& x = design.x;
    const std::vector<double> logarithms = mapped(firstIndices(design.terms.present()), [&](Index j) {
        return std::log(summarize(columnOf(x, j)).deviation);
    });
    return summarize(logarithms).deviation < 1.5 / std::sqrt(2 * static_cast<double>(x.rows() - 1));
}

/// A fit by a likelihood costs so much more that it tunes on fewer folds.
CandidateModel withLink(const QString& method, bool onLogScale, bool everyModel) {
    return {method, {{"poisson", onLogScale}, {"tuning-folds", 5}}, everyModel};
}

CandidateModel ridgeOnChanges() {
    return {"ridge", {{"ar-errors", true}, {"tuning-folds", 5}}, false};
}

/// The slowest come first, so that no thread is left with one of them at the end.
std::vector<CandidateModel> flexibleCandidates(const Design& design, Family family) {
    std::vector<CandidateModel> candidates;
    if (design.x.rows() >= fewestRowsForSmoothing) {
        candidates.push_back({"gp", {}, false});
    }
    for (const QString method : {"boosting", "boosted-lasso", "forest", "surface", "tree"}) {
        const bool manyTrees = method.startsWith("boost") || method == "forest";
        if (!manyTrees || design.x.rows() >= fewestRowsForManyTrees) {
            candidates.push_back(family.isGaussian() ? CandidateModel{method, {}, !manyTrees}
                                                     : withLink(method, family.isMultiplicative(), false));
        }
    }
    return candidates;
}

std::vector<CandidateModel> delayedCandidates(const Design& design, bool anyFound) {
    const Family family = design.response.family();
    std::vector<CandidateModel> candidates;
    const auto enter = [&](CandidateModel candidate, Past past) {
        candidate.past = past;
        candidate.contrasted = true;
        candidates.push_back(std::move(candidate));
    };
    const auto plain = [&](const QString& method) {
        return withLink(method, family.isMultiplicative(), false);
    };
    enter({"gp", {}, false}, Past::Windows);
    enter(plain("boosting"), anyFound ? Past::Found : Past::Windows);
    for (const char* method : {"boosted-lasso", "forest", "surface", "lasso"}) {
        enter(plain(method), Past::Windows);
    }
    if (family.isGaussian()) {
        enter(ridgeOnChanges(), Past::Whole);
    }
    if (anyFound) {
        enter(plain("lasso"), Past::Found);
    }
    return candidates;
}

std::vector<CandidateModel> presentCandidates(const Design& design,
                                              const std::vector<correg::SubRegression>& equations) {
    const Index rows = design.x.rows();
    const Index columns = design.terms.present();
    const bool wide = 4 * columns >= rows;
    const Family family = design.response.family();
    std::vector<CandidateModel> candidates = flexibleCandidates(design, family);
    if (!family.isGaussian()) {
        for (const QString method : {"lasso", "ridge", "ols"}) {
            if (method != "ols" || 10 * columns <= rows) {
                candidates.push_back(withLink(method, family.isMultiplicative(), wide));
            }
        }
        return candidates;
    }
    for (const QString method : {"gp", "boosted-lasso", "surface", "lasso"}) {
        if (isSkewedFromZero(design.y) &&
            (method == "surface" || method == "lasso" || rows >= fewestRowsForManyTrees)) {
            candidates.push_back(withLink(method, true, false));
        }
    }
    // With many rows for each column, all linear methods come to the same.
    if (wide || (!equations.empty() && 20 * columns >= rows)) {
        // Equal effects stay equal only on one scale, and standardising would blur the one that the columns
        // have.
        // Columns in units of their own seldom have equal effects, and are not worth a long search for them.
        candidates.push_back({"clere",
                              sharesOneScale(design)
                                  ? QVariantMap{{"standardize", false}}
                                  : QVariantMap{{"starts", 8}, {"samples", 100}, {"max-groups", 3}},
                              false});
        candidates.push_back({"clustering-lasso", {{"screen", 300}, {"tuning-folds", 5}}, false});
    }
    for (const char* method : {"lasso", "adaptive-lasso", "ridge", "pls", "ols"}) {
        candidates.push_back({method});
    }
    // Among many correlated columns it takes longer than all the others together.
    if (columns <= 150) {
        candidates.push_back({"elastic-net"});
    }
    candidates.push_back({"stepwise", {{"criterion", "bic"}}});
    candidates.push_back({"spike-slab", {{"gibbs-iterations", 1000}}});
    return candidates;
}

}  // namespace

std::vector<CandidateModel> candidatesFor(const Resampling& folds,
                                          const std::vector<correg::SubRegression>& equations) {
    const Design& design = folds.data.design;
    const auto addsTerms = [&](Past past) {
        return std::ssize(folds.offered(past)) > design.terms.present();
    };
    std::vector<CandidateModel> candidates = addsTerms(Past::Windows)
                                                 ? delayedCandidates(design, addsTerms(Past::Found))
                                                 : std::vector<CandidateModel>();
    std::vector<CandidateModel> present = presentCandidates(design, equations);
    if (folds.split.isBlocked() && design.response.family().isGaussian()) {
        present.push_back(ridgeOnChanges());
    }
    for (CandidateModel& candidate : present) {
        candidate.past = Past::None;
        candidates.push_back(std::move(candidate));
    }
    for (CandidateModel& candidate : candidates) {
        const bool byLikelihood =
            !design.response.family().isGaussian() || candidate.settings.value("poisson").toBool();
        if (byLikelihood && (candidate.method == "ridge" || candidate.method == "surface")) {
            candidate.settings["screen"] = mostColumnsOfDenseLikelihood;
        }
    }
    return candidates;
}

}  // namespace covaria::study
