#include "core/study/row_periods.h"

#include "core/io/values/date_text.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::study {
namespace {

/// The first place that has that row's number or, if it was left out, the nearest one's.
Index placeOfRow(const views::TimeAxis& time, double row) {
    return std::ranges::min_element(time.sourceRows, {},
                                    [&](std::int32_t own) { return std::abs(own - row); }) -
           time.sourceRows.begin();
}

}  // namespace

OptionSpec periodOption(const QString& key, const QString& label, const QString& help) {
    return OptionSpec::text(key, label,
                            help + u' ' +
                                Tr::tr("Write rows as the file numbers them, as in 2..500, or dates, as in "
                                       "2025-03-01..2025-03-14. Either end may be left out."));
}

std::pair<Index, Index> periodOf(const Settings& settings, const QString& key, const views::TimeAxis& time) {
    const QString text = settings.text(key);
    const QStringList ends = text.split("..");
    const auto unreadable = [&] {
        return usageError(Tr::tr("%1 (--%2) cannot be %3.").arg(settings.spec(key).label, key, quoted(text)) +
                          u' ' + settings.spec(key).help);
    };
    const std::vector<double>& times = time.track.values;
    const auto placeOf = [&](const QString& end, bool last) -> Index {
        if (end.isEmpty()) {
            return last ? std::ssize(times) - 1 : 0;
        }
        if (const std::optional<double> row = ordinaryNumber(end)) {
            return placeOfRow(time, *row);
        }
        const std::optional<io::DateReadings> date = io::parseDate(end.toStdString());
        if (!date || !date->dayFirst || date->dayFirst != date->monthFirst ||
            time.track.axis.time == Axis::Time::None) {
            throw unreadable();
        }
        // A last day counts to its end.
        const double moment = *date->dayFirst + (last && !end.contains(u':') ? 86'399.999 : 0);
        return last ? std::ranges::upper_bound(times, moment) - times.begin() - 1
                    : std::ranges::lower_bound(times, moment) - times.begin();
    };
    if (ends.size() != 2 || times.empty()) {
        throw unreadable();
    }
    Index first = placeOf(ends[0].trimmed(), false);
    Index last = placeOf(ends[1].trimmed(), true);
    // A file may list its newest rows first.
    if (first > last && ordinaryNumber(ends[0]) && ordinaryNumber(ends[1])) {
        std::swap(first, last);
    }
    if (first > last) {
        throw dataError(Tr::tr("No row lies in %1. The rows run from %2 to %3.")
                            .arg(quoted(text), time.stampAt(0), time.stampAt(std::ssize(times) - 1)));
    }
    return {first, last + 1};
}

}  // namespace covaria::study
