#include "core/rows/timeline.h"

#include "core/base/autocorrelation.h"
#include "core/base/folds.h"
#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/rows/readings.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace covaria::rows {
namespace {

constexpr Index mostReversedPercent = 5;   // Of its changes, for a column to run one way.
constexpr Index leastStampedPercent = 90;  // Of the rows, for a column to be guessed as the stamps.
constexpr Index leastRegularPercent = 80;  // Of the rows, whose step is the usual one,
constexpr double regularTolerance = 0.1;   // to within this share of it.
constexpr double breakFactor = 5;  // Times the 90th percentile of the steps; a longer step is a break.
// The median autocorrelation above which a file that looks sorted is a log all the same.
constexpr double logDespiteSorting = 0.3;
constexpr double logDespiteClasses = 0.8;  // If the response comes in blocks.
constexpr double classJumpFactor = 3;      // Times the usual change, where one class follows another.

/// How often a column goes up and down from one filled row to the next.
struct Moves {
    explicit Moves(const std::vector<double>& values) {
        double last = missingValue;
        for (const double value : values) {
            rises += value > last ? 1 : 0;
            falls += value < last ? 1 : 0;
            filled += std::isnan(value) ? 0 : 1;
            last = std::isnan(value) ? last : value;
        }
    }

    Index changes() const { return rises + falls; }
    bool oneWay() const {
        return changes() > 0 && 100 * std::min(rises, falls) <= mostReversedPercent * changes();
    }

    Index rises = 0;
    Index falls = 0;
    Index filled = 0;
};

bool isDate(const Column& column) {
    return column.kind == ColumnKind::DateTime && !column.timeOnly;
}

/// Times of day run on past midnight.
std::vector<double> unwrapped(std::vector<double> times) {
    double days = 0;
    double last = missingValue;
    for (double& time : times) {
        if (const double jump = time - last;
            std::abs(jump) > secondsPerDay / 2 && time < secondsPerDay && last < secondsPerDay) {
            days -= std::copysign(1, jump);
        }
        last = std::isnan(time) ? last : time;
        time += days * secondsPerDay;
    }
    return times;
}

/// A number of minutes or samples, rather than the duration of a treatment: it runs through the whole file.
bool countsTime(const Column& column) {
    static const QRegularExpression words(
        R"(^(elapsed[\s_]?)?(t|time|timestamp|temps|zeit|step|sec(ond)?s?|min(ute)?s?|hours?|days?)([\s_](s|sec|min|h))?$)",
        QRegularExpression::CaseInsensitiveOption);
    if (column.kind != ColumnKind::Numeric || column.values.size() < 50 || !column.name.contains(words)) {
        return false;
    }
    std::vector<double> sorted = observedValues(column.values);
    std::ranges::sort(sorted);
    const std::vector<double> steps = firstDifferences(sorted);
    const double least = quantile(steps, 0.1);
    return least > 0 && (Moves(column.values).oneWay() || quantile(steps, 0.9) < 1.05 * least);
}

/// The other half of a stamp whose date and time are neighbouring columns.
std::optional<Index> otherHalfOf(const Table& table, Index index) {
    const auto isDay = [](const Column& column) {
        return isDate(column) && std::ranges::none_of(column.values, [](double value) {
                   return std::fmod(value, secondsPerDay) > 0;
               });
    };
    const Column& column = table.columns[index];
    for (const Index j : {index + 1, index - 1}) {
        if (j >= 0 && j < table.columnCount() && 10 * table.columns[j].missingCount() < table.rowCount() &&
            (column.timeOnly ? isDay(table.columns[j]) : table.columns[j].timeOnly && isDay(column))) {
            return j;
        }
    }
    return std::nullopt;
}

/// Each of its values has its rows together, or in a few blocks.
bool comesInBlocks(const Column& column) {
    const Moves moves(column.values);
    const Index values = distinctCount(sortedSample(column.values));
    return moves.changes() > 0 && moves.filled >= 10 * values && moves.changes() <= values + 2;
}

/// Whether the columns change far more where the class does than from any other row to the next.
bool jumpsWithClass(const Table& table, const Indices& columns, const Indices& blocks) {
    double atEdges = 0;
    double elsewhere = 0;
    for (const Index j : columns) {
        const std::vector<double>& values = table.columns[j].values;
        const double deviation = summarize(values).deviation;
        for (Index row = 1; row < table.rowCount(); ++row) {
            const double jump = std::abs(values[row] - values[row - 1]) / deviation;
            (blocks[row] == blocks[row - 1] ? elsewhere : atEdges) += std::isfinite(jump) ? jump : 0;
        }
    }
    return atEdges / static_cast<double>(blocks.back()) >
           classJumpFactor * elsewhere / static_cast<double>(table.rowCount());
}

/// A sorted file only looks as if it drifted. In a real log the other columns are autocorrelated too.
std::optional<Index> sortingColumn(const Table& table, const Roles& roles, const Indices& explaining) {
    const Indices rows = firstIndices(table.rowCount());
    const Indices numeric = numericAmong(table, explaining);
    if (roles.response && comesInBlocks(table.columns[*roles.response])) {
        const std::vector<double>& classes = table.columns[*roles.response].values;
        Indices blocks(rows.size(), 0);
        for (Index row = 1; row < table.rowCount(); ++row) {
            blocks[row] = blocks[row - 1] + (classes[row] == classes[row - 1] ? 0 : 1);
        }
        const bool isLog = medianAutocorrelation(table, numeric, rows, blocks) >= logDespiteClasses &&
                           !jumpsWithClass(table, numeric, blocks);
        return isLog ? std::nullopt : roles.response;
    }
    if (roles.response && Moves(table.columns[*roles.response].values).oneWay()) {
        return roles.response;
    }
    const auto sorting = std::ranges::find_if(explaining, [&](Index j) {
        const Moves moves(table.columns[j].values);
        return moves.changes() >= 10 && std::min(moves.rises, moves.falls) == 0;
    });
    if (sorting == explaining.end()) {
        return std::nullopt;
    }
    Indices others = numeric;
    std::erase(others, *sorting);
    const double autocorrelation = medianAutocorrelation(table, others, rows, Indices(rows.size(), 0));
    return autocorrelation < logDespiteSorting ? std::optional(*sorting) : std::nullopt;
}

}  // namespace

std::optional<Index> guessStamps(const Table& table, const Roles& roles) {
    if (const auto joined = std::ranges::find_if(
            table.columns, [](const Column& column) { return column.lineage.past != nullptr; });
        joined != table.columns.end()) {
        if (const std::optional<Index> stamps = table.find(joined->lineage.join->stamps);
            stamps != roles.response) {
            return stamps;
        }
    }
    std::optional<Index> best;
    std::tuple<bool, bool, bool, Index> bestMerit;
    for (const Index j : inOrderOfName(table, firstIndices(table.columnCount()))) {
        const Column& column = table.columns[j];
        if (j == roles.response || roles.kept.contains(j) ||
            (column.kind != ColumnKind::DateTime && !countsTime(column))) {
            continue;
        }
        const Moves moves(column.timeOnly ? unwrapped(column.values) : column.values);
        // Without a date, times of day or durations only tell an order if the file is in it.
        if (100 * moves.filled < leastStampedPercent * table.rowCount() || moves.changes() < 2 ||
            (column.timeOnly && !moves.oneWay())) {
            continue;
        }
        if (const std::tuple merit(isDate(column), !roles.ignored.contains(j), moves.oneWay(),
                                   moves.changes());
            !best || merit > bestMerit) {
            best = j;
            bestMerit = merit;
        }
    }
    return best;
}

Stamps stampsOf(const Table& table, Index index) {
    Stamps stamps{{index}, table.columns[index].values};
    if (const std::optional<Index> other = otherHalfOf(table, index)) {
        stamps.columns.insert(stamps.columns.begin() + (table.columns[index].timeOnly ? 0 : 1), *other);
        std::ranges::transform(stamps.times, table.columns[*other].values, stamps.times.begin(), std::plus());
    } else if (table.columns[index].timeOnly) {
        stamps.times = unwrapped(std::move(stamps.times));
    }
    return stamps;
}

double longestUsualStep(std::vector<double> steps) {
    return breakFactor * quantile(std::move(steps), 0.9);
}

double medianAutocorrelation(const Table& table, const Indices& columns, const Indices& rows,
                             const Indices& stretches) {
    const auto ofColumn = [&](Index k) {
        return lag1Autocorrelation(valuesAt(table.columns[columns[k]], rows), stretches);
    };
    // Of a large table, some columns will do.
    const Index most = std::max<Index>(60, 2'000'000 / std::max<Index>(std::ssize(rows), 1));
    return columns.empty() ? 0 : quantile(mapped(spreadRows(std::ssize(columns), most), ofColumn), 0.5);
}

Timeline unorderedRows(const Table& table) {
    return {.order = firstIndices(table.rowCount())};
}

Timeline rowsInFileOrder(const Table& table) {
    return {.basis = Timeline::Basis::File,
            .order = firstIndices(table.rowCount()),
            .stretches = Indices(table.rowCount(), 0)};
}

Timeline timelineByStamps(const Table& table, Index index) {
    Stamps stamps = stampsOf(table, index);
    Timeline timeline{Timeline::Basis::Stamps, stamps.columns, firstIndices(table.rowCount())};
    std::vector<double>& times = stamps.times;
    // Rows with the same stamp keep the file's direction, and one without a stamp follows its neighbour.
    if (const Moves moves(times); moves.falls > moves.rises && moves.oneWay()) {
        std::ranges::reverse(timeline.order);
    }
    double last = -infinity;
    for (const Index row : timeline.order) {
        last = times[row] = std::isnan(times[row]) ? last : times[row];
    }
    std::ranges::stable_sort(timeline.order, {}, [&](Index row) { return times[row]; });

    timeline.times = elementsAt(times, timeline.order);
    const std::vector<double> allSteps = firstDifferences(timeline.times);
    std::vector<double> steps = allSteps;
    std::erase_if(steps, [](double step) { return step <= 0 || !std::isfinite(step); });
    timeline.stretches.assign(table.rowCount(), 0);
    if (steps.empty()) {
        return timeline;
    }
    timeline.step = quantile(steps, 0.5);
    const auto isUsual = [&](double step) { return std::abs(step / timeline.step - 1) < regularTolerance; };
    timeline.regular = 100 * std::ranges::count_if(steps, isUsual) >= leastRegularPercent * table.rowCount();
    timeline.longestStep = longestUsualStep(std::move(steps));
    for (Index place = 1; place < table.rowCount(); ++place) {
        timeline.stretches[place] =
            timeline.stretches[place - 1] + (allSteps[place - 1] > timeline.longestStep ? 1 : 0);
    }
    return timeline;
}

Timeline findTimeline(const Table& table, const Roles& roles, const Indices& explaining,
                      std::optional<Index> stamps) {
    if (stamps) {
        const Column& column = table.columns[*stamps];
        if (column.kind != ColumnKind::DateTime && column.kind != ColumnKind::Numeric) {
            throw usageError(Tr::tr("The time column %1 holds neither dates nor numbers (--time).")
                                 .arg(quoted(column.name)));
        }
        if (Moves(column.values).changes() == 0) {
            throw usageError(Tr::tr("The time column %1 has fewer than two different values (--time).")
                                 .arg(quoted(column.name)));
        }
    }
    if (const std::optional<Index> found = stamps ? stamps : guessStamps(table, roles)) {
        return timelineByStamps(table, *found);
    }
    if (const std::optional<Index> sorting = sortingColumn(table, roles, explaining)) {
        return {Timeline::Basis::Sorted, {*sorting}, firstIndices(table.rowCount())};
    }
    return rowsInFileOrder(table);
}

}  // namespace covaria::rows
