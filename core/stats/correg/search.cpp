#include "core/stats/correg/search.h"

#include "core/base/parallel.h"
#include "core/stats/correg/dependent_rows.h"
#include "core/stats/correg/descent.h"
#include "core/stats/correg/pruning.h"
#include "core/stats/correg/walk.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace covaria::correg {

namespace {

Walked runStart(const StructureCriterion& criterion, const SearchOptions& options, Index start,
                const RunContext& context) {
    Random random = context.random();
    Walked walked =
        walk(options.origin ? SearchState(criterion, *options.origin) : correlationStart(criterion, random),
             options, start, context.part(0, options.descends ? 0.3 : 1));
    if (options.descends) {
        walked.best = descend(criterion, walked.best, context.part(1, 0.7));
    }
    if (options.cleans) {
        walked.best = clean(criterion, walked.best);
    }
    walked.trace.finalBic = criterion.score(walked.best);
    if (options.observer) {
        options.observer(start, walked.trace);
    }
    return walked;
}

SubRegression equationFrom(const Moments& moments, Index response, const Predictors& chosen) {
    SubRegression equation{response, Indices(chosen.begin(), chosen.end())};
    const Indices& predictors = equation.predictors;
    const Vector links = moments.correlations(predictors, response);
    const Vector weights = Matrix(moments.correlations(predictors, predictors)).ldlt().solve(links);
    const ColumnScales& scales = moments.scales;
    equation.coefficients =
        scales.deviations[response] * weights.cwiseQuotient(scales.deviations(predictors));
    equation.intercept = scales.means[response] - equation.coefficients.dot(scales.means(predictors));
    equation.r2 = std::min(weights.dot(links), 1.0);
    return equation;
}

}  // namespace

SearchResult bestStructure(const StructureCriterion& criterion, const SearchOptions& options,
                           const RunContext& context) {
    require(options.starts >= 1 && options.steps >= 0 && options.maxPredictors >= 1,
            "the search needs a start and a predictor");
    // The barest structure competes too: on unrelated columns nothing must be found.
    SearchResult result{criterion.rules().imposed(), criterion.score(criterion.rules().imposed()),
                        criterion.score(Structure(criterion.columns()))};
    if (!criterion.rules().leavesAChoice() || criterion.maxPredictors() < 1) {
        context.advance(1);
        return result;
    }
    std::mutex resultMutex;
    Index winner = -1;
    result.traces.resize(options.starts);
    parallelFor(options.starts, [&](Index start) {
        if (start > 0 && context.mustFinishEarly()) {
            return;
        }
        Walked walked =
            runStart(criterion, options, start, context.part(start, 1 / static_cast<double>(options.starts)));
        const std::scoped_lock lock(resultMutex);
        // The lower number wins a tie, so that the order in which threads finish does not matter.
        if (std::pair(walked.trace.finalBic, start) < std::pair(result.bic, winner)) {
            result.structure = std::move(walked.best);
            result.bic = walked.trace.finalBic;
            winner = start;
        }
        result.traces[start] = std::move(walked.trace);
    });
    std::erase_if(result.traces, [](const WalkTrace& trace) { return trace.steps.empty(); });
    result.endedEarly = context.mustFinishEarly();
    return result;
}

FoundStructure searchStructure(const Matrix& x, const Knowledge& knowledge, const SearchOptions& options,
                               const RunContext& context) {
    Evidence evidence = gatherEvidence(x, context.part(2, 0.4));
    priceDependentRows(evidence, x, options.dependence, context);
    const StructureCriterion criterion(evidence, knowledge, options);
    SearchResult result = bestStructure(criterion, options, context.part(0, 0.6));
    result.structure = prune(std::move(result.structure), criterion, x, options, context.part(3, 0));
    result.bic = criterion.score(result.structure);
    std::vector<SubRegression> subRegressions =
        estimateSubRegressions(x, result.structure, context.part(1, 0));
    return {std::move(result), std::move(subRegressions), std::move(evidence)};
}

void freeDrivers(FoundStructure& found, const Knowledge& knowledge, const SearchOptions& options,
                 const RunContext& context) {
    const auto drives = [&](const SubRegression& equation) { return options.effects[equation.response] > 0; };
    if (options.effects.empty() || std::ranges::none_of(found.subRegressions, drives)) {
        return;
    }
    const StructureCriterion criterion(found.evidence, knowledge, options);
    const Structure before =
        std::exchange(found.structure, swapForEffects(criterion, found.structure, options.effects, context));
    const std::vector<SubRegression> estimated = std::exchange(found.subRegressions, {});
    for (Index j = 0; j < criterion.columns(); ++j) {
        if (found.structure[j].empty()) {
            found.freed.insert(found.freed.end(), !before[j].empty() && options.effects[j] > 0 ? 1 : 0, j);
        } else {
            found.subRegressions.push_back(found.structure[j] == before[j]
                                               ? *std::ranges::find(estimated, j, &SubRegression::response)
                                               : equationFrom(found.evidence.moments, j, found.structure[j]));
        }
    }
    const double rise = criterion.score(found.structure) - criterion.score(before);
    found.freeingCost = std::max(rise, 0.0);
    found.bic += rise;
}

}  // namespace covaria::correg
