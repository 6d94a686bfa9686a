#include "core/io/shapes/hints.h"

#include "core/base/statistics.h"
#include "core/io/shapes/clock_changes.h"
#include "core/io/shapes/long_columns.h"
#include "core/rows/timeline.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::io {

void suggestPivot(const Table& table, SourceFacts& facts) {
    const auto nameOf = [&](const auto& test) {
        const auto found = std::ranges::find_if(table.columns, test);
        return found == table.columns.end() ? QString() : found->name;
    };
    if (table.columnCount() > 12) {
        return;
    }
    const PivotOptions guess{nameOf([&](const Column& c) {
                                 return c.levels.size() > 1 && 2 * c.levels.size() <= table.rowCount() &&
                                        namedLikeTag(c.name);
                             }),
                             nameOf([](const Column& c) { return c.kind == ColumnKind::DateTime; }),
                             nameOf([](const Column& c) { return namedLikeValue(c.name); })};
    if (!guess.tag.isEmpty() && !guess.time.isEmpty() && !guess.value.isEmpty()) {
        facts.pivot = guess;
        facts.warnings << Tr::tr("%1 holds the readings of several tags. To analyse them, pivot to one "
                                 "column for each value of %2 (--pivot).")
                              .arg(quoted(guess.value), quoted(guess.tag));
    }
}

void noteClockChanges(const Table& table, QStringList& warnings) {
    const auto dates = std::ranges::find_if(table.columns, [](const Column& column) {
        return column.kind == ColumnKind::DateTime && !column.timeOnly;
    });
    if (dates == table.columns.end() || dates->cells.zoned) {
        return;
    }
    const std::vector<double> times = rows::stampsOf(table, dates - table.columns.begin()).times;
    // Dates alone repeat at any time of the year.
    const Indices timed =
        indicesWhere(table.rowCount(), [&](Index row) { return std::fmod(times[row], 86'400) > 0; });
    for (const double hour : repeatedHoursOf(times, {timed})) {
        warnings
            << Tr::tr("The time stamps in %1 pass twice through the hour from %2, when the clocks went back. "
                      "Sorting by time mixes the rows of these two hours. An export in UTC avoids that.")
                   .arg(quoted(dates->name), dateTimeText(hour, false, StampDetail::Seconds));
    }
}

void suggestTransposing(const Table& table, QStringList& warnings) {
    const Column& labels = table.columns.front();
    if (table.rowCount() < 2 || table.columnCount() <= table.rowCount() + 2 ||
        labels.levels.size() != table.rowCount()) {
        return;
    }
    // Variables keep to scales of their own, where samples share one.
    std::vector<double> sizes;
    Index steady = 0;
    for (Index row = 0; row < table.rowCount(); row += 1 + table.rowCount() / 50) {
        std::vector<double> values;
        for (Index j = 1; j < std::min<Index>(200, table.columnCount()); ++j) {
            if (const double value = table.columns[j].values[row];
                table.columns[j].kind == ColumnKind::Numeric && !std::isnan(value)) {
                values.push_back(std::abs(value));
            }
        }
        if (!values.empty()) {
            sizes.push_back(quantile(values, 0.5));
            steady += quantile(values, 0.9) < 3 * quantile(values, 0.1) ? 1 : 0;
        }
    }
    const bool byScale =
        2 * steady > std::ssize(sizes) && std::ranges::max(sizes) > 10 * std::ranges::min(sizes);
    if (byScale || (namedLikeTag(labels.name) && labels.name.compare("name", Qt::CaseInsensitive) != 0)) {
        warnings << Tr::tr("Each row, such as %1, seems to be a variable. If so, swap the rows and columns "
                           "(--transpose).")
                        .arg(quoted(labels.text(0)));
    }
}

}  // namespace covaria::io
