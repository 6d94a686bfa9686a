#include "core/stats/roles/paths.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/roles/partial_correlations.h"

#include <algorithm>
#include <cmath>

namespace covaria::roles {
namespace {

constexpr Index mostDriversTraced = 6;
constexpr Index mostPathsIntoDriver = 4;
/// Of prewhitened columns. A weaker link explains less than a twentieth of the driver's changes.
constexpr double leastCorrelationOfPath = 0.22;
/// A term leads a driver if it goes so many times more closely with its later values than with its present
/// or its earlier ones.
constexpr double leastLead = 1.5;

class PathSearch {
public:
    PathSearch(const Plant& plant, const drivers::DriverTest& test, const Indices& parents, Index driver,
               const RunContext& context)
        : plant_(plant), test_(test), parents_(parents), driver_(driver), context_(context) {}

    std::vector<Path> run(double level) {
        const Indices terms = without(plant_.numericTerms(), [&](Index j) { return !mayLead(j); });
        if (terms.empty()) {
            return {};
        }
        const Prewhitening whitened(plant_, plant_.x().col(driver_), context_);
        const double leastZ =
            drivers::criticalZ(level / static_cast<double>(std::ssize(terms) * (plant_.history.reach + 1)));
        std::vector<Path> candidates;
        std::vector<Vector> columns;
        for (const Index j : terms) {
            context_.throwIfCancelled();
            const Index delay = delayOf(j, whitened);
            const std::optional<Path::Evidence> evidence =
                delay > 0 ? Path::Evidence::Time : evidenceWithinRow(j);
            if (!evidence) {
                continue;
            }
            Vector column = whitened(delayed(j, delay));
            // A few large steps that happen to meet give a correlation, but not this z-score.
            const Vector products = column.cwiseProduct(whitened.own());
            if (std::abs(products.sum()) >
                std::max(leastZ * products.norm(),
                         leastCorrelationOfPath * column.norm() * whitened.own().norm())) {
                candidates.push_back({j, driver_, {}, 0, delay, *evidence});
                columns.push_back(std::move(column));
            }
        }
        const Index target = std::ssize(columns);
        columns.push_back(whitened.own());
        const PartialCorrelations correlations(columns, plant_.dependence.ordered());

        const Indices chosen =
            correlations.select(target, firstIndices(target), {}, leastZ, mostPathsIntoDriver);
        std::vector<Path> paths;
        for (Index place = 0; place < std::ssize(chosen); ++place) {
            const Index k = chosen[place];
            if (std::abs(correlations(k, target, allBut(chosen, k))) >= leastCorrelationOfPath) {
                Path& path = paths.emplace_back(candidates[k]);
                path.zScore = correlations.zScore(k, target, allBut(chosen, k));
                path.slope.value = correlations.slopes(target, chosen)[place];
                path.slope.margin = normalQuantile(0.975) * std::abs(path.slope.value) / path.zScore;
            }
        }
        return paths;
    }

private:
    bool mayLead(Index term) const {
        const drivers::TermVerdict& verdict = test_.terms[term];
        return term != driver_ && verdict.copyOf < 0 && !drivers::rulesOutLever(verdict.doubt) &&
               plant_.priors[driver_].mayFollow(plant_.priors[term]) &&
               (plant_.history.reach > 0 || evidenceWithinRow(term));
    }

    std::optional<Path::Evidence> evidenceWithinRow(Index term) const {
        const Prior& prior = plant_.priors[term];
        // A setting with an effect of its own beside the driver may be moved to make up for that driver.
        if (prior.precedes(plant_.priors[driver_]) || (prior.set && !test_.terms[term].proven)) {
            return Path::Evidence::Marks;
        }
        return std::ranges::count(parents_, term) > 0 ? std::optional(Path::Evidence::Independence)
                                                      : std::nullopt;
    }

    Vector delayed(Index term, Index steps) const {
        return steps == 0 ? Vector(plant_.x().col(term))
                          : lagged(plant_.history.seriesOf(term), plant_.history.timePoints, {steps, steps});
    }

    /// 0 unless the term clearly moves before the driver does.
    Index delayOf(Index term, const Prewhitening& whitened) const {
        const delays::History& history = plant_.history;
        const Index steps = history.reach > 0 ? whitened.delayOf(history.winsorizedSeries(term), history) : 0;
        const double closeness = steps > 0 ? std::abs(whitened.correlationOf(delayed(term, steps))) : 0;
        if (closeness < leastCorrelationOfPath) {
            return 0;
        }
        const Vector own = whitened(plant_.x().col(term)).normalized();
        const auto isFarLess = [&](Index back) {
            return leastLead * std::abs(own.dot(whitened(delayed(driver_, back)).normalized())) < closeness;
        };
        return std::ranges::all_of(firstIndices(history.reach + 1), isFarLess) ? steps : 0;
    }

    const Plant& plant_;
    const drivers::DriverTest& test_;
    const Indices& parents_;
    Index driver_;
    const RunContext& context_;
};

}  // namespace

std::vector<Path> findPaths(const Plant& plant, const drivers::DriverTest& test,
                            const Dependencies& dependencies, double familywiseErrorRate,
                            const RunContext& context) {
    Indices traced = without(test.drivers(), [&](Index j) {
        return plant.terms.scales[j] != drivers::TermScale::Numeric || plant.priors[j].derived ||
               !test.terms[j].comparison.levels.empty() || labelCount(labelsOf(plant.x().col(j))) <= 2;
    });
    traced.resize(std::min(std::ssize(traced), mostDriversTraced));
    std::vector<std::vector<Path>> paths(traced.size());
    parallelFor(std::ssize(traced), [&](Index k) {
        const auto known = dependencies.parents.find(traced[k]);
        const Indices parents = known == dependencies.parents.end() ? Indices() : known->second;
        paths[k] = PathSearch(plant, test, parents, traced[k], context)
                       .run(familywiseErrorRate / static_cast<double>(traced.size()));
    });
    return concatenated(paths);
}

}  // namespace covaria::roles
