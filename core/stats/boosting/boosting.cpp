#include "core/stats/boosting/boosting.h"

#include "core/base/parallel.h"

#include <algorithm>

namespace covaria::boosting {
namespace {

constexpr double improvingLossRatio = 0.999;  ///< A look must beat the best so far by this factor.
constexpr double scoutingRate = 0.15;
constexpr Index roundsPerLook = 5;
constexpr Index mostLooks = 80;
constexpr Index looksOfPatience = 5;
constexpr Index mostRowsScouted = 20'000;
constexpr Index mostColumnsBoosted = 60;
constexpr double mostSlowing =
    2.5;  ///< Of the final trees against the scouts. Smaller steps gain next to nothing.

double unitOf(const Vector& y, const Vector& start, Family family) {
    if (family.isGaussian()) {
        return std::sqrt((y - start).squaredNorm() / static_cast<double>(y.size()));
    }
    // A rare count tells little in each row, and should not be made to seem to tell more.
    return family.givesProbability() || (family.isOfCounts() && y.mean() < 1) ? 1 : y.mean();
}

struct Holdout {
    Indices training;
    Indices held;
};

/// A fifth of the rows each: one of a long table, and more of a short one.
std::vector<Holdout> holdoutsFor(Index rows, const BoostingOptions& options, const RunContext& context) {
    Folds folds = foldsFor(rows, 5, options.scheme, context.random());
    const Index wanted = options.holdsEveryRowOut
                             ? 5
                             : std::clamp<Index>((1500 + rows - 1) / rows, 1, options.patient ? 3 : 2);
    std::vector<Holdout> holdouts;
    for (; !folds.empty() && std::ssize(holdouts) < wanted; folds.pop_back()) {
        Indices training = indicesOutside(folds.back(), rows);
        if (std::ssize(training) > mostRowsScouted) {
            context.random().shuffle(training);
            training.resize(mostRowsScouted);
            std::ranges::sort(training);
        }
        holdouts.push_back({std::move(training), folds.back()});
    }
    return holdouts;
}

/// A tree's cost grows with the columns, so a few quick ones choose among many.
Indices columnsWorthBoosting(const BoostingTask& task, const Holdout& holdout, const RunContext& context) {
    Booster booster(task, holdout.training, {}, {.depth = 4, .columnShare = 0.25, .rate = 0.2}, context);
    booster.grow(50);
    const Vector gains = booster.gains();
    Indices columns = task.columns;
    std::ranges::stable_sort(columns, std::greater(), [&](Index j) { return gains[j]; });
    columns.resize(mostColumnsBoosted * 2 / 3);
    std::ranges::sort(columns);
    return columns;
}

/// The held rows before any tree and at each look, until more trees have stopped helping.
struct Scout {
    std::vector<Vector> predictors;
    std::vector<double> losses;

    Index nearest(Index look) const { return std::min(look, std::ssize(losses) - 1); }
};

Scout scout(const BoostingTask& task, const Holdout& holdout, const Growth& growth,
            const RunContext& context) {
    Booster booster(task, holdout.training, holdout.held, growth, context);
    const Vector y = task.y(holdout.held);
    Scout result;
    for (Index look = 0, best = 0; look <= std::min(mostLooks, best + looksOfPatience); ++look) {
        booster.grow(look > 0 ? roundsPerLook : 0);
        result.predictors.push_back(look > 0 ? booster.heldPredictors() : Vector(task.start(holdout.held)));
        result.losses.push_back(task.family.unitDeviances(y, result.predictors.back()).sum());
        best = result.losses[look] < improvingLossRatio * result.losses[best] ? look : best;
    }
    context.advance(1);
    return result;
}

/// The lowest loss over all holdouts, and the look that has it.
std::pair<double, Index> bestLook(std::span<const Scout> scouts) {
    std::pair<double, Index> best(infinity, 0);
    for (Index look = 0; look <= mostLooks; ++look) {
        double loss = 0;
        for (const Scout& one : scouts) {
            loss += one.losses[one.nearest(look)];
        }
        best = std::min(best, {loss, look});
    }
    return best;
}

std::vector<Growth> growthsFor(const BoostingOptions& options, Index columns) {
    const auto offering = [&](double wanted) { return std::min(1.0, wanted / static_cast<double>(columns)); };
    const double root = std::sqrt(static_cast<double>(columns));
    const double leafWeight = options.leafWeight * (options.family.givesProbability() ? 0.5 : 1);
    if (options.depth) {
        return {{*options.depth, offering(2 * root), leafWeight, scoutingRate}};
    }
    // Shallow trees, many with random cuts, suit a smooth response, and deep ones with exact cuts suit
    // thresholds. The deep ones need more chance in their columns, so that their errors cancel.
    return {
        {.depth = 4,
         .columnShare = offering(2.5 * root),
         .leafWeight = leafWeight,
         .rate = scoutingRate,
         .randomCutShare = 0.6},
        {.depth = 7, .columnShare = offering(1.3 * root), .leafWeight = leafWeight, .rate = scoutingRate}};
}

}  // namespace

BoostedFit fitBoosting(const Matrix& x, const Vector& y, const Vector& start, const BoostingOptions& options,
                       const RunContext& context, const Origin& origin) {
    const double unit = unitOf(y, start, options.family);
    BoostedFit fit{.heldOut = Vector::Constant(y.size(), missingValue)};
    if (y.size() < 5 || !(unit > 0)) {
        context.advance(1);
        return fit;
    }
    const BinnedColumns bins = binColumns(x, origin, context);
    BoostingTask task{bins, firstIndices(x.cols()), y, start, options.family, unit};
    const std::vector<Holdout> holdouts = holdoutsFor(y.size(), options, context.part(0, 0));
    if (x.cols() > mostColumnsBoosted) {
        task.columns = columnsWorthBoosting(task, holdouts.front(), context.part(1, 0));
    }

    const std::vector<Growth> growths = growthsFor(options, std::ssize(task.columns));
    const Index count = std::ssize(holdouts);
    std::vector<Scout> scouts(count * growths.size());
    const double scouting = options.patient ? 0.3 : 0.7;
    parallelFor(std::ssize(scouts), [&](Index k) {
        scouts[k] = scout(task, holdouts[k % count], growths[k / count],
                          context.part(3 + k, scouting / static_cast<double>(scouts.size())));
    });
    std::vector<std::pair<double, Index>> bests(growths.size());
    for (Index g = 0; g < std::ssize(growths); ++g) {
        bests[g] = bestLook(std::span(scouts).subspan(g * count, count));
    }
    const Index chosen = std::ranges::min_element(bests) - bests.begin();
    for (Index h = 0; h < count; ++h) {
        const Scout& one = scouts[chosen * count + h];
        fit.heldOut(holdouts[h].held) = one.predictors[one.nearest(bests[chosen].second)];
    }

    // All the rows bear a few more trees than the scouts' did.
    const double steps = 1.1 * static_cast<double>(bests[chosen].second * roundsPerLook);
    const double cells = static_cast<double>(y.size()) * static_cast<double>(task.columns.size());
    const double affordable = options.patient ? std::min(500.0, 4e8 / cells) : std::min(100.0, 2e7 / cells);
    const Index rounds =
        options.rounds.value_or(std::lround(std::clamp(affordable, steps, mostSlowing * steps)));
    fit.growth = growths[chosen];
    if (rounds == 0) {
        context.advance(1 - scouting);
        return fit;
    }
    fit.growth.rate = std::clamp(scoutingRate * steps / static_cast<double>(rounds), 1e-3, 0.5);
    Booster booster(task, firstIndices(y.size()), {}, fit.growth, context.part(2, 0));
    while (booster.rounds() < rounds) {
        booster.grow(1);
        context.advance((1 - scouting) / static_cast<double>(rounds));
    }
    fit.trees = booster.trees();
    return fit;
}

}  // namespace covaria::boosting
