#include "core/stats/clere/race.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>

namespace covaria::clere {

namespace {

constexpr Index finalists = 2;

void keepBest(std::vector<ClereRun>& runs, Index count) {
    const auto rank = [](const ClereRun& run) {
        return std::pair(std::isnan(run.promise()) ? infinity : -run.promise(), run.start());
    };
    std::ranges::sort(runs, {}, rank);
    runs.erase(runs.begin() + std::min(count, std::ssize(runs)), runs.end());
}

std::vector<ClereRun> runHeat(std::vector<ClereRun> runs, std::vector<double>& promises,
                              const TraceObserver& observer, const RunContext& context) {

    double share = 1;
    Index length = 25;
    do {
        share /= 2;
        length *= 2;
        parallelFor(std::ssize(runs), [&](Index k) {
            runs[k].runTo(length, length, observer,
                          context.part(0, share / static_cast<double>(runs.size())));
            promises[runs[k].start()] = runs[k].promise();
        });
        keepBest(runs, std::max(finalists, std::ssize(runs) / 4));
    } while (std::ssize(runs) > finalists);
    context.advance(share);
    return runs;
}

}  // namespace

Index affordableStarts(const RotatedData& data, const ClereOptions& options) {
    // Optima multiply with the columns, above all when the rows are too few to pin each effect down.
    const Index needed =
        data.observations < 2 * data.columns ? data.columns * data.columns / 2 : 2 * data.columns;
    const Index sweeps = options.sweeps - 1 + (options.algorithm == ClereAlgorithm::Mcem ? options.draws : 1);
    const Index cost = sweeps * data.columns * (data.rows() + 100);
    return std::max<Index>(std::min(needed, 8'000'000 / cost), 8);
}

Race race(const ClereProblem& problem, const Starter& starter, Index groups, Index starts,
          const TraceObserver& observer, const RunContext& context) {
    // Starts are made and raced in heats, which bounds the memory that their chains hold.
    const Index heatSize = std::clamp<Index>(80'000 / problem.data.columns, 4, 256);
    std::vector<ClereRun> leaders;
    std::vector<double> promises(starts);
    for (Index first = 0; first < starts; first += heatSize) {
        std::vector<std::optional<ClereRun>> made(std::min(heatSize, starts - first));
        parallelFor(std::ssize(made), [&](Index k) {
            context.throwIfCancelled();
            Random random = context.part(first + k, 0).random();
            ClereChain chain = starter.chain(groups, first + k, random);
            made[k].emplace(problem, std::move(chain), first + k, random);
        });
        std::vector<ClereRun> runs;
        for (std::optional<ClereRun>& run : made) {
            if (run) {
                runs.push_back(std::move(*run));
            }
        }
        const double share = static_cast<double>(runs.size()) / static_cast<double>(starts);
        std::ranges::move(runHeat(std::move(runs), promises, observer, context.part(0, share)),
                          std::back_inserter(leaders));

        keepBest(leaders, finalists);
    }
    // A runner-up that is far behind only costs time.
    if (leaders.back().promise() < leaders.front().promise() - 20) {
        keepBest(leaders, 1);
    }
    return {std::move(leaders), std::move(promises)};
}

void runUntilSettled(ClereRun& run, const TraceObserver& observer, const RunContext& context) {
    constexpr Index longest = 3200;
    double share = 0.5;
    for (Index length = std::max<Index>(400, 2 * run.trace().iterations());; length *= 2, share /= 2) {
        run.runTo(length, length / 2, observer, context.part(0, share));
        if (run.trace().settled() || length >= longest) {
            break;
        }
    }
    context.advance(share);
}

}  // namespace covaria::clere
