#include "core/study/settings_first.h"

#include "core/base/moments.h"

namespace covaria::study {
namespace {

/// For a column that falls as its copy rises.
void turnRound(drivers::TermVerdict& verdict, delays::Timing& timing) {
    verdict.effect.value *= -1;
    if (verdict.longRun) {
        verdict.longRun->value *= -1;
    }
    if (verdict.threshold) {
        verdict.threshold->above = !verdict.threshold->above;
    }
    std::ranges::reverse(verdict.curve.at);
    std::ranges::reverse(verdict.curve.heights);
    for (drivers::IntervalEstimate& effect : timing.impulse.effects) {
        effect.value *= -1;
    }
    timing.impulse.total.value *= -1;
    timing.felt *= -1;
}

void handOver(DriverResult& result, const Matrix& x, Index copy, Index setting) {
    std::vector<drivers::TermVerdict>& columns = result.test.terms;
    std::swap(columns[copy], columns[setting]);
    std::swap(result.timings[copy], result.timings[setting]);
    const auto rename = [&](Index& j) {
        if (j == copy || j == setting) {
            j = copy + setting - j;
        }
    };
    for (Index j = 0; j < x.cols(); ++j) {
        for (Indices* others : {&columns[j].copies, &columns[j].alternatives, &columns[j].moderators}) {
            std::ranges::for_each(*others, rename);
        }
        rename(columns[j].copyOf);
        if (std::optional<drivers::Moderation>& moderation = columns[j].moderation;
            moderation &&
            (j == setting || moderation->moderator == copy || moderation->moderator == setting)) {
            moderation.reset();
        }
        rename(result.timings[j].echoOf);
    }
    const bool opposed = correlationsWith(x, result.deviations, x.col(copy))[setting] < 0;
    const double slope = (opposed ? -1 : 1) * result.deviations[setting] / result.deviations[copy];
    const auto convert = [slope, from = x.col(copy).mean(), to = x.col(setting).mean()](double& level) {
        level = to + slope * (level - from);
    };
    drivers::TermVerdict& verdict = columns[setting];
    std::ranges::for_each(verdict.curve.at, convert);
    if (verdict.threshold) {
        convert(verdict.threshold->at);
    }
    if (opposed) {
        turnRound(verdict, result.timings[setting]);
    }
}

}  // namespace

void nameSettingsBeforeCopies(DriverResult& result, const std::vector<ProcessRole>& marks, const Matrix& x) {
    for (const Index driver : result.test.drivers()) {
        const Indices& copies = result[driver].copies;
        const auto setting = std::ranges::find_if(copies, [&](Index j) {
            return marks[result.subjects[j].source] == ProcessRole::Setting && result[j].copyOf == driver &&
                   result.subjects[j].columns.size() == 1;
        });
        // What is given beforehand is no mere reading of a setting.
        if (setting != copies.end() && marks[result.subjects[driver].source] == ProcessRole::None &&
            result[driver].comparison.levels.empty()) {
            handOver(result, x, driver, *setting);
        }
    }
}

}  // namespace covaria::study
