#pragma once

#include "core/base/matrix.h"

/// Serial and within-lot correlation. `stretches` is that of RowDependence: nothing reaches across a break.
namespace covaria {

/// The correlation of each value with the next in its stretch. Gaps are passed over. It is 0 for a constant.
double lag1Autocorrelation(std::span<const double> values, const Indices& stretches);

/// Whether a lag-1 autocorrelation is significant for that many rows, and large enough to matter.
bool isAutocorrelated(double autocorrelation, Index rows);

/// The integrated autocorrelation time: the rows for each effective observation of the mean. At least 1.
double autocorrelationTime(const Vector& values);

/// Predicts each value from the few before it, which leaves independent innovations.
class Autoregression {
public:
    /// Leaves values as they are.
    Autoregression() = default;

    /// By Burg's method, with the order that BIC prefers.
    Autoregression(const Vector& values, const Indices& stretches);

    Index order() const { return std::ssize(filters_) - 1; }

    /// The weights of a row and of those before it, latest first, when `earlier` of them are in its stretch.
    /// They leave innovations with the variance of the values.
    const Vector& filter(Index earlier) const { return filters_[std::min(earlier, order())]; }

    Vector innovations(const Vector& values, const Indices& stretches) const;

private:
    std::vector<Vector> filters_{Vector::Ones(1)};
};

/// The share of a column's variance that lies between lots, by one-way ANOVA. Gaps are passed over.
struct IntraclassCorrelation {
    double share = 0;
    double pValue = 1;  ///< That the lots do not differ.
};

IntraclassCorrelation intraclassCorrelation(std::span<const double> values, const Indices& lots);

/// Each value less the mean of its lot.
Vector withinLots(const Vector& values, const Indices& lots);

}  // namespace covaria
