#include "core/stats/validation/domain.h"

#include "core/base/statistics.h"

#include <algorithm>

namespace covaria::validation {
namespace {

// A residual breaks its equation beyond a Student quantile. Heavy tails, and a relation that is exact but for
// rounding, need more room.
constexpr double breakingTail = 1e-6;
constexpr double heavyTailQuantile = 0.998;
constexpr double heavyTailRoom = 1.25;
constexpr double roundingRoom = 1e-4;  ///< In standard deviations of the redundant column.

/// A limit is about this many standard deviations of the residual.
constexpr double deviationsPerLimit = 5;

// One faulty sensor, or a slow drift, must not pass for another state of the plant.
constexpr double foreignReach = 0.5;  ///< Beyond the range, as a share of it.
constexpr Index fewestForeignColumns = 3;
constexpr double leastForeignShare = 0.2;

/// How a residual moves with a column.
double slopeOf(const correg::SubRegression& equation, Index column) {
    const Index position = std::ranges::find(equation.predictors, column) - equation.predictors.begin();
    return position < equation.coefficients.size() ? -equation.coefficients[position]
                                                   : static_cast<double>(column == equation.response);
}

}  // namespace

double residualOf(const correg::SubRegression& equation, const Vector& row) {
    return row[equation.response] - equation.intercept - equation.coefficients.dot(row(equation.predictors));
}

bool ApplicabilityDomain::extrapolates(Index column, double value) const {
    const double slack = (high[column] - low[column]) / 20;
    return value < low[column] - slack || value > high[column] + slack;
}

bool ApplicabilityDomain::isForeign(const Vector& row) const {
    Index judged = 0;
    Index outside = 0;
    for (Index j = 0; j < row.size(); ++j) {
        if (const double room = foreignReach * (high[j] - low[j]);
            room > 0 && !std::isnan(row[j]) && !std::ranges::binary_search(flags, j)) {
            ++judged;
            outside += row[j] < low[j] - room || row[j] > high[j] + room ? 1 : 0;
        }
    }
    return outside >= fewestForeignColumns &&
           static_cast<double>(outside) >= leastForeignShare * static_cast<double>(judged);
}

Indices ApplicabilityDomain::brokenBy(const Vector& row) const {
    return indicesWhere(limits.size(),
                        [&](Index e) { return std::abs(residualOf(equations[e], row)) > limits[e]; });
}

Index ApplicabilityDomain::suspect(const Vector& row, const Indices& broken) const {
    Index likeliest = equations[broken.front()].response;
    double best = 0;
    for (const Index e : broken) {
        Indices candidates = equations[e].predictors;
        candidates.insert(candidates.begin(), equations[e].response);
        for (const Index column : candidates) {
            // The least-squares fit of one fault to every equation of the column. A free column's own
            // distance from its usual value is one more witness.
            const double own = column == equations[e].response ? 0 : 1 / std::max(deviations[column], 1e-300);
            double agreement = own * own * (row[column] - typical[column]);
            double weight = own * own;
            for (Index other = 0; other < limits.size(); ++other) {
                const double scale = deviationsPerLimit / limits[other];
                const double slope = scale * slopeOf(equations[other], column);
                if (const double residual = slope == 0 ? 0 : scale * residualOf(equations[other], row);
                    !std::isnan(residual)) {
                    agreement += slope * residual;
                    weight += slope * slope;
                }
            }
            if (agreement * agreement / weight > best) {
                best = agreement * agreement / weight;
                likeliest = column;
            }
        }
    }
    return likeliest;
}

ApplicabilityDomain learnDomain(const Matrix& x, const std::vector<correg::SubRegression>& equations) {
    ApplicabilityDomain domain{Vector::Zero(x.cols()),
                               Vector::Zero(x.cols()),
                               Vector::Zero(x.cols()),
                               Vector::Zero(x.cols()),
                               {},
                               equations,
                               Vector(std::ssize(equations))};
    for (Index j = 0; j < x.cols(); ++j) {
        const std::vector<double> values = observedValues(columnOf(x, j));
        if (const Summary summary = summarize(values); summary.count > 1) {
            domain.low[j] = summary.minimum;
            domain.high[j] = summary.maximum;
            domain.typical[j] = quantile(values, 0.5);
            domain.deviations[j] = summary.deviation;
        }
        if (std::ranges::all_of(values, [](double value) { return value == 0 || value == 1; })) {
            domain.flags.push_back(j);
        }
    }
    for (Index e = 0; e < domain.limits.size(); ++e) {
        const std::vector<double> sizes = observedValues(spanOf(equations[e].residuals(x).cwiseAbs()));
        const auto freedom = static_cast<double>(std::ssize(sizes) - equations[e].coefficients.size() - 1);
        domain.limits[e] = 1e300;
        if (freedom >= 3) {
            const double deviation =
                Eigen::Map<const Vector>(sizes.data(), std::ssize(sizes)).norm() / std::sqrt(freedom);
            domain.limits[e] = std::max({studentQuantile(1 - breakingTail, freedom) * deviation,
                                         heavyTailRoom * quantile(sizes, heavyTailQuantile),
                                         roundingRoom * domain.deviations[equations[e].response], 1e-300});
        }
    }
    return domain;
}

}  // namespace covaria::validation
