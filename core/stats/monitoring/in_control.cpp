#include "core/stats/monitoring/in_control.h"

#include "core/base/autocorrelation.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace covaria::monitoring {
namespace {

// The jump limit is the larger of these multiples, of the usual jump and of the largest one seen.
constexpr double jumpZ = 6.5;
constexpr double jumpMargin = 1.5;
constexpr double slightRoughness = 0.15;  // Up to this, the variance counts as unchanged.
constexpr double freezeFactor = 6;        // Times the 98th percentile of the runs of equal values.
constexpr double shortestFreezeRun = 10;  // In rows.
constexpr std::size_t fewestRuns = 30;    // A column with fewer is meant to hold its value.

constexpr Index allanBlock = 16;         // In rows, which is about the shortest level worth naming.
constexpr Index fewestAllanBlocks = 12;  // Fewer give too rough a variance.
constexpr double leastAutocorrelationTime =
    0.5;  // A slower wander, which those blocks miss, keeps it above that.

/// A reading that dithers between two digits, or a loop that overcorrects, errs one way and then the other,
/// so its means are steadier than its rows suggest. The Allan variance of short blocks tells by how much.
std::optional<double> autocorrelationTimeIfAlternating(const Vector& values, double variance) {
    const Index blocks = values.size() / allanBlock;
    if (blocks < fewestAllanBlocks ||
        !isAutocorrelated(-lag1Autocorrelation(spanOf(values), Indices(values.size(), 0)), values.size())) {
        return std::nullopt;
    }
    const Vector means = values.head(blocks * allanBlock).reshaped(allanBlock, blocks).colwise().mean();
    const double allan = (means.tail(blocks - 1) - means.head(blocks - 1)).cwiseAbs2().mean() / 2;
    return std::max(allanBlock * allan / variance, leastAutocorrelationTime);
}

/// Corrects both figures for the bias of a series that is short for its autocorrelation, and is centred on
/// its own mean.
LongRunVariance longRunVarianceOf(const Vector& values) {
    const auto rows = static_cast<double>(values.size());
    const double measured = autocorrelationTime(values);
    const double time = std::min(measured / std::max(1 - 5 * measured / rows, 0.25), rows);
    const double variance =
        (values.array() - values.mean()).square().mean() / (1 - std::min(time / rows, 0.75));
    return {variance > 1e-24 ? std::sqrt(variance) : 1,
            autocorrelationTimeIfAlternating(values, variance).value_or(time)};
}

}  // namespace

InControlModel InControlModel::of(const Vector& values) {
    const Index rows = values.size();
    if (rows < 5 || values.minCoeff() + 1e-12 > values.maxCoeff()) {
        return {};
    }
    InControlModel inControl{longRunVarianceOf(values)};
    inControl.observations = static_cast<double>(rows) / inControl.level.autocorrelationTime;
    const Vector jumps =
        Vector::NullaryExpr(rows - 3, [&](Index k) { return std::abs(jumpAt(values, k + 2)); });
    inControl.jumpLimit =
        std::max(jumpZ * std::sqrt(jumps.cwiseAbs2().mean()), jumpMargin * jumps.maxCoeff());
    inControl.step = std::sqrt((values.tail(rows - 1) - values.head(rows - 1)).cwiseAbs2().mean());
    const Vector roughness = inControl.roughnessOf(values);
    inControl.usualRoughness = roughness.mean();
    inControl.roughness = longRunVarianceOf(roughness);
    return inControl;
}

InControlModel InControlModel::despiteChangesOf(const Vector& values) {
    const Index stretches = std::clamp<Index>(values.size() / 60, 1, 7);
    const Index length = values.size() / stretches;
    auto models =
        mapped(firstIndices(stretches), [&](Index k) { return of(values.segment(k * length, length)); });
    const auto ranked = [&](Index rank, const auto& measure) {
        std::ranges::nth_element(models, models.begin() + rank, {}, measure);
        return models[rank];
    };
    // Noise may have grown for most of the series.
    InControlModel inControl = ranked(stretches / 4, &InControlModel::step);
    inControl.level = ranked(stretches / 2, [&](const InControlModel& one) {
                          return one.level.varianceOfMean(static_cast<double>(length));
                      }).level;
    inControl.observations = static_cast<double>(values.size()) / inControl.level.autocorrelationTime / 2;
    return inControl;
}

Vector InControlModel::roughnessOf(const Vector& values) const {
    Vector changes = Vector::Zero(values.size());
    if (const Index count = values.size() - 1; step > 0 && count > 0) {
        changes.tail(count) =
            (0.3 + ((values.tail(count) - values.head(count)) / step).array().square()).log() -
            usualRoughness;
    }
    return changes;
}

double varianceFactorAt(double roughness) {
    // For normal changes the roughness rises by about 0.7 for each unit of the variance's logarithm.
    return roughness > slightRoughness ? std::exp(roughness / 0.7) : 1;
}

Observed::Observed(std::span<const double> series) : length(std::ssize(series)) {
    rows = indicesWhere(length, [&](Index row) { return !std::isnan(series[row]); });
    values = Eigen::Map<const Vector>(series.data(), length)(rows);
}

double freezingLengthOf(const Vector& values) {
    std::vector<double> runs;
    for (Index row = 0; row < values.size(); ++row) {
        if (row == 0 || values[row] != values[row - 1]) {
            runs.push_back(0);
        }
        ++runs.back();
    }
    if (runs.size() < fewestRuns) {
        return infinity;
    }
    return std::max(shortestFreezeRun, freezeFactor * quantile(std::move(runs), 0.98));
}

}  // namespace covaria::monitoring
