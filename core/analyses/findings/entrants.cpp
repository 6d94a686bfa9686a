#include "core/analyses/findings/entrants.h"

#include "core/base/statistics.h"

namespace covaria {
namespace {

bool isSkewedFromZero(const Vector& y) {
    const Summary summary = summarize(spanOf(y));
    return summary.minimum >= 0 && ((y.array() - summary.mean) / summary.deviation).cube().mean() > 1;
}

/// Whether the columns' standard deviations differ by little more than chance.
bool sharesOneScale(const Design& design) {
    const Matrix& x = design.x;
    std::vector<double> logarithms(design.present());
    for (Index j = 0; j < design.present(); ++j) {
        logarithms[j] = std::log(summarize(columnOf(x, j)).deviation);
    }
    return summarize(logarithms).deviation < 1.5 / std::sqrt(2 * static_cast<double>(x.rows() - 1));
}

/// A fit by a likelihood costs so much more that it tunes on fewer folds.
CandidateModel withLink(const QString& method, bool onLogScale, bool everyModel) {
    return {method, {{"poisson", onLogScale}, {"tuning-folds", 5}}, everyModel};
}

/// The slowest come first, so that no thread is left with one of them at the end.
std::vector<CandidateModel> flexibleCandidates(const Design& design, Link link) {
    std::vector<CandidateModel> entrants;
    for (const QString method : {"boosting", "boosted-lasso", "surface", "tree"}) {
        const bool boosts = method.startsWith("boost");
        if (!boosts || design.x.rows() >= 50) {
            entrants.push_back(link == Link::Identity ? CandidateModel{method, {}, !boosts}
                                                      : withLink(method, link == Link::Log, !boosts));
        }
    }
    return entrants;
}

std::vector<CandidateModel> delayedCandidates(const Design& design, bool anyFound) {
    const Link link = naturalLink(design.y);
    std::vector<CandidateModel> entrants;
    const auto enter = [&](const QString& method, Past past) {
        entrants.push_back(withLink(method, link == Link::Log, false));
        entrants.back().past = past;
    };
    enter("boosting", anyFound ? Past::Found : Past::Windows);
    for (const char* method : {"boosted-lasso", "surface", "lasso"}) {
        enter(method, Past::Windows);
    }
    if (link == Link::Identity) {
        enter("ridge", Past::Windows);
    }
    if (anyFound) {
        enter("lasso", Past::Found);
    }
    return entrants;
}

std::vector<CandidateModel> presentCandidates(const Design& design,
                                              const std::vector<SubRegression>& equations) {
    const Index rows = design.x.rows();
    const Index columns = design.present();
    const bool wide = 4 * columns >= rows;
    const Link link = naturalLink(design.y);
    std::vector<CandidateModel> entrants = flexibleCandidates(design, link);
    if (link != Link::Identity) {
        for (const QString method : {"lasso", "ridge", "ols"}) {
            if (method != "ols" || 10 * columns <= rows) {
                entrants.push_back(withLink(method, link == Link::Log, true));
            }
        }
        return entrants;
    }
    for (const QString method : {"boosted-lasso", "surface", "lasso"}) {
        if (isSkewedFromZero(design.y) && (method != "boosted-lasso" || rows >= 50)) {
            entrants.push_back(withLink(method, true, false));
        }
    }
    // With many rows for each column, all linear methods come to the same.
    if (wide || (!equations.empty() && 20 * columns >= rows)) {
        // Equal effects stay equal only on one scale, and standardising would blur the one that the columns
        // have.
        entrants.push_back(
            {"clere", sharesOneScale(design) ? QVariantMap{{"standardize", false}} : QVariantMap(), false});
        entrants.push_back({"clustering-lasso", {{"screen", 300}, {"tuning-folds", 5}}, false});
    }
    for (const char* method : {"lasso", "adaptive-lasso", "ridge", "pls", "ols"}) {
        entrants.push_back({method});
    }
    // Among many correlated columns it takes longer than all the others together.
    if (columns <= 150) {
        entrants.push_back({"elastic-net"});
    }
    entrants.push_back({"stepwise", {{"criterion", "bic"}}});
    entrants.push_back({"spike-slab", {{"gibbs-iterations", 1000}}});
    return entrants;
}

}  // namespace

std::vector<CandidateModel> candidatesFor(const Regression& regression,
                                          const std::vector<SubRegression>& equations) {
    const Design& design = regression.design;
    const auto addsTerms = [&](Past past) {
        return std::ssize(regression.delays.offered(past)) > design.present();
    };
    std::vector<CandidateModel> entrants = addsTerms(Past::Windows)
                                               ? delayedCandidates(design, addsTerms(Past::Found))
                                               : std::vector<CandidateModel>();
    std::ranges::move(presentCandidates(design, equations), std::back_inserter(entrants));
    return entrants;
}

}  // namespace covaria
