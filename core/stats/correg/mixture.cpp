#include "core/stats/correg/mixture.h"

#include "core/base/errors.h"
#include "core/base/statistics.h"

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covaria::correg {
namespace {

using kernels::GaussianComponent;

/// Sorted groups of standardised values.
struct Histogram {
    std::vector<double> counts;
    std::vector<double> means;
    std::vector<double> variances;
    double total = 0;

    Index size() const { return std::ssize(counts); }
    kernels::Bins bins() const { return {counts.data(), means.data(), variances.data(), size()}; }

    void append(double count, double mean, double variance) {
        counts.push_back(count);
        means.push_back(mean);
        variances.push_back(variance);
        total += count;
    }

    /// The moments of the bins from `first` up to, and not including, `last`; the weight is their count.
    GaussianComponent pooled(Index first, Index last) const {
        GaussianComponent pool{0, 0, 0};
        for (Index i = first; i < last; ++i) {
            pool.weight += counts[i];
            pool.mean += counts[i] * means[i];
        }
        pool.mean /= pool.weight;
        for (Index i = first; i < last; ++i) {
            pool.variance += counts[i] * (variances[i] + (means[i] - pool.mean) * (means[i] - pool.mean));
        }
        pool.variance /= pool.weight;
        return pool;
    }
};

Histogram distinctValues(std::span<const double> values, double mean, double deviation) {
    std::vector<double> sorted(values.begin(), values.end());
    boost::sort::pdqsort_branchless(sorted.begin(), sorted.end());
    Histogram distinct;
    for (auto run = sorted.begin(); run != sorted.end();) {
        const auto end = std::find_if(run, sorted.end(), [&](double value) { return value != *run; });
        distinct.append(static_cast<double>(end - run), (*run - mean) / deviation, 0);
        run = end;
    }
    return distinct;
}

/// Bins are narrow in both count and width, so spikes and outliers stay apart.
Histogram coarsen(const Histogram& distinct) {
    if (distinct.size() <= 128) {
        return distinct;
    }
    const double fullest = distinct.total / 96;
    const double widest = (distinct.means.back() - distinct.means.front()) / 128;
    Histogram coarse;
    for (Index first = 0; first < distinct.size();) {
        Index last = first + 1;
        double count = distinct.counts[first];
        while (last < distinct.size() && count < fullest && distinct.counts[last] < fullest &&
               distinct.means[last] - distinct.means[first] < widest) {
            count += distinct.counts[last++];
        }
        const GaussianComponent pool = distinct.pooled(first, last);
        coarse.append(pool.weight, pool.mean, pool.variance);
        first = last;
    }
    return coarse;
}

/// The smallest gap would let a component collapse onto one or two values of a continuous column.
double varianceFloor(const Histogram& distinct) {
    std::vector<double> gaps = firstDifferences(distinct.means);
    const auto median = gaps.begin() + (std::ssize(gaps) - 1) / 2;
    std::ranges::nth_element(gaps, median);
    return std::max(*median * *median / 12, 1e-24);
}

class MixtureFitter {
public:
    MixtureFitter(Histogram histogram, double floor) : histogram_(std::move(histogram)), floor_(floor) {}

    /// Runs EM until a step gains less than `tolerance`. The score is that of the returned components.
    Mixture climb(std::vector<GaussianComponent> components, int maxSteps, double tolerance) const {
        for (GaussianComponent& component : components) {
            component.variance = std::max(component.variance, floor_);
        }
        const auto count = static_cast<int>(components.size());
        Mixture mixture{.logLikelihood = -infinity};
        for (int step = 0; step < maxSteps; ++step) {
            mixture.components = components;
            const double before = mixture.logLikelihood;
            mixture.logLikelihood = kernels::mixtureStep(histogram_.bins(), components.data(), count, floor_);
            if (mixture.logLikelihood - before < tolerance) {
                break;
            }
        }
        mixture.bic = -2 * mixture.logLikelihood + (3 * count - 1) * std::log(histogram_.total);
        return mixture;
    }

    Mixture best() const {
        constexpr int patience = 3;  // Sizes tried past the best: BIC seldom recovers after that many.
        Mixture winner = climb({{1, 0, 1}}, 2, 0);
        Mixture latest = winner;
        const Index most = std::min<Index>(kernels::maxMixtureComponents, histogram_.size());
        for (Index count = 2; count <= most && count <= std::ssize(winner.components) + patience; ++count) {
            Mixture leader{.logLikelihood = -infinity};
            for (const auto& start : {slices(count), splitWidest(latest), coverWorstBin(latest)}) {
                Mixture trial = climb(start, 12, 0.01);
                if (trial.logLikelihood > leader.logLikelihood) {
                    leader = std::move(trial);
                }
            }
            latest = climb(leader.components, 200, 0.002 + 2e-6 * histogram_.total);
            if (latest.bic < winner.bic) {
                winner = latest;
            }
        }
        return winner;
    }

private:
    /// Components on consecutive slices of about equal counts.
    std::vector<GaussianComponent> slices(Index count) const {
        std::vector<GaussianComponent> components;
        double covered = 0;
        for (Index first = 0, k = 1; k <= count; ++k) {
            const double goal = histogram_.total * static_cast<double>(k) / static_cast<double>(count);
            Index last = first;
            while (last == first || (last < histogram_.size() - (count - k) && covered < goal)) {
                covered += histogram_.counts[last++];
            }
            components.push_back(histogram_.pooled(first, last));
            components.back().weight /= histogram_.total;
            first = last;
        }
        return components;
    }

    static std::vector<GaussianComponent> splitWidest(const Mixture& mixture) {
        std::vector<GaussianComponent> components = mixture.components;
        GaussianComponent& widest = *std::ranges::max_element(
            components, {}, [](const GaussianComponent& c) { return c.weight * std::sqrt(c.variance); });
        const double shift = std::sqrt(widest.variance / 2);
        widest = {widest.weight / 2, widest.mean - shift, widest.variance / 2};
        const GaussianComponent twin{widest.weight, widest.mean + 2 * shift, widest.variance};
        components.push_back(twin);
        return components;
    }

    /// Adds a component on the bin that the mixture explains worst: a stuck value, or an outlier.
    std::vector<GaussianComponent> coverWorstBin(const Mixture& mixture) const {
        GaussianComponent added{};
        double largestGain = -infinity;
        for (Index i = 0; i < histogram_.size(); ++i) {
            const GaussianComponent own{histogram_.counts[i] / histogram_.total, histogram_.means[i],
                                        std::max(histogram_.variances[i], floor_)};
            const double density =
                1e-300 + std::sqrt(2 * std::numbers::pi) * mixtureDensity(mixture, own.mean);
            const double gain = own.weight * (std::log(own.weight / std::sqrt(own.variance) / density) - 1);
            if (gain > largestGain) {
                largestGain = gain;
                added = own;
            }
        }
        std::vector<GaussianComponent> components = mixture.components;
        for (GaussianComponent& component : components) {
            component.weight *= 1 - added.weight;
        }
        components.push_back(added);
        return components;
    }

    Histogram histogram_;
    double floor_;
};

}  // namespace

Mixture fitMixture(std::span<const double> values) {
    const Summary summary = summarize(values);
    require(summary.maximum > summary.minimum, "a mixture needs values that vary");
    Histogram distinct = distinctValues(values, summary.mean, summary.deviation);
    const double floor = varianceFloor(distinct);
    const Mixture binned = MixtureFitter(coarsen(distinct), floor).best();
    Mixture mixture = MixtureFitter(std::move(distinct), floor).climb(binned.components, 4, 0.01);

    for (GaussianComponent& component : mixture.components) {
        component.mean = summary.mean + summary.deviation * component.mean;
        component.variance *= summary.deviation * summary.deviation;
    }
    const double unitChange = static_cast<double>(values.size()) * std::log(summary.deviation);
    mixture.logLikelihood -= unitChange;
    mixture.bic += 2 * unitChange;
    mixture.varianceFloor = floor * summary.deviation * summary.deviation;
    return mixture;
}

void stepMixture(Mixture& mixture, std::span<const double> values) {
    const std::vector<double> counts(values.size(), 1.0);
    const std::vector<double> variances(values.size(), 0.0);
    const auto count = static_cast<int>(mixture.components.size());
    mixture.logLikelihood =
        kernels::mixtureStep({counts.data(), values.data(), variances.data(), std::ssize(values)},
                             mixture.components.data(), count, mixture.varianceFloor);
    mixture.bic = -2 * mixture.logLikelihood + (3 * count - 1) * std::log(static_cast<double>(values.size()));
}

Mixture standardized(Mixture mixture, double centre, double unit) {
    for (GaussianComponent& component : mixture.components) {
        component.mean = (component.mean - centre) / unit;
        component.variance /= unit * unit;
    }
    mixture.varianceFloor /= unit * unit;
    return mixture;
}

double mixtureDensity(const Mixture& mixture, double value) {
    double density = 0;
    for (const GaussianComponent& c : mixture.components) {
        const double offset = value - c.mean;
        density += c.weight * std::exp(-0.5 * offset * offset / c.variance) / std::sqrt(c.variance);
    }
    return density / std::sqrt(2 * std::numbers::pi);
}

}  // namespace covaria::correg
