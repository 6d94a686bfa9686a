#include "core/stats/regimes/proxies.h"

#include "core/base/kernels.h"
#include "core/base/statistics.h"

#include <algorithm>

namespace covaria::regimes {

void Proxy::fitGrid(const Matrix& recorded, double bandwidth) {
    nodes = std::ssize(terms) + 1;
    const std::vector<double> values = observedValues(columnOf(recorded, terms[0]));
    if (categorical || values.empty()) {
        return;
    }
    step = bandwidth * winsorizedDeviation(values) / stepsPerBandwidth;
    const double middle = quantile(values, 0.5);
    origin = std::max(std::ranges::min(values), middle - gridReach * step);
    nodes = static_cast<Index>(
                (std::min(std::ranges::max(values), middle + gridReach * step) - origin) / step + 1e-6) +
            2;
}

Vector Proxy::positions(const Matrix& recorded) const {
    if (categorical) {
        return recorded(Eigen::indexing::all, terms) *
               Vector::LinSpaced(std::ssize(terms), 1, static_cast<double>(terms.size()));
    }
    return (recorded.col(terms[0]).array() - origin) / step;
}

Matrix GroupDensities::logWeights(const std::vector<Binned>& proxies, Index rows) const {
    Matrix weights = proportions.array().max(1e-300).log().matrix().transpose().replicate(rows, 1);
    for (Index j = 0; j < std::ssize(proxies); ++j) {
        for (Index k = 0; k < weights.cols(); ++k) {
            proxies[j].addReadings(logDensities[j].col(k), weights.col(k));
        }
    }
    return weights;
}

Vector normaliseRows(Matrix& logWeights) {
    const Vector largest = logWeights.rowwise().maxCoeff();
    // Denormal weights would slow every later step.
    logWeights = (logWeights.colwise() - largest).cwiseMax(-200);
    kernels::exponentials(logWeights.data(), logWeights.size());
    Vector sums = logWeights.rowwise().sum();
    logWeights.array().colwise() /= sums.array();
    kernels::logarithms(sums.data(), sums.size());
    return sums + largest;
}

Matrix Regimes::memberships(const Matrix& recorded) const {
    const auto binned =
        mapped(proxies, [&](const Proxy& proxy) { return Binned(proxy.positions(recorded), proxy.nodes); });
    Matrix weights = groups.logWeights(binned, recorded.rows());
    normaliseRows(weights);
    return weights;
}

Vector Regimes::evaluate(const Matrix& /*filled*/, const Matrix& recorded) const {
    return memberships(recorded) * effects;
}

Indices Regimes::columnsRead() const {
    return concatenated(mapped(proxies, &Proxy::terms));
}

}  // namespace covaria::regimes
