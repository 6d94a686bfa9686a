#include "core/study/recommendation.h"

#include "core/base/freed_memory.h"
#include "core/methods/catalogue.h"
#include "core/stats/estimation/model_average.h"

namespace covaria::study {
namespace {

CandidateModel guessingTheMean() {
    return {.method = "mean", .past = Past::None};
}

/// How far the members' chances for a row lie apart, on the link's scale.
double disagreementOf(const std::vector<WeightedFit>& members, const Fit& average,
                      const explanation::FilledRows& rows) {
    // Beyond these chances a link magnifies differences that matter to nobody.
    constexpr double edge = 0.02;
    const auto predictorsBy = [&](const Fit& fit) {
        return average.family.linearPredictors(
            fit.predict(rows.filled, &rows.recorded).cwiseMax(edge).cwiseMin(1 - edge));
    };
    const Vector centre = predictorsBy(average);
    double variance = 0;
    for (const auto& [fit, weight] : members) {
        variance += weight * (predictorsBy(fit) - centre).cwiseAbs2().mean();
    }
    return std::sqrt(variance);
}

}  // namespace

Past Recommendation::past() const {
    return std::ranges::max(mapped(members, [](const Member& member) { return member.candidate.past; }));
}

Recommendation recommend(const Ranking& ranking, Preference preference) {
    if (!ranking.predicts()) {
        return {preference, {{guessingTheMean()}}, ranking.result().baseline};
    }
    const bool accurate = preference == Preference::MostAccurate;
    const Ranking::Entry* single = preference == Preference::Interpretable ? ranking.bestEquation() : nullptr;
    if (const auto& average = ranking.result().average;
        single == nullptr && average &&
        (ranking.averageIsClearlyBetter() || (accurate && ranking.averageIsBest()))) {
        const auto memberOf = [&](const validation::Average::Member& member) -> Recommendation::Member {
            if (member.estimator < 0) {
                return {guessingTheMean(), correg::ModelKind::Complete, member.weight};
            }
            const Ranking::Entry& entry = ranking.entryOf(member);
            return {ranking.candidateOf(entry), entry.model, member.weight};
        };
        return {preference, mapped(average->members, memberOf), average->fit};
    }
    if (single == nullptr) {
        single = accurate ? &ranking.entries().front() : &ranking.simplestOfTheBest();
    }
    return {preference, {{ranking.candidateOf(*single), single->model}}, single->fit, single};
}

FittedModel fitRecommended(const Resampling& folds, const ColumnModel& columns,
                           const Recommendation& recommendation, const RunContext& context) {
    const Design& design = folds.data.design;
    const double share = 1 / static_cast<double>(recommendation.members.size());
    std::vector<WeightedFit> fits;
    FittedModel model;
    for (const auto& [candidate, kind, weight] : recommendation.members) {
        const RunContext part =
            fits.empty() ? context.withShare(share) : context.part(20 + std::ssize(fits), share);
        returnFreedMemory();  // The fit needs a whole copy of the design.
        model = fitUnexplained(folds, columns, readyMethod(candidate, methodSetupFor(folds)), kind,
                               candidate.past, columns.gaps.fill(design.x, context), part);
        fits.push_back({model.fit, weight});
    }
    // A forest or a Gaussian process takes outcomes and counts for plain numbers.
    const Family family = design.response.family();
    if (recommendation.isAverage() || (!family.isGaussian() && model.method.opaque)) {
        model.fit = averageOf(fits, family);
    }
    if (recommendation.isAverage()) {
        model.method = methods::averageMethod(model.fit.nonlinear.empty());
        model.method.delayed = recommendation.past() != Past::None;
        model.kind = correg::ModelKind::Complete;
        model.details = {};
        model.secondStage.reset();
        if (family.givesProbability()) {
            model.fit.spread = std::max(model.fit.spread, disagreementOf(fits, model.fit, model.sample));
        }
    }
    if (folds.split.isBlocked() || (recommendation.isAverage() && !model.method.linear)) {
        model.fit.bounds = boundsAround(design.x, model.fit.columnsUsed());
    }
    explain(model, folds, context);
    return model;
}

}  // namespace covaria::study
