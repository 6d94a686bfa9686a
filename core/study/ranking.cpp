#include "core/study/ranking.h"

#include "core/base/statistics.h"
#include "core/study/candidates.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"

namespace covaria::study {

namespace {

/// Of the test by which a model is tied with the best, and of that by which it beats the mean.
constexpr double significanceLevel = 0.05;
/// A gain over the mean must pass so many of its standard errors between stretches of time.
constexpr double stretchErrorsNeeded = 1.3;
/// Widens the standard error between lots, since each lot helps to predict the others (Nadeau and Bengio
/// 2003).
constexpr double lotErrorInflation = 1.5;
/// A loss below this share of the mean's needs no test row by row, if the rows are too many for luck.
constexpr double obviousLossRatio = 0.5;

/// Of the squared error. For less, an equation that can be read is worth more than an average.
constexpr double leastGainOfAverage = 0.05;
constexpr double gainErrorsNeeded = 1.5;

/// Of the fall in the deviance over all rows, as a chi-squared statistic with one degree of freedom.
double pValueOfDeviance(const Summary& gain) {
    return 2 * normalCdf(-std::sqrt(std::max(gain.mean * static_cast<double>(gain.count), 0.0)));
}

}  // namespace

Ranking::Ranking(const CandidateSet& candidates, std::vector<correg::ModelKind> models,
                 validation::ValidationResult result, Vector y, Split split, double trainingShare)
    : candidates_(candidates.entered), methods_(candidates.methods()), models_(std::move(models)),
      failures_(candidates.failuresWith(result.failures)), result_(std::move(result)), y_(std::move(y)),
      split_(std::move(split)), trainingShare_(trainingShare) {
    for (Index e = 0; e < std::ssize(methods_); ++e) {
        for (Index m = 0; m < std::ssize(models_) && !result_.failures[e]; ++m) {
            if (result_.fits[e][m].ran()) {
                entries_.push_back({e, models_[m], result_.fits[e][m]});
            }
        }
    }
    std::ranges::stable_sort(entries_, {}, [](const Entry& entry) {
        // Errors only compare over the same folds.
        return std::pair(-entry.fit.complexities.size(),
                         std::isnan(entry.fit.loss) ? infinity : entry.fit.loss);
    });
    for (Entry& entry : entries_) {
        entry.tied = isTied(entry.fit);
    }
}

double Ranking::pValueOf(const validation::Validated& fit) const {
    return fit.dropped ? fit.dropped->pValue : result_.tiePValue(entries_.front().fit, fit);
}

bool Ranking::isTied(const validation::Validated& fit) const {
    // A model that beats the mean in one fold alone has not beaten it.
    return !fit.dropped && pValueOf(fit) > significanceLevel &&
           (&fit == &result_.baseline || !validation::failsInOneFold(entries_.front().fit, fit));
}

const Ranking::Entry& Ranking::simplestOfTheBest() const {
    const double best = entries_.front().fit.loss;
    double highest = (1 + validation::priceOfSimplicity) * best;
    if (const auto straight = std::ranges::find_if(
            entries_, [&](const Entry& entry) { return entry.tied && methodOf(entry).linear; });
        straight != entries_.end()) {
        // The best of many models is flattered by luck. The average, tested without hindsight, is not.
        const double fair = result_.average ? std::max(best, result_.average->fit.loss) : best;
        const double price = split_.isBlocked() ? (1 + validation::priceOfStraightness) * best
                                                : (1 + validation::priceOfSimplicity) * fair;
        highest = straight->fit.loss <= price ? std::max(highest, straight->fit.loss) : highest;
    }
    return *std::ranges::min_element(entries_, {}, [&](const Entry& entry) {
        return std::pair(!entry.tied || entry.fit.loss > highest,
                         validation::complexityRank(methodOf(entry).linear, entry.fit.complexities.mean()));
    });
}

const Ranking::Entry* Ranking::bestEquation() const {
    const auto isEquation = [&](const Entry& entry) { return methodOf(entry).linear && !entry.fit.dropped; };
    const auto best = std::ranges::find_if(entries_, isEquation);
    if (best == entries_.end() || !views::beatsTheMean(best->fit.loss, result_.baseline.loss)) {
        return nullptr;
    }
    return &*std::ranges::min_element(entries_, {}, [&](const Entry& entry) {
        return std::pair(!isEquation(entry) ||
                             entry.fit.loss > (1 + validation::priceOfSimplicity) * best->fit.loss,
                         std::round(entry.fit.complexities.mean()));
    });
}

const Ranking::Entry& Ranking::entryOf(const validation::Average::Member& member) const {
    return *std::ranges::find_if(entries_, [&](const Entry& entry) {
        return entry.method == member.estimator && entry.model == models_[member.model];
    });
}

bool Ranking::averageIsBest() const {
    return result_.average && result_.average->errorRatio < 1 &&
           views::beatsTheMean(result_.average->fit.loss, result_.baseline.loss);
}

bool Ranking::averageIsClearlyBetter() const {
    if (!result_.average || !views::beatsTheMean(result_.average->fit.loss, result_.baseline.loss)) {
        return false;
    }
    const Entry& simplest = simplestOfTheBest();
    const double ratio = result_.average->errorRatio * entries_.front().fit.mse / simplest.fit.mse;
    // A model that is no equation has little simplicity to lose.
    if (!methodOf(simplest).linear) {
        return ratio < 1;
    }
    // Between periods no gain is ever sure, and there an average is the safer bet.
    if (split_.isBlocked()) {
        return ratio < 1 - leastGainOfAverage;
    }
    const validation::Validated& average = result_.average->fit;
    const Vector gains = (simplest.fit.predictions - y_).cwiseAbs2() - (average.predictions - y_).cwiseAbs2();
    return simplest.fit.mse - average.mse > std::max(leastGainOfAverage * simplest.fit.mse,
                                                     gainErrorsNeeded * standardErrorOfMean(spanOf(gains)));
}

bool Ranking::predicts() const {
    return beatsChance(entries_.front().fit) ||
           (result_.average && averageIsClearlyBetter() && beatsChance(result_.average->fit));
}

bool Ranking::beatsChance(const validation::Validated& best) const {
    // The best of many tries gains a little by luck, and the more so the fewer the rows, lots or stretches.
    const auto lossesBy = [&](const validation::Validated& fit) {
        return result_.family.heldOutDeviances(y_, fit.predictions, y_.mean());
    };
    const Vector gains = lossesBy(result_.baseline) - lossesBy(best);
    const Summary gain = summarize(spanOf(gains));
    Vector ofClusters = Vector::Zero(labelCount(split_.clusters));
    for (Index row = 0; row < std::ssize(split_.clusters); ++row) {
        ofClusters[split_.clusters[row]] += (gains[row] - gain.mean) / static_cast<double>(gain.count);
    }
    // The methods are so alike that they count as the root of their number.
    const double confidence =
        1 - significanceLevel / std::sqrt(std::max(5.0, static_cast<double>(methods_.size())));
    // Stretches of a drift differ so much that the test for lots would also dismiss models of real use.
    const auto lots = static_cast<double>(ofClusters.size());
    const double reach = split_.kind == Split::Kind::Group
                             ? lotErrorInflation * studentQuantile(confidence, lots - 1)
                             : stretchErrorsNeeded;
    const double chance = std::max(studentQuantile(confidence, static_cast<double>(gain.count - 1)) *
                                       gain.deviation / std::sqrt(static_cast<double>(gain.count)),
                                   reach * ofClusters.norm());
    // On a handful of rows, one of the models' columns will follow the response by luck.
    const double explained = std::max(1 - best.loss / result_.baseline.loss, 0.0);
    const double luck =
        result_.family.isGaussian() ? regressionPValue(explained, 1, gain.count) : pValueOfDeviance(gain);
    const bool clear = luck < significanceLevel &&
                       (gain.mean > chance ||
                        (best.loss < obviousLossRatio * result_.baseline.loss && luck < 1 - confidence));
    return clear && views::beatsTheMean(best.loss, result_.baseline.loss);
}

Ranking compareModels(const Validator& validator, const CandidateSet& candidates,
                      validation::ValidationPlan plan, bool races, const RunContext& context) {
    context.setStage(Tr::tr("Cross-validating").toStdString());
    const Split& split = validator.folds().split;
    validation::Race race{{}, split.clusters, split.isBlocked()};
    std::vector<Past> pasts;
    for (std::size_t e = 0; e < candidates.ready.size(); ++e) {
        race.traits.push_back({candidates.ready[e].method().linear, !candidates.entered[e].everyModel});
        pasts.push_back(candidates.entered[e].past);
    }
    plan.estimators = candidates.estimators();
    plan.race = races ? &race : nullptr;
    validation::ValidationResult result = validator.run(plan, context, pasts);
    return {candidates,
            plan.models,
            std::move(result),
            missing::stacked(validator.folds().data.design.y, split.outsideY),
            split,
            validator.trainingShare()};
}

}  // namespace covaria::study
