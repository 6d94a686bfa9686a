#include "core/analyses/findings/settings_first.h"

#include "core/base/moments.h"

namespace covaria {
namespace {

/// For a column that falls as its copy rises.
void turnRound(ColumnVerdict& verdict, Timing& timing) {
    verdict.effect.value *= -1;
    if (verdict.longRun) {
        verdict.longRun->value *= -1;
    }
    if (verdict.threshold) {
        verdict.threshold->above = !verdict.threshold->above;
    }
    std::ranges::reverse(verdict.curve.at);
    std::ranges::reverse(verdict.curve.heights);
    for (IntervalEstimate& effect : timing.impulse.effects) {
        effect.value *= -1;
    }
    timing.impulse.total.value *= -1;
    timing.felt *= -1;
}

void handOver(Verdicts& verdicts, const Matrix& x, Index copy, Index setting) {
    std::vector<ColumnVerdict>& columns = verdicts.test.columns;
    std::swap(columns[copy], columns[setting]);
    std::swap(verdicts.timings[copy], verdicts.timings[setting]);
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
        rename(verdicts.timings[j].echoOf);
    }
    const bool opposed = correlationsWith(x, verdicts.deviations, x.col(copy))[setting] < 0;
    const double slope = (opposed ? -1 : 1) * verdicts.deviations[setting] / verdicts.deviations[copy];
    const auto convert = [slope, from = x.col(copy).mean(), to = x.col(setting).mean()](double& level) {
        level = to + slope * (level - from);
    };
    ColumnVerdict& verdict = columns[setting];
    std::ranges::for_each(verdict.curve.at, convert);
    if (verdict.threshold) {
        convert(verdict.threshold->at);
    }
    if (opposed) {
        turnRound(verdict, verdicts.timings[setting]);
    }
}

}  // namespace

void nameSettingsBeforeCopies(Verdicts& verdicts, const Matrix& x) {
    for (const Index driver : verdicts.test.drivers()) {
        const Indices& copies = verdicts[driver].copies;
        const auto setting = std::ranges::find_if(copies, [&](Index j) {
            return verdicts.markOf(j) == ProcessRole::Setting && verdicts[j].copyOf == driver;
        });
        // What is given beforehand is no mere reading of a setting.
        if (setting != copies.end() && verdicts.markOf(driver) == ProcessRole::None) {
            handOver(verdicts, x, driver, *setting);
        }
    }
}

}  // namespace covaria
