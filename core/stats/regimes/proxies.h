#pragma once

#include "core/stats/estimation/estimator.h"
#include "core/stats/regimes/densities.h"

namespace covaria::regimes {

/// A column that hints at the group, and the grid on which its densities are kept.
struct Proxy {
    Indices terms;  ///< In the design: one of numbers, or the indicators of a category.
    bool categorical = false;
    double origin = 0;  ///< The value at the first node.
    double step = 1;
    Index nodes = 0;  ///< A category has one for its reference level, then one for each indicator.

    /// Lays the grid over the recorded values. The bandwidth is in standard deviations.
    void fitGrid(const Matrix& recorded, double bandwidth);

    /// Of each row, in steps from the first node; missing in a gap.
    Vector positions(const Matrix& recorded) const;
};

/// What the proxies say of the group, before the response is known.
struct GroupDensities {
    Vector proportions;
    std::vector<Matrix> logDensities;  ///< Of each proxy: a row for each node, a column for each group.

    /// The log of each group's proportion times each row's densities. A gap drops out of the product.
    Matrix logWeights(const std::vector<Binned>& proxies, Index rows) const;
};

/// Turns log weights into probabilities, and returns each row's log-likelihood.
Vector normaliseRows(Matrix& logWeights);

/// The groups' part of a prediction: their effects, weighed by what the proxies say.
struct Regimes : NonlinearComponent {
    std::vector<Proxy> proxies;
    GroupDensities groups;
    Vector effects;

    Matrix memberships(const Matrix& recorded) const;
    Vector evaluate(const Matrix& filled, const Matrix& recorded) const override;
    Indices columnsRead() const override;
};

}  // namespace covaria::regimes
