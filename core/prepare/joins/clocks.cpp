#include "core/prepare/joins/clocks.h"

#include "core/base/folds.h"
#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace covaria::prepare {
namespace {

constexpr int farthestZone = 14;

/// Tries each shift of the second file's clock on a sample of the first's rows.
class ClockTrial {
public:
    /// How badly a row fits the reading at a place, which is so much older; missing if it cannot tell.
    using Misfit = std::function<double(Index row, std::optional<Index> place, double age)>;

    ClockTrial(const JoinPlan& plan, const Matching& matching)
        : plan_(plan), matching_(matching), hour_(3600 / plan.secondsInUnit) {
        const Indices usable = indicesWhere(std::ssize(matching.ends), [&](Index row) {
            return !std::isnan(matching.ends[row]) && matching.keys.ofFirst[row] >= 0;
        });
        rows_ = elementsAt(usable, spreadRows(std::ssize(usable), 400));
    }

    /// The nearest shift, in hours, that fits far better than none does, if that misfits by `least`; or else
    /// 0.
    int bestShift(const Misfit& misfit, double least) const {
        const double unshifted = meanMisfit(misfit, 0);
        int best = 0;
        double lowest = unshifted >= least && unshifted > 0 ? unshifted / 4 : 0;
        for (int size = 1; size <= farthestZone; ++size) {
            for (const int hours : {size, -size}) {
                if (const double own = meanMisfit(misfit, hours); own < lowest) {
                    best = hours;
                    lowest = own / 2;
                }
            }
        }
        return best;
    }

    /// Two exports of one period begin and end together.
    int shiftOfPeriods() const {
        const Summary own = summarize(matching_.ends);
        const Summary log = summarize(matching_.times);
        const double early = (log.minimum - own.minimum - plan_.offset) / hour_;
        const double late = (log.maximum - own.maximum - plan_.offset) / hour_;
        const double hours = std::round(early);
        return std::abs(hours) <= farthestZone &&
                       std::max(std::abs(early - hours), std::abs(late - hours)) < 0.26
                   ? static_cast<int>(hours)
                   : 0;
    }

    double rowsTried() const { return static_cast<double>(rows_.size()); }

private:
    double meanMisfit(const Misfit& misfit, int hours) const {
        std::vector<double> misfits;
        for (const Index row : rows_) {
            const Span group = matching_.groups[matching_.keys.ofFirst[row]];
            const std::span times = std::span(matching_.times).subspan(group.begin, group.size());
            const double time = matching_.ends[row] + plan_.offset + hours * hour_;
            const auto after = std::ranges::upper_bound(times, time);
            misfits.push_back(after == times.begin()
                                  ? misfit(row, std::nullopt, infinity)
                                  : misfit(row, group.begin + (after - times.begin()) - 1, time - after[-1]));
        }
        const Summary summary = summarize(misfits);
        return summary.count >= 5 && 2 * summary.count >= std::ssize(rows_) ? summary.mean : missingValue;
    }

    const JoinPlan& plan_;
    const Matching& matching_;
    double hour_;
    Indices rows_;
};

/// The shift in hours, and what tells of it.
std::pair<int, QString> suspectedShift(const Table& first, const Table& second, const JoinPlan& plan,
                                       const Matching& matching) {
    const ClockTrial trial(plan, matching);
    for (Index j = 0, tried = 0; j < first.columnCount() && tried < 5; ++j) {
        const Column& own = first.columns[j];
        const std::optional<Index> twin =
            own.kind == ColumnKind::Numeric ? second.find(own.name) : std::nullopt;
        if (!twin || second.columns[*twin].kind != own.kind ||
            std::ranges::count(matching.stampColumns, *twin) > 0) {
            continue;
        }
        ++tried;
        const auto difference = [&](Index row, std::optional<Index> place, double) {
            return place ? std::abs(own.values[row] - second.columns[*twin].values[matching.order[*place]])
                         : missingValue;
        };
        if (const int hours = trial.bestShift(difference, 0); hours != 0) {
            return {hours, Tr::tr("the two files agree on %1").arg(quoted(own.name))};
        }
    }
    const auto inexact = [](Index, std::optional<Index>, double age) { return age > 0 ? 1.0 : 0.0; };
    // Stamps on the hour coincide at many shifts.
    const bool onTheHour =
        std::ranges::none_of(matching.times, [](double time) { return std::fmod(time, 3600) > 0; });
    if (const int hours = onTheHour ? 0 : trial.bestShift(inexact, 0.6); hours != 0) {
        return {hours, Tr::tr("their time stamps coincide")};
    }
    const double usualAge = usualAgeOf(matching, firstIndices(std::ssize(matching.order)));
    const auto unlogged = [&](Index, std::optional<Index>, double age) { return age > usualAge ? 1.0 : 0.0; };
    if (const int hours = trial.bestShift(unlogged, std::max(0.05, 4 / trial.rowsTried())); hours != 0) {
        return {hours, Tr::tr("far more rows fall where the log has readings")};
    }
    return {onTheHour ? 0 : trial.shiftOfPeriods(), Tr::tr("they begin and end together")};
}

}  // namespace

QString clockWarning(const Table& first, const Table& second, const JoinPlan& plan,
                     const Matching& matching) {
    if (!plan.time || second.columns[plan.time->second].kind != ColumnKind::DateTime) {
        return {};
    }
    const auto [hours, evidence] = suspectedShift(first, second, plan, matching);
    if (hours == 0) {
        return {};
    }
    const QString pattern =
        hours > 0 ? Tr::tr("The clock of %1 may be %2 ahead of that of %3: with that shift, %4.")
                  : Tr::tr("The clock of %1 may be %2 behind that of %3: with that shift, %4.");
    return pattern.arg(second.name, formatDuration(3600.0 * std::abs(hours)), first.name, evidence) + u' ' +
           Tr::tr("If a time zone or summer time is the cause, correct it (--clock %1h).")
               .arg(hours + plan.clock / 3600);
}

}  // namespace covaria::prepare
