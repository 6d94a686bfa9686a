#include "core/study/lever_model.h"

#include "core/base/statistics.h"

#include <algorithm>

namespace covaria::study {
namespace {

model::Standing standingOf(const DriverResult& result, Index term) {
    using drivers::Reason;
    using model::Standing;
    const drivers::TermVerdict& verdict = result[term];
    if (verdict.reason == Reason::Feedback || result.timings[term].reaction.after > 0) {
        return Standing::Feedback;
    }
    if (verdict.verdict != drivers::Verdict::CannotTell) {
        return verdict.verdict == drivers::Verdict::Driver ? Standing::Driver : Standing::NoEffect;
    }
    switch (verdict.reason) {
    case Reason::Upstream:
        return Standing::Upstream;
    case Reason::Companion:
        return Standing::Companion;
    case Reason::Consequence:
        return Standing::Consequence;
    case Reason::Reversal:
        return Standing::Feedback;
    default:
        return verdict.copyOf >= 0 && result[verdict.copyOf].verdict == drivers::Verdict::Driver
                   ? Standing::NearCopy
                   : Standing::Unproven;
    }
}

/// `places` are those of the test's terms among the model's.
std::vector<model::LeverModel::Link> unprovenSlopes(const Design& design, const DriverResult& result,
                                                    const Indices& places) {
    using model::Standing;
    // The verdicts give effects in the response's unit.
    const double toPredictor = 1 / design.response.family().slopes(Vector::Constant(1, design.y.mean()))[0];
    std::vector<model::LeverModel::Link> slopes;
    for (Index j = 0; j < result.termCount; ++j) {
        const Subject::Kind kind = result.subjects[j].kind;
        const Standing standing = standingOf(result, j);
        const drivers::IntervalEstimate effect = result[j].effect.times(toPredictor / result.deviations[j]);
        if ((kind != Subject::Kind::Amount && kind != Subject::Kind::Flag) || standing == Standing::Driver ||
            standing == Standing::Upstream || standing == Standing::NoEffect ||
            !std::isfinite(effect.reach())) {
            continue;
        }
        // A column that stands in for another, or follows the response, may do all that it seems to or
        // nothing.
        const bool trusted = standing == Standing::Unproven;
        slopes.push_back({places[j], places[j], trusted ? effect.value : 0,
                          (trusted ? effect.margin : effect.reach()) / normalQuantile(0.975)});
    }
    return slopes;
}

}  // namespace

model::LeverModel leverModelOf(const PreparedData& data, const DriverResult& result) {
    const TermList& list = data.design.terms;
    const Index count = list.column(list.present() - 1).term + 1;
    // Lots are no term of the design, and nobody can move them.
    const Indices places = mapped(firstIndices(result.termCount), [&](Index j) {
        const Subject& subject = result.subjects[j];
        const Index ofOther = subject.kind == Subject::Kind::HiddenGrades ? count : -1;
        return subject.columns.empty() ? ofOther : list.column(subject.columns.front()).term;
    });
    model::LeverModel levers{.family = data.design.response.family(),
                             .standings = std::vector<model::Standing>(count),
                             .delays = std::vector<Lag>(count),
                             .sampling = data.past.sampling};
    for (Index j = 0; j < result.termCount; ++j) {
        if (places[j] >= 0 && places[j] < count) {
            const delays::Delay& delay = result.timings[j].delay;
            levers.standings[places[j]] = standingOf(result, j);
            levers.delays[places[j]] = levers.isLever(places[j])
                                           ? Lag{delay.earliest, std::max(delay.earliest, delay.latest)}
                                           : Lag();
        }
    }

    const drivers::EffectModel& fitted = result.test.model;
    const Indices kept = indicesWhere(std::ssize(fitted.basis), [&](Index k) {
        return std::isfinite(fitted.covariance(k, k)) &&
               std::ranges::all_of(fitted.basis[k].factors,
                                   [&](const auto& factor) { return places[factor.column] >= 0; });
    });
    levers.effects = {elementsAt(fitted.basis, kept), fitted.coefficients(kept),
                      fitted.covariance(kept, kept)};
    for (drivers::BasisFunction& function : levers.effects.basis) {
        std::ranges::for_each(function.factors,
                              [&](drivers::BasisFactor& factor) { factor.column = places[factor.column]; });
    }

    const auto linkOf = [&](const roles::Path& path) {
        return model::LeverModel::Link{places[path.from], places[path.to], path.slope.value,
                                       path.slope.margin / normalQuantile(0.975)};
    };
    for (const drivers::SpreadDriver& driver : result.spreadDrivers) {
        if (std::ranges::count(levers.spreadDrivers, places[driver.term]) == 0) {
            levers.spreadDrivers.push_back(places[driver.term]);
        }
    }
    levers.hints = without(mapped(result.hints, [&](Index j) { return places[result.subjects[j].term]; }),
                           [count](Index place) { return place < 0 || place >= count; });
    // A derived term that was tested and then dropped has a verdict, but no place in the model.
    const auto leavesTheTerms = [count](const model::LeverModel::Link& link) {
        return std::min(link.from, link.to) < 0 || std::max(link.from, link.to) >= count;
    };
    levers.unproven = without(unprovenSlopes(data.design, result, places), leavesTheTerms);
    levers.paths = without(mapped(result.paths, linkOf), leavesTheTerms);
    levers.copies = without(mapped(result.copyPaths, linkOf), leavesTheTerms);
    if (result.hasHiddenGrades()) {
        levers.grades = {elementsAt(places, result.grades.setPoints), result.grades.centres,
                         result.grades.deviations};
    }
    return levers;
}

}  // namespace covaria::study
