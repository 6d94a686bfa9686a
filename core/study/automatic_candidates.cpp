#include "core/study/automatic_candidates.h"

#include "core/base/statistics.h"

namespace covaria::study {
namespace {

/// From here on, a logarithm usually makes the response more symmetric.
constexpr double leastSkewnessForLogScale = 1;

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

/// The slowest come first, so that no thread is left with one of them at the end.
std::vector<CandidateModel> flexibleCandidates(const Design& design, Family family) {
    std::vector<CandidateModel> candidates;
    for (const QString method : {"boosting", "boosted-lasso", "surface", "tree"}) {
        const bool boosts = method.startsWith("boost");
        if (!boosts || design.x.rows() >= 50) {
            candidates.push_back(family.isGaussian() ? CandidateModel{method, {}, !boosts}
                                                     : withLink(method, family.isMultiplicative(), !boosts));
        }
    }
    return candidates;
}

std::vector<CandidateModel> delayedCandidates(const Design& design, bool anyFound) {
    const Family family = design.response.family();
    std::vector<CandidateModel> candidates;
    const auto enter = [&](const QString& method, Past past) {
        candidates.push_back(withLink(method, family.isMultiplicative(), false));
        candidates.back().past = past;
        candidates.back().contrasted = true;
    };
    enter("boosting", anyFound ? Past::Found : Past::Windows);
    for (const char* method : {"boosted-lasso", "surface", "lasso"}) {
        enter(method, Past::Windows);
    }
    if (family.isGaussian()) {
        enter("ridge", Past::Windows);
    }
    if (anyFound) {
        enter("lasso", Past::Found);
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
                candidates.push_back(withLink(method, family.isMultiplicative(), true));
            }
        }
        return candidates;
    }
    for (const QString method : {"boosted-lasso", "surface", "lasso"}) {
        if (isSkewedFromZero(design.y) && (method != "boosted-lasso" || rows >= 50)) {
            candidates.push_back(withLink(method, true, false));
        }
    }
    // With many rows for each column, all linear methods come to the same.
    if (wide || (!equations.empty() && 20 * columns >= rows)) {
        // Equal effects stay equal only on one scale, and standardising would blur the one that the columns
        // have.
        candidates.push_back(
            {"clere", sharesOneScale(design) ? QVariantMap{{"standardize", false}} : QVariantMap(), false});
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
    for (CandidateModel& candidate : presentCandidates(design, equations)) {
        candidate.past = Past::None;
        candidates.push_back(std::move(candidate));
    }
    return candidates;
}

}  // namespace covaria::study
