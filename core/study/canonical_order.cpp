#include "core/study/canonical_order.h"

#include "core/base/autocorrelation.h"
#include "core/base/moments.h"
#include "core/study/subjects.h"

#include <algorithm>
#include <cmath>
#include <compare>

namespace covaria::study {
namespace {

/// Correlations that agree to so many parts differ only by rounding, as those of a column in two units do.
constexpr double partsCompared = 1e9;

double observedCorrelation(const Eigen::Ref<const Vector>& values, const Vector& y) {
    const Indices rows = indicesWhere(y.size(), [&](Index row) { return !std::isnan(values[row]); });
    const Matrix observed = values(rows);
    return rows.empty() ? 0
                        : std::abs(correlationsWith(observed, columnScales(observed).deviations, y(rows))[0]);
}

std::vector<Subject> inCanonicalOrder(const std::vector<Subject>& terms, const Design& design) {
    const auto keys = mapped(terms, [&](const Subject& term) {
        const double closest = std::ranges::max(
            mapped(term.columns, [&](Index j) { return observedCorrelation(design.x.col(j), design.y); }));
        return std::pair(-std::round(partsCompared * closest), term.name);
    });
    return elementsAt(terms, ascendingOrder(std::ssize(terms), [&](Index k) { return keys[k]; }));
}

Indices canonicalRows(const Design& design, const Indices& columns) {
    Indices rows = firstIndices(design.y.size());
    std::ranges::stable_sort(rows, [&](Index one, Index other) {
        std::weak_ordering order = std::weak_order(design.y[one], design.y[other]);
        for (auto j = columns.begin(); std::is_eq(order) && j != columns.end(); ++j) {
            order = std::weak_order(design.x(one, *j), design.x(other, *j));
        }
        return std::is_lt(order);
    });
    return rows;
}

}  // namespace

bool orderMatters(const PreparedData& data) {
    const rows::RowDescription& rows = data.rows.description;
    if (!rows.timeline.ordered() || rows.timeline.basis == rows::Timeline::Basis::Stamps || rows.drifts ||
        data.past.searched()) {
        return rows.timeline.ordered();
    }
    const Matrix& x = data.design.x;
    const Indices stretches = data.design.dependence.of(firstIndices(x.rows())).stretches;
    return std::ranges::any_of(firstIndices(x.cols()), [&](Index j) {
        return isAutocorrelated(lag1Autocorrelation(columnOf(x, j), stretches),
                                (!x.col(j).array().isNaN()).count());
    });
}

CanonicalOrder canonicalOrderOf(const PreparedData& data) {
    const Design& design = data.design;
    CanonicalOrder order{inCanonicalOrder(subjectsOf(data), design)};
    for (Index term = 0; term < std::ssize(order.subjects); ++term) {
        std::ranges::copy(order.subjects[term].columns, std::back_inserter(order.columns));
        order.termOfColumn.resize(order.columns.size(), term);
    }
    RowDependence dependence = design.dependence;
    order.rows = firstIndices(design.y.size());
    if (!orderMatters(data)) {
        dependence.stretches.clear();
        order.rows = canonicalRows(design, order.columns);
    }
    order.dependence = dependence.of(order.rows);
    return order;
}

}  // namespace covaria::study
