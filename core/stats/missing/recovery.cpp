#include "core/stats/missing/recovery.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stats/missing/gaussian_em.h"
#include "core/stats/missing/structural_em.h"

#include <algorithm>
#include <cmath>

namespace covaria::missing {

namespace {

constexpr double cellsWanted = 2000;
constexpr double cellsOfAllTrials = 100'000;
/// The fewer the gaps, the less it matters how they are filled: a tenth of the cells is worth 24 trials.
constexpr double trialsPerShareOfGaps = 240;
constexpr double mostTrials = 24;
/// A Gaussian that leaves less needs no alternative, unless the columns are so few that a search costs
/// nothing.
constexpr double negligibleError = 1e-4;
constexpr Index fewColumns = 60;
/// Beyond these, a search for each trial and each fold costs more than it usually gains.
constexpr Index mostColumnsSearched = 1000;
constexpr Index mostRowsTimesSquaredColumns = 150'000'000;

/// Standardised rows, with some known cells made gaps.
struct Trial {
    Matrix z;
    std::vector<HiddenCell> cells;
    Indices rows;  ///< Of each cell.
    GaussianDistribution best;

    std::vector<HiddenCell> guess(const RowDistribution& distribution, const RunContext& context) const {
        Matrix deviations;
        const Matrix filled = modelOf(distribution).fill(z, context, &deviations);
        std::vector<HiddenCell> guessed = cells;
        for (Index k = 0; k < std::ssize(guessed); ++k) {
            guessed[k].guess = filled(rows[k], cells[k].column);
            guessed[k].deviation = deviations(rows[k], cells[k].column);
        }
        return guessed;
    }

    GapModel modelOf(RowDistribution distribution) const {
        return {{Vector::Zero(z.cols()), Vector::Ones(z.cols())}, std::move(distribution)};
    }
};

/// A small table needs several trials to yield enough cells. They take turns through each column.
std::vector<Trial> hideCells(const Matrix& z, const Vector& gapCounts, const Indices& termOfColumn,
                             Random random) {
    std::vector<Indices> known(z.cols());
    Vector wanted = cellsWanted * gapCounts / std::max(gapCounts.sum(), 1.0);
    Vector perTrial(z.cols());
    for (Index j = 0; j < z.cols(); ++j) {
        // A category's indicators are hidden together, or each would give the others away.
        known[j] = j > 0 && !termOfColumn.empty() && termOfColumn[j] == termOfColumn[j - 1]
                       ? known[j - 1]
                       : random.permutation(z.rows());
        std::erase_if(known[j], [&](Index row) { return std::isnan(z(row, j)); });
        perTrial[j] = known[j].size() < 5
                          ? 0
                          : std::ceil(std::min(wanted[j], 0.03 * static_cast<double>(known[j].size())));
    }
    if (perTrial.sum() == 0) {
        return {};
    }
    const auto cells = static_cast<double>(z.size());
    const double affordable =
        std::clamp(cellsOfAllTrials / cells, 1.0,
                   std::clamp(trialsPerShareOfGaps * gapCounts.sum() / cells, 2.0, mostTrials));
    std::vector<Trial> trials(std::lround(std::clamp(cellsWanted / perTrial.sum(), 1.0, affordable)),
                              Trial{z});
    for (Trial& trial : trials) {
        for (Index j = 0; j < z.cols(); ++j) {
            for (Index k = 0; k < std::lround(perTrial[j]) && !known[j].empty(); ++k) {
                trial.rows.push_back(known[j].back());
                trial.cells.push_back({j, std::exchange(trial.z(known[j].back(), j), missingValue)});
                known[j].pop_back();
            }
        }
    }
    return trials;
}

Recovery recover(GapMethod method, const std::vector<Trial>& trials,
                 const std::function<RowDistribution(Index)>& distributionOf, const RunContext& context) {
    std::vector<std::vector<HiddenCell>> guesses(trials.size());
    parallelFor(std::ssize(trials),
                [&](Index t) { guesses[t] = trials[t].guess(distributionOf(t), context); });
    return {method, concatenated(guesses)};
}

/// The means without the hidden cells, which the other methods do not see either.
GaussianDistribution meanImputation(const Matrix& z) {
    GaussianDistribution distribution = independentGaussian(z.cols());
    const Vector means = observedScales(z).means;
    for (Index j = 0; j < z.cols(); ++j) {
        distribution.blocks[j].mean[0] = means[j];
    }
    return distribution;
}

/// Lowers the penalty for as long as that helps.
Recovery tuneGaussian(std::vector<Trial>& trials, double& chosenPenalty, const RunContext& context) {
    auto fits = mapped(trials, [&](const Trial& trial) { return GaussianEm(trial.z, context); });
    std::vector<GaussianDistribution> gaussians(trials.size());
    Recovery best;
    for (const double penalty : gaussianPenalties) {
        Recovery latest = recover(
            GapMethod::Gaussian, trials,
            [&](Index t) { return gaussians[t] = fits[t].fit(penalty, context); }, context);
        const double before = best.cells.empty() ? infinity : best.meanSquaredError();
        const double error = latest.meanSquaredError();
        if (error < before) {
            best = std::move(latest);
            chosenPenalty = penalty;
            for (Index t = 0; t < std::ssize(trials); ++t) {
                trials[t].best = std::move(gaussians[t]);
            }
        }
        if (error > 0.998 * before) {
            break;
        }
    }
    context.advance(1);
    return best;
}

/// From the rows that have all their columns, since the stochastic EM leaves noise in the seventh digit.
std::vector<correg::SubRegression> exactRelationsOf(const Matrix& x, const correg::FoundStructure& found,
                                                    const RunContext& context) {
    std::vector<correg::SubRegression> relations;
    for (const correg::SubRegression& equation : found.subRegressions) {
        Indices columns = equation.predictors;
        columns.push_back(equation.response);
        const Indices rows = indicesWhere(equation.exact() ? x.rows() : 0,
                                          [&](Index row) { return !x(row, columns).hasNaN(); });
        if (rows.size() < columns.size() + 3 ||
            columnScales(x(rows, columns)).varying().size() < columns.size()) {
            continue;
        }
        correg::Structure own(columns.size());
        std::ranges::copy(firstIndices(std::ssize(equation.predictors)), std::back_inserter(own.back()));
        const correg::SubRegression refitted =
            correg::estimateSubRegressions(x(rows, columns), own, context).front();
        if (refitted.exact()) {
            relations.push_back({equation.response, equation.predictors, refitted.intercept,
                                 refitted.coefficients, refitted.r2});
        }
    }
    return relations;
}

double absoluteZScore(const HiddenCell& cell) {
    return std::abs(cell.guess - cell.truth) / std::max(cell.deviation, 1e-12);
}

double wideningFor(const Recovery& recovery) {
    const double reached = quantile(mapped(recovery.cells, absoluteZScore), 0.95);
    return std::clamp(reached / normalQuantile(0.975), 1.0, 10.0);
}

}  // namespace

double Recovery::meanSquaredError() const {
    double sum = 0;
    for (const HiddenCell& cell : cells) {
        sum += (cell.guess - cell.truth) * (cell.guess - cell.truth);
    }
    return sum / static_cast<double>(cells.size());
}

double Recovery::coverage() const {
    const double limit = normalQuantile(0.975);
    return shareWhere(cells, [&](const HiddenCell& cell) { return absoluteZScore(cell) <= limit; });
}

const Recovery& GapChoice::chosen() const {
    return *std::ranges::find(trials, plan.method, &Recovery::method);
}

GapChoice chooseGapPlan(const Matrix& x, GapMethod asked, const correg::Knowledge& knowledge,
                        const RunContext& context) {
    const ColumnScales scales = observedScales(x);
    // A constant column is guessed without error by every method.
    const Vector gapCounts = (scales.deviations.array() > 0)
                                 .select(x.array().isNaN().colwise().count().transpose().cast<double>(), 0);
    std::vector<Trial> trials = hideCells(standardize(sampleRows(x, 2000, context.random()), scales),
                                          gapCounts, knowledge.termOfColumn, context.part(0, 0).random());
    GapChoice choice{{asked == GapMethod::Automatic ? GapMethod::Gaussian : asked}};
    if (trials.empty()) {
        context.advance(1);
        return choice;
    }
    const bool affordable =
        x.cols() <= mostColumnsSearched && trials.front().z.size() * x.cols() <= mostRowsTimesSquaredColumns;
    const bool searches = asked == GapMethod::SubRegressions || (asked == GapMethod::Automatic && affordable);
    choice.trials.push_back(
        recover(GapMethod::Mean, trials, [&](Index t) { return meanImputation(trials[t].z); }, context));
    choice.trials.push_back(tuneGaussian(trials, choice.plan.penalty, context.part(1, searches ? 0.5 : 1)));
    const bool perfect = choice.trials[1].meanSquaredError() < negligibleError && x.cols() > fewColumns;
    const auto search = [&](Index t) {
        const Trial& trial = trials[t];
        StructureWithGaps result =
            searchDespiteGaps(trial.z, trial.modelOf(trial.best), knowledge, fillingSearch(),
                              context.part(2 + t, searches ? 0.5 / static_cast<double>(trials.size()) : 0));
        if (t == 0) {
            choice.plan.exactRelations = exactRelationsOf(x, result.found, context);
        }
        return std::move(result.distribution);
    };
    if (asked == GapMethod::SubRegressions || (searches && !perfect)) {
        choice.trials.push_back(recover(GapMethod::SubRegressions, trials, search, context));
        if (choice.trials[2].meanSquaredError() < choice.trials[1].meanSquaredError()) {
            choice.plan.method = GapMethod::SubRegressions;
        }
    } else if (asked == GapMethod::Gaussian && !perfect && affordable) {
        search(0);
    }
    choice.plan.widening = wideningFor(choice.chosen());
    return choice;
}

GapModel modelForLaterGaps(const Matrix& x, const RunContext& context) {
    const ColumnScales scales = columnScales(x);
    GaussianEm em(standardize(sampleRows(x, mostRowsFitted, context.random()), scales), context);
    double chosen = gaussianPenalties.front();
    double lowest = infinity;
    for (const double penalty : gaussianPenalties) {
        context.throwIfCancelled();
        const double error = em.leaveOneOutError(penalty);
        if (error > 0.998 * lowest) {
            break;
        }
        lowest = error;
        chosen = penalty;
    }
    GaussianDistribution distribution = em.fit(chosen, context);
    double stated = 0;
    for (const GaussianDistribution::Block& block : distribution.blocks) {
        stated += block.precision.diagonal().cwiseInverse().sum() / static_cast<double>(x.cols());
    }
    context.advance(1);
    return {scales, std::move(distribution), std::clamp(std::sqrt(lowest / stated), 1.0, 10.0)};
}

}  // namespace covaria::missing
