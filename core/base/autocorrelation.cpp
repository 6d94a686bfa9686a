#include "core/base/autocorrelation.h"

#include "core/base/row_dependence.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria {
namespace {

constexpr double leastAutocorrelation = 0.15;  // Less inflates the variance of a mean by under 36%.
constexpr double autocorrelationZ = 3.5;       // In standard errors, which are 1 / √n for independent rows.
constexpr Index highestOrder = 8;              // Of an autoregression.
constexpr Index rowsPerCoefficient = 10;
constexpr double leastShareOfPairs = 0.25;  // Of the rows. Short stretches leave few pairs at a long lag.

}  // namespace

double lag1Autocorrelation(std::span<const double> values, const Indices& stretches) {
    const Summary summary = summarize(values);
    double products = 0;
    double squares = 0;
    for (Index i = 0, last = -1; i < std::ssize(stretches); ++i) {
        if (std::isnan(values[i])) {
            continue;
        }
        if (last >= 0 && stretches[last] == stretches[i]) {
            const double now = values[i] - summary.mean;
            const double before = values[last] - summary.mean;
            products += now * before;
            squares += (now * now + before * before) / 2;
        }
        last = i;
    }
    return squares > 0 && summary.minimum < summary.maximum ? products / squares : 0;
}

bool isAutocorrelated(double autocorrelation, Index rows) {
    return autocorrelation >
           std::max(leastAutocorrelation, autocorrelationZ / std::sqrt(static_cast<double>(rows)));
}

double autocorrelationTime(const Vector& values) {
    // Geyer's (1992) sum of the autocorrelations while they stay positive. Beyond the first few it takes them
    // at widening lags, so that the cost hardly grows with the result.
    const Index rows = values.size();
    const Vector centred = values.array() - values.mean();
    const double squares = centred.squaredNorm();
    double sum = 1;
    for (Index lag = 1, width = 1; lag < rows / 2 && squares > 0; lag += width, width = 1 + lag / 4) {
        const double correlation = centred.head(rows - lag).dot(centred.tail(rows - lag)) / squares;
        if (correlation < 1 / std::sqrt(static_cast<double>(rows))) {
            break;
        }
        sum += 2 * static_cast<double>(width) * correlation;
    }
    return sum;
}

Autoregression::Autoregression(const Vector& values, const Indices& stretches) {
    const Index rows = std::ssize(stretches);
    Vector forward = values.array() - values.mean();
    Vector backward = forward;
    Vector weights = Vector::Ones(1);
    double unexplained = 1;
    double lowestBic = 0;
    Index best = 0;
    for (Index order = 1; order <= std::min(highestOrder, rows / rowsPerCoefficient); ++order) {
        double products = 0;
        double squares = 0;
        double pairs = 0;
        for (Index i = order; i < rows; ++i) {
            if (stretches[i] == stretches[i - order]) {
                products += forward[i] * backward[i - 1];
                squares += forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
                ++pairs;
            }
        }
        // A series as smooth as a ramp is not filtered down to its rounding.
        if (pairs < leastShareOfPairs * static_cast<double>(rows) || !(squares > 0) || unexplained < 1e-6) {
            break;
        }
        const double reflection = std::clamp(2 * products / squares, -0.9999, 0.9999);
        for (Index i = rows - 1; i >= order; --i) {
            backward[i] = backward[i - 1] - reflection * forward[i];
            forward[i] -= reflection * backward[i - 1];
        }
        weights.conservativeResizeLike(Vector::Zero(order + 1));
        weights -= reflection * Vector(weights.reverse());
        unexplained *= 1 - reflection * reflection;
        filters_.emplace_back(weights / std::sqrt(unexplained));
        const double bic = pairs * std::log(unexplained) + static_cast<double>(order) * std::log(pairs);
        if (bic < lowestBic) {
            lowestBic = bic;
            best = order;
        }
    }
    filters_.resize(best + 1);
}

Vector Autoregression::innovations(const Vector& values, const Indices& stretches) const {
    if (order() == 0) {
        return values;
    }
    Vector filtered(values.size());
    for (Index i = 0, earlier = 0; i < values.size(); ++i) {
        earlier = i > 0 && stretches[i] == stretches[i - 1] ? earlier + 1 : 0;
        const Vector& weights = filter(earlier);
        double sum = 0;
        for (Index lag = 0; lag < weights.size(); ++lag) {
            sum += weights[lag] * values[i - lag];
        }
        filtered[i] = sum;
    }
    return filtered;
}

IntraclassCorrelation intraclassCorrelation(std::span<const double> values, const Indices& lots) {
    const Summary summary = summarize(values);
    Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(labelCount(lots));
    Eigen::ArrayXd sizes = sums;
    for (Index i = 0; i < std::ssize(lots); ++i) {
        if (!std::isnan(values[i])) {
            sums[lots[i]] += values[i] - summary.mean;
            ++sizes[lots[i]];
        }
    }
    const Index seen = (sizes > 0).count();
    if (seen < 2 || summary.count <= seen || !(summary.minimum < summary.maximum)) {
        return {};
    }
    const auto rows = static_cast<double>(summary.count);
    const auto count = static_cast<double>(seen);
    const double r2 =
        std::min((sums.square() / sizes.max(1)).sum() / ((rows - 1) * std::pow(summary.deviation, 2)), 1.0);
    const double within = (1 - r2) / (rows - count);
    const double typicalSize = (rows - sizes.square().sum() / rows) / (count - 1);
    const double between = std::max(r2 / (count - 1) - within, 0.0) / typicalSize;
    return {between / (between + within), regressionPValue(r2, seen - 1, summary.count)};
}

Vector withinLots(const Vector& values, const Indices& lots) {
    Vector sums = Vector::Zero(labelCount(lots));
    Vector sizes = sums;
    for (Index i = 0; i < values.size(); ++i) {
        sums[lots[i]] += values[i];
        ++sizes[lots[i]];
    }
    const Vector means = sums.cwiseQuotient(sizes);
    return values - means(lots);
}

}  // namespace covaria
