#include "core/stats/drivers/sparse_terms.h"

#include <algorithm>

namespace covaria::drivers {

void unfillIdleTerms(TermMatrix& terms, const Vector& y, const Family& family,
                     const RowDependence& dependence, const RunContext& context) {
    const auto isFilled = [&](Index term) { return terms.unknown.col(term).array() > 0; };
    const Indices sparse = indicesWhere(terms.unknown.size() > 0 ? terms.values.cols() : 0, [&](Index term) {
        return terms.scales[term] == TermScale::Numeric &&
               isFilled(term).cast<double>().mean() >= mostGapsUnchecked;
    });
    if (sparse.empty()) {
        return;
    }
    const Matrix values = terms.values(Eigen::indexing::all, sparse);
    const Matrix unknown = terms.unknown(Eigen::indexing::all, sparse);
    for (const Index term : sparse) {
        const Vector measured = (!isFilled(term)).cast<double>();
        const double mean = terms.values.col(term).dot(measured) / std::max(measured.sum(), 1.0);
        terms.values.col(term) = isFilled(term).select(mean, terms.values.col(term));
        terms.unknown.col(term) = 1 - measured.array();
    }
    DriverOptions options = optionsFor(terms, family);
    options.mostRounds = roughRounds;
    const DriverTest rough = testDrivers(terms.values, y, dependence, options, context);
    for (Index k = 0; k < std::ssize(sparse); ++k) {
        if (const TermVerdict& verdict = rough.terms[sparse[k]]; verdict.proven || verdict.hint) {
            terms.values.col(sparse[k]) = values.col(k);
            terms.unknown.col(sparse[k]) = unknown.col(k);
        }
    }
}

}  // namespace covaria::drivers
