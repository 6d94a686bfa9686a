#include "core/stats/validation/cross_validation.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria {
namespace {

Indices trainingRows(Index rows, const Indices& heldOut, double share, Random random) {
    Indices training = indicesOutside(heldOut, rows);
    if (share < 1) {
        // The same shuffle at every share nests the samples, which smooths a learning curve.
        random.shuffle(training);
        const Index kept = std::lround(share * static_cast<double>(training.size()));
        training.resize(std::min(std::ssize(training), std::max<Index>(kept, 3)));
        std::ranges::sort(training);
    }
    return training;
}

/// What one fit made of its held-out rows.
struct Trial {
    Vector predictions;
    double complexity = 0;
    double seconds = 0;
};

using Trials = std::vector<Trial>;  ///< By fold.

/// The mean of each fold's values, and of them all. A lone fold is cut into stretches.
std::pair<Vector, double> meansByFold(const Trials& trials, const Folds& folds, const Vector& y, Link link) {
    Vector means(std::ssize(folds));
    double sum = 0;
    double held = 0;
    for (Index fold = std::ssize(folds) - 1; fold >= 0; --fold) {
        const Vector losses = lossesOf(link, y(folds[fold]), trials[fold].predictions, y.mean());
        means[fold] = losses.mean();
        sum += means[fold] * static_cast<double>(losses.size());
        held += static_cast<double>(losses.size());
        if (folds.size() == 1) {
            const Folds stretches = blockedFolds(losses.size(), std::min<Index>(10, losses.size()));
            means.resize(std::ssize(stretches));
            std::ranges::transform(stretches, means.begin(),
                                   [&](const Indices& rows) { return losses(rows).mean(); });
        }
    }
    return {means, sum / held};
}

Validated summarizeTrials(const Trials& trials, const Folds& folds, const Vector& y, Link link) {
    const Index count = std::ssize(folds);
    Validated validated{.predictions = Vector::Constant(y.size(), missingValue),
                        .complexities = Vector(count)};
    double held = 0;
    for (Index fold = count - 1; fold >= 0; --fold) {
        const Trial& trial = trials[fold];
        validated.predictions(folds[fold]) = trial.predictions;
        validated.complexities[fold] = trial.complexity;
        validated.seconds += trial.seconds / static_cast<double>(count);
        held += static_cast<double>(folds[fold].size());
    }
    std::tie(validated.foldErrors, validated.mse) = meansByFold(trials, folds, y, Link::Identity);
    std::tie(validated.foldLosses, validated.loss) = meansByFold(trials, folds, y, link);
    // Repeats test the same rows again, so they do not shrink the standard error.
    const double repeats = std::max(1.0, held / static_cast<double>(y.size()));
    validated.standardError = standardErrorOfMean(spanOf(validated.foldErrors)) * std::sqrt(repeats);
    validated.lossError = standardErrorOfMean(spanOf(validated.foldLosses)) * std::sqrt(repeats);
    return validated;
}

/// The plan's search, for a fold's training rows and the unlabelled ones.
SearchOptions searchOn(Indices rows, const ValidationPlan& plan) {
    SearchOptions search = plan.search;
    for (Index row = search.ties.rows() - plan.unlabelled.rows(); row < search.ties.rows(); ++row) {
        rows.push_back(row);
    }
    search.ties = search.ties.of(rows);
    return search;
}

}  // namespace

Vector lossesOf(Link link, const Vector& y, const Vector& predictions, double usual) {
    if (link == Link::Identity) {
        return deviancesOf(link, y, predictions);
    }
    const Eigen::ArrayXd means =
        predictions.array().max(usual / 100).min(link == Link::Log ? infinity : 0.99 + usual / 100);
    return deviancesOf(link, y, (link == Link::Log ? means : Eigen::ArrayXd(means / (1 - means))).log());
}

double ValidationResult::tiePValue(const Validated& better, const Validated& worse) const {
    const Vector excesses = worse.foldLosses - better.foldLosses;
    const Summary excess = summarize(spanOf(excesses));
    const auto count = static_cast<double>(excess.count);
    if (count < 2 || !(excess.mean > 1e-9 * better.loss)) {
        return 1;
    }
    return studentPValue(excess.mean / (excess.deviation * std::sqrt(1 / count + overlap)), count - 1) / 2;
}

ValidationResult crossValidate(const Matrix& x, const Vector& y, const ValidationPlan& plan,
                               const RunContext& context) {
    const Index folds = std::ssize(plan.folds);
    require(folds >= 1 && !plan.estimators.empty() && !plan.models.empty(), "cross-validation needs a fold");
    const bool needsStructure =
        std::ranges::any_of(plan.models, [](ModelKind m) { return m != ModelKind::Complete; });
    const double learningShare = needsStructure || plan.gaps.method != GapMethod::Mean
                                     ? 1 / (1 + 0.6 * static_cast<double>(plan.estimators.size()))
                                     : 0;
    Contest contest(plan.estimators, plan.models, folds, plan.seconds);
    std::vector<std::vector<Trials>> trials(plan.estimators.size(), {plan.models.size(), Trials(folds)});
    Trials guesses(folds);
    Vector trainingSizes(folds);
    parallelFor(folds, [&](Index fold) {
        const RunContext part = context.part(fold, 1 / static_cast<double>(folds));
        const Indices training = trainingRows(y.size(), plan.folds[fold], plan.trainingShare, part.random());
        trainingSizes[fold] = static_cast<double>(training.size());
        const Matrix recorded = x(training, Eigen::indexing::all);
        const auto learnFrom = [&](const Matrix& rows) {
            return learnColumns(rows, plan.gaps, plan.knowledge,
                                needsStructure ? std::optional(searchOn(training, plan)) : std::nullopt,
                                part.part(0, learningShare));
        };
        const LearnedColumns learned =
            plan.unlabelled.rows() > 0 ? learnFrom(stacked(recorded, plan.unlabelled)) : learnFrom(recorded);
        const Matrix filled = recorded.hasNaN() ? learned.gaps.fill(recorded, part) : Matrix();
        const Vector trainingY = y(training);
        const Matrix heldRecorded = x(plan.folds[fold], Eigen::indexing::all);
        const Matrix held = learned.gaps.fill(heldRecorded, part);
        guesses[fold].predictions.setConstant(held.rows(), trainingY.mean());
        const auto record = [&](Index estimator, Index model, const TimedFit& timed) {
            trials[estimator][model][fold] = {timed.fit.predict(held, &heldRecorded),
                                              static_cast<double>(timed.fit.complexity()), timed.seconds};
        };
        contest.playRound({filled.size() > 0 ? filled : recorded,
                           {.recorded = &recorded, .rows = &training},
                           trainingY,
                           learned.structure.subRegressions},
                          record, part.part(1, 1 - learningShare));
    });

    ValidationResult result{.baseline = summarizeTrials(guesses, plan.folds, y, plan.link),
                            .failures = contest.failures(),
                            .link = plan.link,
                            .trainingRows = trainingSizes.mean()};
    for (Index e = 0; e < std::ssize(trials); ++e) {
        result.fits.emplace_back();
        for (const Trials& model : trials[e]) {
            result.fits.back().push_back(
                result.failures[e] ? Validated() : summarizeTrials(model, plan.folds, y, plan.link));
        }
    }
    result.overlap =
        folds > 1 ? 1 / (static_cast<double>(y.size()) / static_cast<double>(plan.folds[0].size()) - 1) : 0;
    return result;
}

}  // namespace covaria
