#include "core/study/trials/confirmation.h"

#include "core/model/profiler.h"

#include <array>

namespace covaria::study {

namespace {

/// Where a model's factor would be at one of a trial's values; missing if it does not know that level.
double valueForModel(const model::Factor& known, const TrialFactor& factor, double value) {
    const Index level = known.levels.indexOf(factor.isCategory() ? factor.levels[std::lround(value)]
                                                                 : QString::number(value));
    const double ofLevel = level < 0 ? missingValue : static_cast<double>(level);
    return known.levels.isEmpty() && !factor.isCategory() ? value : ofLevel;
}

/// `places` are those of the trial's factors among the model's, or past them.
drivers::IntervalEstimate expectedChange(const model::Profiler& profiler, const TrialReading& reading,
                                         const Indices& places, Index moved) {
    const experiments::EffectTest* main = reading.tested.mainEffectOf(moved);
    std::array points{profiler.typical(), profiler.typical()};
    for (Index f = 0; f < std::ssize(places); ++f) {
        const TrialFactor& factor = reading.factors[f];
        std::array values{factor.centre, factor.centre};
        if (f == moved && main != nullptr) {
            values = factor.isCategory() ? std::array{static_cast<double>(main->extremes.first),
                                                      static_cast<double>(main->extremes.second)}
                                         : std::array{factor.low, factor.high};
        }
        for (std::size_t end = 0; end < 2 && places[f] < std::ssize(profiler.factors()); ++end) {
            if (const double value = valueForModel(profiler.factors()[places[f]], factor, values[end]);
                !std::isnan(value)) {
                points[end].set(places[f], value);
            } else if (f == moved) {
                return {missingValue};
            }
        }
    }
    const model::Estimate gain = profiler.gain(points[0], points[1]);
    return {gain.prediction, (gain.upper - gain.lower) / 2};
}

Confirmation::Outcome outcomeOf(const Confirmation& both, const FactorVerdict& verdict, bool wasLever) {
    using Outcome = Confirmation::Outcome;
    if (verdict.verdict == drivers::Verdict::Driver) {
        const bool reverses = both.measured.excludesZero() && both.expected.excludesZero() &&
                              both.measured.value * both.expected.value < 0;
        const Outcome ofLever = reverses ? Outcome::Reversed : Outcome::Confirmed;
        return wasLever ? ofLever : Outcome::New;
    }
    if (!wasLever) {
        return verdict.verdict == drivers::Verdict::NoEffect ? Outcome::Cleared : Outcome::Unsettled;
    }
    return !verdict.hint && both.sizesDiffer() ? Outcome::Refuted : Outcome::Unsettled;
}

}  // namespace

bool holdsEarlierFindings(const model::SavedModel* earlier, const TrialReading& reading) {
    if (earlier == nullptr || !earlier->levers || !earlier->domain ||
        earlier->response != reading.design.response.name) {
        return false;
    }
    // A trial's own rows, or most of them, are no earlier findings.
    const std::vector<double>& own = reading.table.columns[reading.table.indexOf(earlier->response)].values;
    const model::RealRows& sample = earlier->sample;
    return sample.sourceRows.empty() ||
           !std::ranges::all_of(firstIndices(sample.response.size()), [&](Index k) {
               const Index row = std::ranges::find(reading.table.sourceRows, sample.sourceRows[k]) -
                                 reading.table.sourceRows.begin();
               return row == reading.table.rowCount() ? sample.response.size() < 2 * row
                                                      : own[row] == sample.response[k];
           });
}

std::vector<Confirmation> confirmFindings(const std::shared_ptr<const model::SavedModel>& earlier,
                                          const TrialReading& reading) {
    const model::Profiler profiler(earlier);
    const model::LeverModel& levers = *profiler.levers();
    const std::vector<model::Factor>& known = profiler.factors();
    const Indices places = mapped(reading.factors, [&](const TrialFactor& factor) -> Index {
        return std::ranges::find(known, factor.name, &model::Factor::name) - known.begin();
    });
    // A share of defects may have been written down in percent.
    const bool comparable = !unitsDiffer(earlier->unit, reading.design.response.unit) &&
                            (!levers.family.givesProbability() || reading.y.maxCoeff() <= 1);
    std::vector<Confirmation> all;
    for (const Index f :
         descendingOrder(std::ssize(places), [&](Index g) { return reading.verdicts[g].size; })) {
        const bool isKnown = places[f] < std::ssize(known);
        const bool wasLever = isKnown && levers.isLever(places[f]);
        Confirmation both{.name = reading.factors[f].name, .measured = reading.verdicts[f].change};
        if (wasLever && !unitsDiffer(known[places[f]].unit, reading.factors[f].unit)) {
            both.expected = expectedChange(profiler, reading, places, f);
        }
        const drivers::IntervalEstimate unscaled = std::exchange(
            both.expected, comparable ? both.expected : drivers::IntervalEstimate{missingValue});
        both.outcome = outcomeOf(reading.verdicts[f].verdict == drivers::Verdict::Driver
                                     ? Confirmation{{}, {}, unscaled, both.measured}
                                     : both,
                                 reading.verdicts[f], wasLever);
        if (both.outcome == Confirmation::Outcome::New ||
            (isKnown && levers.standings[places[f]] != model::Standing::NoEffect)) {
            all.push_back(both);
        }
    }
    for (const Index j : profiler.drivers(true)) {
        if (std::ranges::count(places, j) == 0) {
            all.push_back({known[j].name});
        }
    }
    return all;
}

}  // namespace covaria::study
