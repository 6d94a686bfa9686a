#include "core/io/shapes/pivot.h"

#include "core/base/statistics.h"
#include "core/data/stack.h"
#include "core/io/import_limits.h"
#include "core/io/shapes/clock_changes.h"
#include "core/io/values/missing_codes.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::io {

namespace {

/// Each tag's rows, in the file's order.
std::vector<Indices> rowsByTag(const LongExport& readings, QStringList& warnings) {
    std::vector<Indices> rows(readings.tags.levels.size());
    const std::vector<double>& times = readings.times.values;
    Index unplaced = 0;
    for (Index row = 0; row < std::ssize(times); ++row) {
        if (const double tag = readings.tags.values[row]; std::isnan(tag) || !(std::abs(times[row]) < 1e14)) {
            ++unplaced;
        } else {
            rows[static_cast<Index>(tag)].push_back(row);
        }
    }
    if (unplaced == std::ssize(times)) {
        throw dataError(Tr::tr("No row has both a tag and a time, so there is nothing to pivot."));
    }
    if (unplaced > 0) {
        warnings << Tr::tr("%Ln {row|rows} without a tag or a time {was|were} left out.", nullptr, unplaced);
    }
    return rows;
}

std::vector<Indices> inOrderOfTime(const std::vector<double>& times, std::vector<Indices> rows) {
    for (Indices& ofTag : rows) {
        std::ranges::stable_sort(ofTag, {}, [&](Index row) { return times[row]; });
    }
    return rows;
}

/// Whether the other tags are read only at moments when the busiest is.
bool shareTheirStamps(const std::vector<double>& times, const std::vector<Indices>& rows) {
    const Indices& busiest = *std::ranges::max_element(rows, {}, &Indices::size);
    return std::ranges::all_of(rows, [&](const Indices& ofTag) {
        return std::ranges::all_of(ofTag, [&](Index row) {
            return std::ranges::binary_search(busiest, times[row], {},
                                              [&](Index other) { return times[other]; });
        });
    });
}

/// The round interval that holds a reading of the typical tag, or else of the busiest, allowing for jitter.
double usualInterval(const std::vector<double>& times, const std::vector<Indices>& rows, bool busiest) {
    std::vector<double> medians;
    for (const Indices& ofTag : rows) {
        std::vector<double> steps = firstDifferences(elementsAt(times, ofTag));
        std::erase(steps, 0.0);
        if (!steps.empty()) {
            medians.push_back(quantile(std::move(steps), 0.5));
        }
    }
    const double step = medians.empty() ? 1 : 0.95 * quantile(medians, busiest ? 0 : 0.5);
    for (const double round : {0.001,  0.01,   0.05,   0.1,    0.2,     0.5,     1.0,     2.0,    5.0,
                               10.0,   15.0,   20.0,   30.0,   60.0,    120.0,   300.0,   600.0,  900.0,
                               1200.0, 1800.0, 3600.0, 7200.0, 14400.0, 21600.0, 28800.0, 43200.0}) {
        if (round >= step) {
            return round;
        }
    }
    return 86400 * std::ceil(step / 86400);
}

/// The intervals that become rows: those with a reading, or all of them when values are held.
class Intervals {
public:
    Intervals(const LongExport& readings, const std::vector<Indices>& rows, const PivotOptions& options)
        : times_(readings.times.values), interval_(options.interval) {
        for (const Indices& ofTag : rows) {
            for (const Index row : ofTag) {
                if (slots_.empty() || slots_.back() != slotOf(row)) {
                    slots_.push_back(slotOf(row));
                }
            }
        }
        std::ranges::sort(slots_);
        slots_.erase(std::ranges::unique(slots_).begin(), slots_.end());
        const Index first = slots_.front();
        const Index count = options.hold ? slots_.back() - first + 1 : size();
        if (count > limits::cells / (std::ssize(rows) + 1)) {
            throw dataError(Tr::tr("At this interval the pivot has more than %1 cells, the most that Covaria "
                                   "opens. Choose a longer interval.")
                                .arg(formatCount(limits::cells)));
        }
        checkTableSize(count, std::ssize(rows) + 1);
        if (options.hold) {
            slots_ = indicesBetween(first, first + count);
        }
    }

    Index size() const { return std::ssize(slots_); }
    double start(Index position) const { return static_cast<double>(slots_[position]) * interval_; }
    Index positionOf(Index row) const {
        return std::ranges::lower_bound(slots_, slotOf(row)) - slots_.begin();
    }

private:
    /// The margin keeps 0.3 s from falling just short of three intervals of 0.1 s.
    Index slotOf(Index row) const { return static_cast<Index>(std::floor((times_[row] + 1e-5) / interval_)); }

    const std::vector<double>& times_;
    double interval_;
    Indices slots_;
};

/// One value for each of the tag's rows. Adds to `lost` the readings of the other kind.
Column tagReadings(const LongExport& readings, Index tag, const Indices& rows, Index& lost) {
    const auto count = [&](const Column& column) {
        return std::ranges::count_if(rows, [&](Index row) { return !std::isnan(column.values[row]); });
    };
    const Index states = count(readings.states);
    const Index numbers = count(readings.numbers);
    lost += std::min(states, numbers);
    const Column& source = states > numbers ? readings.states : readings.numbers;
    Column column{readings.tags.levels[tag], source.unit, source.kind};
    if (states > numbers) {
        setTexts(column, mapped<QList>(rows, [&](Index row) { return source.text(row); }));
    } else {
        column.values = elementsAt(source.values, rows);
    }
    if (const QStringList units = readings.units ? readings.units->levelsIn(rows) : QStringList();
        !units.isEmpty()) {
        if (units.size() > 1) {
            throw dataError(
                Tr::tr("The tag %1 mixes the units %2.").arg(quoted(column.name), formatList(units)));
        }
        column.unit = units.first();
    }
    return column;
}

/// Replaces a tag's readings by one value for each interval.
void resample(Column& column, const Indices& rows, const Intervals& grid, const PivotOptions& options) {
    const bool averages =
        options.summary == PivotOptions::Summary::Mean && column.kind == ColumnKind::Numeric;
    std::vector<double> values(grid.size(), missingValue);
    for (Index k = 0; k < std::ssize(rows);) {
        const Index position = grid.positionOf(rows[k]);
        Index next = position;
        for (double count = 0; next == position;
             next = ++k < std::ssize(rows) ? grid.positionOf(rows[k]) : grid.size()) {
            if (const double reading = column.values[k]; !std::isnan(reading)) {
                values[position] = ++count > 1 && averages
                                       ? values[position] + (reading - values[position]) / count
                                       : reading;
            }
        }
        // A bad last reading holds too: the value is unknown until the next good one.
        if (options.hold) {
            std::fill(values.begin() + position + 1, values.begin() + next, column.values[k - 1]);
        }
    }
    column.values = std::move(values);
}

/// Each interval's first row in the file, or that of the interval before if it has none.
std::vector<std::int32_t> sourceRowsOf(const LongExport& readings, const std::vector<Indices>& rows,
                                       const Intervals& grid) {
    std::vector<std::int32_t> numbers(grid.size(), 0);
    for (const Indices& ofTag : rows) {
        for (const Index row : ofTag) {
            std::int32_t& number = numbers[grid.positionOf(row)];
            number = number == 0 ? readings.sourceRows[row] : std::min(number, readings.sourceRows[row]);
        }
    }
    for (Index k = 1; k < grid.size(); ++k) {
        numbers[k] = numbers[k] == 0 ? numbers[k - 1] : numbers[k];
    }
    return numbers;
}

}  // namespace

Table pivot(RawSheet sheet, std::vector<NamedColumn> columns, const ImportOptions& options,
            SourceFacts& facts, const RunContext& context) {
    PivotOptions& chosen = facts.pivot.emplace(options.pivot.value_or(PivotOptions()));
    return widen(
        readLongExport(std::move(sheet), std::move(columns), options, chosen, facts, context.part(0, 0.7)),
        chosen, options, facts, context.part(1, 0.3));
}

Table widen(LongExport readings, PivotOptions& chosen, const ImportOptions& options, SourceFacts& facts,
            const RunContext& context) {
    facts.rearranged = true;
    std::vector<double>& times = readings.times.values;
    const std::vector<Indices> filed = rowsByTag(readings, facts.warnings);
    std::vector<Indices> rows = inOrderOfTime(times, filed);
    const bool bySample = readings.times.kind == ColumnKind::Text;
    if (bySample) {
        chosen.interval = 1;
        chosen.hold = false;
    } else if (chosen.interval == 0) {
        chosen.interval = usualInterval(times, rows, !options.pivot && shareTheirStamps(times, rows));
    }
    std::vector<double> secondPasses;
    if (readings.times.kind == ColumnKind::DateTime && !readings.times.timeOnly && chosen.interval <= 3600) {
        secondPasses = unfoldRepeatedHours(times, filed);
    }
    if (!secondPasses.empty()) {
        rows = inOrderOfTime(times, filed);
        facts.warnings
            << Tr::tr("The hour from %1 comes twice, as when clocks go back. Each pass has rows of its own.")
                   .arg(dateTimeText(onTheClock(secondPasses.front(), secondPasses), false));
    }
    const Intervals grid(readings, rows, chosen);

    Table table{.sourceRows = sourceRowsOf(readings, rows, grid)};
    Index lost = 0;
    for (Index tag = 0; tag < std::ssize(rows); ++tag) {
        table.columns.push_back(tagReadings(readings, tag, rows[tag], lost));
    }
    if (lost > 0) {
        facts.warnings << Tr::tr("%Ln {reading is a word|readings are words} among a tag's numbers, or the "
                                 "reverse, and {counts|count} as missing.",
                                 nullptr, lost);
    }
    // Codes must go before they are averaged in.
    applyMissingCodes(table.columns, options, facts);
    for (Index tag = 0; tag < std::ssize(rows); ++tag) {
        resample(table.columns[tag], rows[tag], grid, chosen);
        context.advance(1 / static_cast<double>(rows.size()));
    }
    Column time{.name = chosen.time, .kind = readings.times.kind, .timeOnly = readings.times.timeOnly};
    while (readings.tags.levels.contains(time.name)) {
        time.name += u'\'';
    }
    for (Index position = 0; position < grid.size(); ++position) {
        time.values.push_back(onTheClock(grid.start(position), secondPasses));
    }
    if (bySample) {
        const auto nameOf = [&](double sample) { return readings.times.levels[static_cast<Index>(sample)]; };
        setTexts(time, mapped<QList>(time.values, nameOf));
        chosen.interval = 0;
    }
    table.columns.insert(table.columns.begin(), std::move(time));
    return table;
}

}  // namespace covaria::io
