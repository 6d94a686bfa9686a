#include "core/stats/regimes/densities.h"

#include "core/base/kernels.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <numbers>

namespace covaria::regimes {
namespace {

constexpr Index radius = 12;  ///< Of the kernel, in steps: four bandwidths.

const Vector& kernelWeights() {
    static const Vector weights = [] {
        const Vector bell = (Eigen::ArrayXd::LinSpaced(2 * radius + 1, -radius, radius) / stepsPerBandwidth)
                                .square()
                                .unaryExpr([](double square) { return std::exp(-square / 2); });
        return Vector(bell / bell.sum());
    }();
    return weights;
}

/// Longer than the counts by the kernel's radius at each end, so that no weight is lost.
Vector spread(const Vector& counts) {
    Vector spreadOut = Vector::Zero(counts.size() + 2 * radius);
    for (Index tap = 0; tap <= 2 * radius; ++tap) {
        kernels::addScaled(spreadOut.data() + tap, kernelWeights()[tap], counts.data(), counts.size());
    }
    return spreadOut;
}

Vector logShares(const Vector& counts, double prior) {
    Vector shares = (counts.array() + prior / static_cast<double>(counts.size())) / (counts.sum() + prior);
    kernels::logarithms(shares.data(), shares.size());
    return shares;
}

Vector logGaussian(const Vector& counts) {
    const Eigen::ArrayXd nodes =
        Eigen::ArrayXd::LinSpaced(counts.size(), 0, static_cast<double>(counts.size() - 1));
    const Eigen::ArrayXd shares = (counts.array() + 1e-200) / (counts.array() + 1e-200).sum();
    const Eigen::ArrayXd squares = (nodes - (nodes * shares).sum()).square();
    const double variance =
        std::max((squares * shares).sum(), 1.0);  // A stuck value must not be infinitely likely.
    return -(squares / variance + std::log(2 * std::numbers::pi * variance)) / 2;
}

}  // namespace

Binned::Binned(const Eigen::Ref<const Vector>& positions, Index nodes)
    : nodes_(nodes), lower_(positions.size()), fractions_(positions.size()) {
    for (Index i = 0; i < positions.size(); ++i) {
        // A gap goes to a node beyond the end, which holds nothing.
        const double position = std::isnan(positions[i])
                                    ? static_cast<double>(nodes)
                                    : std::clamp(positions[i], 0.0, static_cast<double>(nodes - 1));
        lower_[i] = static_cast<std::int32_t>(position);
        fractions_[i] = position - lower_[i];
    }
}

Vector Binned::count(const Eigen::Ref<const Vector>& weights) const {
    Vector counts = Vector::Zero(nodes_ + 2);
    for (Index i = 0; i < weights.size(); ++i) {
        counts[lower_[i]] += weights[i] * (1 - fractions_[i]);
        counts[lower_[i] + 1] += weights[i] * fractions_[i];
    }
    return counts.head(nodes_);
}

void Binned::addReadings(const Eigen::Ref<const Vector>& table, Eigen::Ref<Vector> sums) const {
    Vector padded = Vector::Zero(nodes_ + 2);
    padded.head(nodes_) = table;
    for (Index i = 0; i < sums.size(); ++i) {
        sums[i] += padded[lower_[i]] + fractions_[i] * (padded[lower_[i] + 1] - padded[lower_[i]]);
    }
}

Vector logDensity(const Vector& counts, DensityKind family, double prior) {
    if (family != DensityKind::Kernel) {
        return family == DensityKind::Gaussian ? logGaussian(counts) : logShares(counts, prior);
    }
    const Vector logs = logShares(spread(counts), prior);
    Vector smoothed = Vector::Zero(counts.size());
    for (Index tap = 0; tap <= 2 * radius; ++tap) {
        kernels::addScaled(smoothed.data(), kernelWeights()[tap], logs.data() + tap, counts.size());
    }
    return smoothed;
}

Vector density(const Vector& counts, DensityKind family) {
    if (family == DensityKind::Gaussian) {
        return logGaussian(counts).array().exp();
    }
    return (family == DensityKind::Kernel ? Vector(spread(counts).segment(radius, counts.size())) : counts) /
           std::max(counts.sum(), 1e-300);
}

double winsorizedDeviation(std::span<const double> values) {
    std::vector<double> observed = observedValues(values);
    const double plain = summarize(observed).deviation;
    if (!(plain > 0)) {
        return 1;
    }
    const double low = quantile(observed, 0.01);
    const double high = quantile(observed, 0.99);
    std::ranges::transform(observed, observed.begin(),
                           [&](double value) { return std::clamp(value, low, high); });
    return low < high ? summarize(observed).deviation : plain;
}

}  // namespace covaria::regimes
