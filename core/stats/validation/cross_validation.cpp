#include "core/stats/validation/cross_validation.h"

#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/stats/validation/lagged_equations.h"
#include "core/stats/validation/stacking.h"

#include <algorithm>
#include <cmath>

namespace covaria::validation {
namespace {

// A model fails in one fold if both are exceeded.
constexpr double oneFoldExcess = 0.4;      ///< Its excess loss there, over the sum of the better model's.
constexpr double oneFoldLossRatio = 1.25;  ///< Its whole loss, over the better model's.

/// Under drift, the last row counts e to this power times as much as the first in choosing an average.
constexpr double recency = 2;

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
std::pair<Vector, double> meansByFold(const Trials& trials, const Folds& folds, const Vector& y,
                                      Family family) {
    Vector means(std::ssize(folds));
    double sum = 0;
    double held = 0;
    for (Index fold = std::ssize(folds) - 1; fold >= 0; --fold) {
        const Vector losses = family.heldOutDeviances(y(folds[fold]), trials[fold].predictions, y.mean());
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

Validated summarizeTrials(const Trials& trials, const Folds& folds, const Vector& y, Family family) {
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
    std::tie(validated.foldErrors, validated.mse) = meansByFold(trials, folds, y, Family());
    std::tie(validated.foldLosses, validated.loss) = meansByFold(trials, folds, y, family);
    // Repeats test the same rows again, so they do not shrink the standard error.
    const double repeats = std::max(1.0, held / static_cast<double>(y.size()));
    validated.standardError = standardErrorOfMean(spanOf(validated.foldErrors)) * std::sqrt(repeats);
    validated.lossError = standardErrorOfMean(spanOf(validated.foldLosses)) * std::sqrt(repeats);
    return validated;
}

/// The plan's search, for a fold's training rows and the unlabelled ones.
correg::SearchOptions searchOn(Indices rows, const ValidationPlan& plan) {
    correg::SearchOptions search = plan.search;
    for (Index row = search.dependence.rows() - plan.unlabelled.rows(); row < search.dependence.rows();
         ++row) {
        rows.push_back(row);
    }
    search.dependence = search.dependence.of(rows);
    return search;
}

class CrossValidation {
public:
    CrossValidation(const Matrix& x, const Vector& y, const ValidationPlan& plan, const RunContext& context)
        : x_(x), y_(y), plan_(plan), context_(context), folds_(std::ssize(plan.folds)),
          contest_(plan.estimators, plan.models, folds_, plan.seconds),
          trials_(plan.estimators.size(), {plan.models.size(), Trials(folds_)}), guesses_(folds_),
          trainingSizes_(folds_) {
        for (const auto& [e, m] : running()) {
            if (plan.race && plan.race->traits[e].completeOnly &&
                plan.models[m] != correg::ModelKind::Complete) {
                contest_.withdraw(e, m);
            }
        }
    }

    ValidationResult run(bool drops) {
        // The first fold has every model, and so takes the longest.
        double unspent = 1;
        for (Index done = 0; done < folds_;) {
            const Index count =
                drops ? std::min(folds_ - done, done == 0 ? 1 : std::max<Index>(2, done - 1)) : folds_;
            const double weight = (drops && done == 0 ? 2 : 1) / static_cast<double>(folds_ - done);
            const double share = unspent * std::min(weight, 1 / static_cast<double>(count));
            parallelFor(count, [&](Index k) { play(done + k, context_.part(done + k, share)); });
            unspent -= share * static_cast<double>(count);
            done += count;
            if (done < folds_) {
                dropTheHopeless(done);
            }
        }
        context_.advance(std::max(unspent, 0.0));
        return result();
    }

    /// Whether a model that beat another failed later.
    bool lostAWinner() const {
        return std::ranges::any_of(
            drops_, [&](const Drop& drop) { return contest_.failures()[drop.winner.first] != nullptr; });
    }

private:
    using Entry = std::pair<Index, Index>;  ///< An estimator, and a model.

    struct Drop {
        Entry loser;
        Entry winner;
        Validated::Dropped when;
    };

    std::vector<Entry> running() const {
        std::vector<Entry> entries;
        for (Index e = 0; e < std::ssize(plan_.estimators); ++e) {
            for (Index m = 0; m < std::ssize(plan_.models); ++m) {
                if (contest_.runs(e, m)) {
                    entries.emplace_back(e, m);
                }
            }
        }
        return entries;
    }

    void play(Index fold, const RunContext& part) {
        const Indices& heldRows = plan_.folds[fold];
        const Indices training =
            trainingRows(y_.size(), plan_.embargoes.empty() ? heldRows : plan_.embargoes[fold],
                         plan_.trainingShare, part.random());
        trainingSizes_[fold] = static_cast<double>(training.size());
        const Matrix recorded = x_(training, Eigen::indexing::all);
        const Matrix heldRecorded = x_(heldRows, Eigen::indexing::all);
        const bool needsStructure = std::ranges::any_of(
            plan_.models, [](correg::ModelKind m) { return m != correg::ModelKind::Complete; });
        const double learningShare =
            !plan_.once && (needsStructure || plan_.gaps.method != missing::GapMethod::Mean)
                ? 1 / (1 + 0.6 * static_cast<double>(plan_.estimators.size()))
                : 0;
        const auto learnFrom = [&](const Matrix& rows) {
            return missing::learnColumns(rows, plan_.gaps, plan_.knowledge,
                                         needsStructure ? std::optional(searchOn(training, plan_))
                                                        : std::nullopt,
                                         part.part(0, learningShare));
        };
        missing::LearnedColumns learned;
        if (plan_.once) {
            learned.structure.subRegressions = plan_.once->subRegressions;
        } else {
            const Index delayed = std::ssize(plan_.delayed);
            learned = missing::withAllRows(recorded, delayed, plan_.unlabelled, learnFrom);
            learned.structure.subRegressions =
                withLaggedEquations(learned.structure.subRegressions, plan_.delayed, x_.cols() - delayed);
        }
        // Empty if there is no gap to fill.
        const auto filledFrom = [&](const Matrix& values, const Indices& rows) {
            if (!values.hasNaN()) {
                return Matrix();
            }
            return plan_.once ? Matrix(plan_.once->filled(rows, Eigen::indexing::all))
                              : learned.gaps.fill(values, part);
        };
        const Matrix filled = filledFrom(recorded, training);
        Matrix held = filledFrom(heldRecorded, heldRows);
        if (plan_.race && plan_.race->drifting) {
            const Bounds bounds =
                boundsAround(filled.size() > 0 ? filled : recorded, firstIndices(x_.cols()));
            if (Matrix bounded = bounds.appliedTo(held.size() > 0 ? held : heldRecorded);
                bounded.size() > 0) {
                held = std::move(bounded);
            }
        }
        const Vector trainingY = y_(training);
        guesses_[fold].predictions.setConstant(heldRecorded.rows(), trainingY.mean());
        const auto record = [&](Index estimator, Index model, const TimedFit& timed) {
            const Vector predictions =
                timed.fit.predict(held.size() > 0 ? held : heldRecorded, &heldRecorded);
            trials_[estimator][model][fold] = {plan_.race && plan_.family.givesProbability()
                                                   ? predictions.cwiseMax(0).cwiseMin(1)
                                                   : predictions,
                                               static_cast<double>(timed.fit.complexity()), timed.seconds};
        };
        contest_.playRound({filled.size() > 0 ? filled : recorded,
                            {.recorded = &recorded, .rows = &training, .fold = fold},
                            trainingY,
                            learned.structure.subRegressions},
                           record, part.part(1, 1 - learningShare));
    }

    void dropTheHopeless(Index done) {
        const Indices tested = concatenated(Folds(plan_.folds.begin(), plan_.folds.begin() + done));
        const std::vector<Entry> entries = running();
        std::vector<RaceCandidate> candidates;
        for (const auto& [e, m] : entries) {
            Vector predictions(0);
            double columns = 0;
            for (const Trial& trial : std::span(trials_[e][m]).first(done)) {
                predictions = missing::stacked(predictions, trial.predictions);
                columns += trial.complexity / static_cast<double>(done);
            }
            candidates.push_back({plan_.family.heldOutDeviances(y_(tested), predictions, y_.mean()),
                                  complexityRank(plan_.race->traits[e].linear, columns),
                                  predictions - y_(tested)});
        }
        const Indices& clusters = plan_.race->clusters;
        const auto eliminations = findEliminations(
            candidates, renumbered(clusters.empty() ? firstIndices(y_.size()) : clusters, tested));
        for (Index k = 0; k < std::ssize(entries); ++k) {
            if (const std::optional<Elimination>& elimination = eliminations[k]) {
                contest_.withdraw(entries[k].first, entries[k].second);
                drops_.push_back({entries[k], entries[elimination->winner], {done, elimination->pValue}});
            }
        }
    }

    Validated summaryOf(const Entry& entry, Index done) const {
        return summarizeTrials(trials_[entry.first][entry.second],
                               {plan_.folds.begin(), plan_.folds.begin() + done}, y_, plan_.family);
    }

    std::optional<Average> average() const {
        std::vector<Entry> entries = without(running(), [&](const Entry& entry) {
            return std::ranges::any_of(trials_[entry.first][entry.second],
                                       [](const Trial& trial) { return !trial.predictions.allFinite(); });
        });
        entries.emplace_back(-1, 0);  // The mean shrinks the others, where they promise too much.
        const auto trialOf = [&](Index k, Index fold) -> const Trial& {
            return (entries[k].first < 0 ? guesses_ : trials_[entries[k].first][entries[k].second])[fold];
        };
        std::vector<Matrix> errors;
        Vector importances(folds_);
        for (Index fold = 0; fold < folds_; ++fold) {
            const Indices& rows = plan_.folds[fold];
            Matrix& own = errors.emplace_back(std::ssize(rows), std::ssize(entries));
            for (Index k = 0; k < own.cols(); ++k) {
                own.col(k) = trialOf(k, fold).predictions - y_(rows);
            }
            const double place = static_cast<double>(rows[rows.size() / 2]) / static_cast<double>(y_.size());
            importances[fold] = plan_.race->drifting ? std::exp(recency * place) : 1;
        }
        const Stacking stacking = stackModels(errors, importances, plan_.race->drifting);
        Trials trials(folds_);
        std::vector<Average::Member> members;
        for (const Index k : supportOf(stacking.weights)) {
            members.push_back({entries[k].first, entries[k].second, stacking.weights[k]});
        }
        for (Index fold = 0; fold < folds_; ++fold) {
            trials[fold].predictions =
                y_(plan_.folds[fold]) + combineColumns(errors[fold], stacking.crossFitted.col(fold));
            for (const Index k : supportOf(stacking.weights)) {
                trials[fold].complexity = std::max(trials[fold].complexity, trialOf(k, fold).complexity);
                trials[fold].seconds += trialOf(k, fold).seconds;
            }
        }
        std::ranges::stable_sort(members, std::greater(), &Average::Member::weight);
        if (members.size() < 2) {
            return std::nullopt;
        }
        return Average{members, summarizeTrials(trials, plan_.folds, y_, plan_.family), stacking.errorRatio};
    }

    ValidationResult result() const {
        ValidationResult result{.fits = {trials_.size(), std::vector<Validated>(plan_.models.size())},
                                .baseline = summarizeTrials(guesses_, plan_.folds, y_, plan_.family),
                                .failures = contest_.failures(),
                                .family = plan_.family,
                                .trainingRows = trainingSizes_.mean()};
        const auto fitOf = [&](const Entry& entry) -> Validated& {
            return result.fits[entry.first][entry.second];
        };
        for (const Entry& entry : running()) {
            fitOf(entry) = summaryOf(entry, folds_);
        }
        for (const Drop& drop : drops_) {
            fitOf(drop.loser) = summaryOf(drop.loser, drop.when.folds);
            fitOf(drop.loser).dropped = drop.when;
        }
        result.average = plan_.race && folds_ > 1 ? average() : std::nullopt;
        const double turns = static_cast<double>(y_.size()) / static_cast<double>(plan_.folds[0].size());
        result.overlap = folds_ > 1 ? 1 / (turns - 1) : 0;
        return result;
    }

    const Matrix& x_;
    const Vector& y_;
    const ValidationPlan& plan_;
    RunContext context_;
    Index folds_;
    Contest contest_;
    std::vector<std::vector<Trials>> trials_;
    Trials guesses_;
    Vector trainingSizes_;
    std::vector<Drop> drops_;
};

}  // namespace

bool failsInOneFold(const Validated& better, const Validated& worse) {
    return (worse.foldLosses - better.foldLosses).maxCoeff() > oneFoldExcess * better.foldLosses.sum() &&
           worse.loss > oneFoldLossRatio * better.loss;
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
    require(!plan.folds.empty() && !plan.estimators.empty() && !plan.models.empty(),
            "cross-validation needs a fold");
    CrossValidation validation(x, y, plan, context);
    ValidationResult result = validation.run(plan.race != nullptr);
    return validation.lostAWinner() ? CrossValidation(x, y, plan, context).run(false) : result;
}

}  // namespace covaria::validation
