#include "core/stats/experiments/balance.h"

#include "core/base/statistics.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>

namespace covaria::experiments {

namespace {

/// A setting is taken for a missed level if it lies within this share of the range from it.
constexpr double nearLevel = 0.2;

/// A centre point, or an axial point and its mirror image, may be rounded by this share of the range.
constexpr double roundedLevel = 0.03;

/// Levels that repeat exactly must hold this share of the runs. Otherwise the settings are taken for
/// readings.
constexpr double leastShareOnLevels = 0.7;
constexpr std::size_t mostScatteredLevels = 3;

/// Six levels in equal steps are no three clusters.
constexpr double leastGapOverWidth = 1.5;

/// `sorted` parts into narrow clusters with wide gaps between them, or else there are none.
std::vector<double> clusterMedians(const std::vector<double>& sorted) {
    const double reach = nearLevel * (sorted.back() - sorted.front());
    std::vector<double> medians;
    for (auto first = sorted.begin(); first != sorted.end();) {
        const auto end = std::upper_bound(first, sorted.end(), *first + reach);
        if (end - first < 2 || medians.size() == mostScatteredLevels ||
            (end != sorted.end() &&
             *end - *(end - 1) < std::max(reach, leastGapOverWidth * (*(end - 1) - *first)))) {
            return {};
        }
        medians.push_back(quantile({first, end}, 0.5));
        first = end;
    }
    return medians;
}

}  // namespace

Balance balanceOf(const Layout& layout) {
    const Index factors = layout.settings.cols();
    const auto runs = static_cast<double>(layout.runs());
    std::vector<Matrix> bases;
    Vector statistics(factors);
    double freedom = 0;
    for (Index f = 0; f < factors; ++f) {
        const Matrix columns = modelMatrix(contrastsOf({{f}}, layout.levels), layout.settings);
        ColumnSpace space(layout.runs());
        space.add(columns.rowwise() - columns.colwise().mean());
        bases.push_back(space.basis());
        // Three levels of an amount need not be evenly spaced, so only two must be equally common.
        const bool counts = layout.levels[f] > 0 || groupCount(groupsOfRows(columns)) == 2;
        statistics[f] = counts ? runs * columns.colwise().mean().squaredNorm() : 0;
        freedom += counts ? static_cast<double>(columns.cols()) : 0;
    }
    Balance balance;
    for (Index f = 0; f < factors; ++f) {
        for (Index g = 0; g < f; ++g) {
            const double overlap = bases[f].transpose().lazyProduct(bases[g]).squaredNorm();
            statistics(Indices{f, g}).array() += runs * overlap / 2;
            freedom += static_cast<double>(bases[f].cols() * bases[g].cols());
            balance.largestCorrelation = std::max(balance.largestCorrelation, std::sqrt(overlap));
        }
    }
    statistics.maxCoeff(&balance.worstFactor);
    balance.pValue = freedom > 0 ? boost::math::gamma_p(freedom / 2, statistics.sum() / 2) : 1;
    return balance;
}

Vector nominalSettings(const Vector& values) {
    std::vector<double> sorted = toStdVector(values);
    std::ranges::sort(sorted);
    std::vector<double> levels =
        without(sorted, [&](double value) { return std::ranges::equal_range(sorted, value).size() < 2; });
    const bool repeat =
        static_cast<double>(levels.size()) >= leastShareOnLevels * static_cast<double>(sorted.size());
    levels.erase(std::ranges::unique(levels).begin(), levels.end());
    const std::vector<double> medians = clusterMedians(sorted);
    const bool scatters = !medians.empty() && (!repeat || levels.size() > medians.size() + 2);
    levels = scatters ? medians : levels;
    if (levels.size() < 2 || !(repeat || scatters)) {
        return values;
    }
    const double range = levels.back() - levels.front();
    return values.unaryExpr([&](double value) {
        const double nearest =
            std::ranges::min(levels, {}, [&](double level) { return std::abs(level - value); });
        const double mirrored = levels.front() + levels.back() - value;
        const bool isAxial = !scatters && std::abs(value - nearest) > roundedLevel * range &&
                             std::ranges::any_of(sorted, [&](double other) {
                                 return std::abs(other - mirrored) <= roundedLevel * range;
                             });
        return std::abs(value - nearest) <= nearLevel * range * (1 + 1e-9) && !isAxial ? nearest : value;
    });
}

}  // namespace covaria::experiments
