#include "core/stats/experiments/lenth.h"

#include "core/base/random.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace covaria::experiments {

namespace {

constexpr Index simulatedContrasts = 200'000;

double shareAtLeast(const std::vector<double>& sorted, double value) {
    return static_cast<double>(1 + (sorted.end() - std::ranges::lower_bound(sorted, value))) /
           static_cast<double>(1 + sorted.size());
}

}  // namespace

double pseudoStandardError(std::vector<double> contrasts) {
    std::ranges::transform(contrasts, contrasts.begin(), [](double contrast) { return std::abs(contrast); });
    const double first = 1.5 * quantile(contrasts, 0.5);
    std::erase_if(contrasts, [&](double size) { return size >= 2.5 * first; });
    return contrasts.empty() ? 0 : 1.5 * quantile(std::move(contrasts), 0.5);
}

LenthDistribution::LenthDistribution(Index contrasts) {
    Random random(1);
    std::vector<double> sizes(contrasts);
    while (std::ssize(ratios_) < simulatedContrasts) {
        std::ranges::generate(sizes, [&] { return std::abs(random.normal()); });
        const double error = pseudoStandardError(sizes);
        std::ranges::transform(sizes, std::back_inserter(ratios_), [&](double size) { return size / error; });
        largest_.push_back(std::ranges::max(sizes) / error);
    }
    std::ranges::sort(ratios_);
    std::ranges::sort(largest_);
}

double LenthDistribution::pValue(double ratio) const {
    return shareAtLeast(ratios_, ratio);
}

double LenthDistribution::familywisePValue(double ratio) const {
    return shareAtLeast(largest_, ratio);
}

double LenthDistribution::criticalValue(double level) const {
    return quantile(ratios_, 1 - level);
}

}  // namespace covaria::experiments
