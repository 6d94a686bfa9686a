#include "core/study/past_values.h"

#include "core/base/statistics.h"
#include "core/rows/resampled_history.h"
#include "core/rows/sampling.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace covaria::study {
namespace {

/// In steps: two hours of minutes, or five days of hours.
constexpr double usualMaxLag = 120;
constexpr double largestUnaskedLag = 1000;
constexpr Index fewestRowsForDelays = 40;

/// Without a unit it is in rows.
rows::TypedTime readDelay(const QString& text) {
    static const QRegularExpression rows(R"((rows?|lignes?)\s*$)");
    const std::optional<rows::TypedTime> delay = rows::readTypedTime(QString(text).remove(rows));
    if (!delay || delay->number < 0) {
        throw usageError(Tr::tr("The longest delay (--max-delay) cannot be %1. Give a number of rows, a time "
                                "such as 90min or 2h, or auto.")
                             .arg(quoted(text)));
    }
    return *delay;
}

double stepsAsked(const QString& text, const SamplingInterval& sampling) {
    const auto [number, seconds] = readDelay(text);
    if (!std::isnan(seconds) && std::isnan(sampling.seconds)) {
        throw usageError(
            Tr::tr("The longest delay (--max-delay) is a time, but the rows have no time stamps in a known "
                   "unit. Give the delay in rows, or name the time column (--time)."));
    }
    return std::floor((std::isnan(seconds) ? number : number * seconds / sampling.seconds) + 1e-6);
}

/// Slow columns, or a response that is seldom measured, tell of a slow plant.
double automaticMaxLag(const rows::RowDescription& rows, const Design& design,
                       const std::vector<TimePoint>& timePoints) {
    std::vector<double> spacings{1};
    for (Index i = 1; i < std::ssize(timePoints); ++i) {
        spacings.push_back(static_cast<double>(timePoints[i].slot - timePoints[i - 1].slot));
    }
    const double settlingSteps =
        std::max(4 / std::max(1 - rows.columnAutocorrelation, 1e-3), 2 * quantile(spacings, 0.5));
    const double affordable = std::min(largestUnaskedLag, 2e9 / static_cast<double>(design.x.size()));
    return design.y.size() < fewestRowsForDelays ? 0
                                                 : std::max(usualMaxLag, std::min(settlingSteps, affordable));
}

void limitTheSearch(const QString& asked, const rows::RowDescription& rows, const Design& design,
                    PastValues& past) {
    const std::vector<TimePoint>& timePoints = past.history.timePoints;
    const std::vector<double> lengths = mapped(timePoints, [](const TimePoint& point) {
        return static_cast<double>(point.latest - point.earliest);
    });
    const auto span = static_cast<double>(timePoints.back().slot - timePoints.front().slot);
    if (asked == "auto") {
        const double wanted = automaticMaxLag(rows, design, timePoints);
        past.history.reach = static_cast<Index>(std::min({wanted, span / 8, quantile(lengths, 0.5) / 3}));
        past.memory = static_cast<Index>(std::min({wanted, span / 5, quantile(lengths, 0.5) / 3}));
        return;
    }
    const double steps = stepsAsked(asked, past.sampling);
    const double most = std::floor(std::min(span / 6, std::ranges::max(lengths) / 2));
    past.history.reach = static_cast<Index>(std::min(steps, most));
    past.memory = past.history.reach;
    if (steps < 1 || steps > most) {
        past.limit = steps < 1 ? LagLimit::BelowOneStep : LagLimit::FewRows;
    }
}

}  // namespace

OptionSpec maxDelayOption(Looks looks) {
    OptionSpec option =
        OptionSpec::text("max-delay", Tr::tr("Longest delay"),
                         Tr::tr("The longest time that a column may take to affect the response: a number of "
                                "rows, or a time such as 90min or 2h. With auto it is chosen from the data, "
                                "and 0 allows no delay. If it is not set, only Analyse looks for delays."),
                         {{"auto", Tr::tr("From the data")}, {"0", Tr::tr("No delay")}});
    option.initial = looks == Looks::Always ? QVariant("auto") : QVariant();
    return option.asShared();
}

bool takesRowsForTrials(const Settings& settings) {
    return settings.text("split") == "random" || settings.text("split") == "loo";
}

PastValues pastValuesOf(const Rows& rows, const Design& design, const Settings& settings,
                        const RunContext& context) {
    const rows::RowDescription& description = rows.description;
    const QString asked = settings.text("max-delay");
    const bool wanted = asked == "auto" ? description.isLog() && !takesRowsForTrials(settings)
                                        : !asked.isEmpty() && readDelay(asked).number > 0;
    if (!wanted || !description.timeline.ordered()) {
        return {wanted ? LagLimit::NoOrder : LagLimit::None};
    }
    const auto resampled = std::make_shared<const rows::ResampledHistory>(
        rows.table, design.sources, description.timeline, description.stops, context);
    PastValues past{.sampling = resampled->sampling(),
                    .usual = Vector::NullaryExpr(
                        design.x.cols(), [&](Index j) { return summarize(columnOf(design.x, j)).mean; })};
    past.history.seriesOf = [resampled, &table = rows.table, terms = design.terms, sources = design.sources,
                             usual = past.usual,
                             cells = rows::WildCells(rows.emptied().begin(), rows.emptied().end())](Index j) {
        const auto read = [&](const Column& column) {
            std::vector<double> values = valuesOfLevel(column, terms.column(j).level);
            for (const rows::WildCell& cell : cells) {
                if (&column == &table.columns[cell.column]) {
                    values[cell.row] = missingValue;
                }
            }
            return values;
        };
        return resampled->grid().seriesOf(resampled->valuesOf(table.columns[sources[j]], read), usual[j]);
    };
    past.history.timePoints = resampled->grid().timePointsOf(design.rows);
    limitTheSearch(asked, description, design, past);
    return past;
}

}  // namespace covaria::study
