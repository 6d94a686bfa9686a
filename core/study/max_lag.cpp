#include "core/study/max_lag.h"

#include "core/base/statistics.h"
#include "core/rows/sampling.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <cmath>

namespace covaria {
namespace {

constexpr double usualReach = 120;
constexpr double farthestUnasked = 1000;
constexpr Index fewestRowsForDelays = 40;

/// Without a unit it is in rows.
TypedTime readDelay(const QString& text) {
    static const QRegularExpression rows(R"((rows?|lignes?)\s*$)");
    const std::optional<TypedTime> delay = readTypedTime(QString(text).remove(rows));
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
        throw usageError(Tr::tr("The longest delay (--max-delay) is a time, but the rows have no stamps in a "
                                "known unit. Give it in rows, or name the time column (--time)."));
    }
    return std::floor((std::isnan(seconds) ? number : number * seconds / sampling.seconds) + 1e-6);
}

}  // namespace

OptionSpec maxDelayOption(Looks looks) {
    OptionSpec option = OptionSpec::text(
        "max-delay", Tr::tr("Longest delay"),
        Tr::tr("How long a column may take to act: in rows, or as a time such as 90min or 2h. With auto the "
               "data decides, and 0 allows no delay. If it is not set, only Analyse looks for delays."),
        {{"auto", Tr::tr("From the data")}, {"0", Tr::tr("No delay")}});
    option.initial = looks == Looks::Always ? QVariant("auto") : QVariant();
    return option.asShared();
}

bool looksBack(const Settings& settings, const RowDescription& rows, QStringList& warnings) {
    const QString asked = settings.text("max-delay");
    if (asked == "auto") {
        // Rows that the user lets into folds at random are taken for separate trials.
        return rows.isLog() && settings.text("split") != "random" && settings.text("split") != "loo";
    }
    const bool wanted = !asked.isEmpty() && readDelay(asked).number > 0;
    if (wanted && !rows.timeline.ordered()) {
        warnings << Tr::tr("The rows have no order in time, so no delay was looked for (--max-delay).");
    }
    return wanted && rows.timeline.ordered();
}

Index maxLag(const Settings& settings, const RowDescription& rows, const Design& design,
             const SamplingInterval& sampling, const std::vector<TimePoint>& timePoints,
             QStringList& warnings) {
    std::vector<double> lengths;
    std::vector<double> spacings;
    for (Index i = 0; i < std::ssize(timePoints); ++i) {
        lengths.push_back(static_cast<double>(timePoints[i].latest - timePoints[i].earliest));
        spacings.push_back(i > 0 ? static_cast<double>(timePoints[i].slot - timePoints[i - 1].slot) : 1);
    }
    const auto span = static_cast<double>(timePoints.back().slot - timePoints.front().slot);
    if (const QString asked = settings.text("max-delay"); asked != "auto") {
        const double steps = stepsAsked(asked, sampling);
        const double most = std::floor(std::min(span / 6, std::ranges::max(lengths) / 2));
        if (steps < 1) {
            warnings << Tr::tr(
                            "The longest delay (--max-delay) is shorter than a step of %1, so no delay was "
                            "looked for.")
                            .arg(sampling.text(1));
        } else if (steps > most) {
            warnings << Tr::tr("The rows are too few for so long a delay (--max-delay), so the longest tried "
                               "was %1.")
                            .arg(sampling.text(most));
        }
        return static_cast<Index>(std::min(steps, most));
    }
    // Slow columns, or a response that is seldom measured, tell of a slow plant.
    const double slowness =
        std::max(4 / std::max(1 - rows.columnAutocorrelation, 1e-3), 2 * quantile(spacings, 0.5));
    const double affordable = std::min(farthestUnasked, 2e9 / static_cast<double>(design.x.size()));
    const double wanted = std::max(usualReach, std::min(slowness, affordable));
    return design.y.size() < fewestRowsForDelays
               ? 0
               : static_cast<Index>(std::min({wanted, span / 8, quantile(lengths, 0.5) / 3}));
}

}  // namespace covaria
