#include "core/analyses/findings/entrants.h"

#include "core/base/statistics.h"

namespace covaria {
namespace {

bool isSkewedFromZero(const Vector& y) {
    const Summary summary = summarize(spanOf(y));
    return summary.minimum >= 0 && ((y.array() - summary.mean) / summary.deviation).cube().mean() > 1;
}

/// Whether the columns' standard deviations differ by little more than chance.
bool sharesOneScale(const Matrix& x) {
    std::vector<double> logarithms(x.cols());
    for (Index j = 0; j < x.cols(); ++j) {
        logarithms[j] = std::log(summarize(columnOf(x, j)).deviation);
    }
    return summarize(logarithms).deviation < 1.5 / std::sqrt(2 * static_cast<double>(x.rows() - 1));
}

/// Those that fit by a likelihood, which costs so much more that they tune on fewer folds.
void enterWithLink(const QStringList& methods, bool onLogScale, std::vector<Entrant>& entrants) {
    for (const QString& method : methods) {
        entrants.push_back({method, {{"poisson", onLogScale}, {"tuning-folds", 5}}});
    }
}

}  // namespace

std::vector<Entrant> entrantsFor(const Design& design, const std::vector<SubRegression>& equations) {
    const Index rows = design.x.rows();
    const Index columns = design.x.cols();
    const bool wide = 4 * columns >= rows;
    // The slowest come first, so that no thread is left with one of them at the end.
    QStringList flexible{"surface", "tree"};
    if (rows >= 50) {
        flexible = QStringList{"boosting", "boosted-lasso"} + flexible;
    }
    std::vector<Entrant> entrants;
    if (const Link link = naturalLink(design.y); link != Link::Identity) {
        enterWithLink(flexible + QStringList{"lasso", "ridge"}, link == Link::Log, entrants);
        if (10 * columns <= rows) {
            enterWithLink({"ols"}, link == Link::Log, entrants);
        }
        return entrants;
    }
    for (const QString& method : flexible) {
        entrants.push_back({method});
    }
    if (isSkewedFromZero(design.y)) {
        enterWithLink(rows >= 50 ? QStringList{"boosted-lasso", "surface", "lasso"}
                                 : QStringList{"surface", "lasso"},
                      true, entrants);
    }
    // With many rows for each column, all linear methods come to the same.
    if (wide || (!equations.empty() && 20 * columns >= rows)) {
        // Equal effects stay equal only on one scale, and standardising would blur the one that the columns
        // have.
        entrants.push_back(
            {"clere", sharesOneScale(design.x) ? QVariantMap{{"standardize", false}} : QVariantMap()});
        entrants.push_back({"clustering-lasso", {{"screen", 300}, {"tuning-folds", 5}}});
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

bool suitsEveryModel(const Method& method) {
    return !method.opaque && !method.logScale && method.key != "clere" && method.key != "clustering-lasso";
}

}  // namespace covaria
