#include "core/io/shapes/time_pairs.h"

#include "core/data/stack.h"
#include "core/io/import_settings.h"
#include "core/io/shapes/pivot.h"
#include "core/io/shapes/qualities.h"
#include "core/text/tr.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace covaria::io {
namespace {

struct TimePair {
    const Column* times;
    const Column* values;
};

/// "Oven Time" and "Oven Value (2)" both give "Oven".
QString stemOf(const QString& name) {
    static const QRegularExpression role(
        R"([ ._-]*(date[ /]?time|time ?stamp|time|date|zeit|heure|horodatage|valuey?|val|wert|valeur|^column|^t\d*)?[ ._]*(\(\d+\)|(?<=^column )\d+)?$)",
        QRegularExpression::CaseInsensitiveOption);
    return QString(name).remove(role);
}

/// Dates, or else rising times or seconds under a name that says so.
bool holdsStamps(const Column& column) {
    if (column.kind == ColumnKind::DateTime && !column.timeOnly) {
        return true;
    }
    static const QRegularExpression timed(R"(^t\d*$|time|zeit|temps)",
                                          QRegularExpression::CaseInsensitiveOption);
    return column.kind != ColumnKind::Text && column.name.contains(timed) &&
           std::ranges::adjacent_find(column.values, std::greater_equal()) == column.values.end();
}

/// Empty unless the whole table is made of pairs, each perhaps with a column of qualities.
std::vector<TimePair> pairsOf(const Table& table) {
    const Index offset = holdsStamps(table.columns.front()) ? 0 : 1;
    std::vector<TimePair> pairs;
    for (Index j = 0; j < table.columnCount(); j += 2) {
        if (j + 1 == table.columnCount()) {
            return {};
        }
        const TimePair pair{&table.columns[j + offset], &table.columns[j + 1 - offset]};
        if (!holdsStamps(*pair.times) || pair.times->kind != table.columns[offset].kind ||
            pair.values->kind == ColumnKind::DateTime) {
            return {};
        }
        pairs.push_back(pair);
        j += j + 2 < table.columnCount() && badRows(table.columns[j + 2]) ? 1 : 0;
    }
    return pairs;
}

/// "Made, Temperature, Tested, Moisture" has one lot in each row, and is no set of pairs.
bool areTagsWithStamps(const std::vector<TimePair>& pairs) {
    QSet<Index> lengths;
    bool named = true;
    for (const auto& [times, values] : pairs) {
        const std::vector<double>& stamps = times->values;
        const auto end = std::ranges::find_if(stamps, [](double time) { return std::isnan(time); });
        if (!std::all_of(end, stamps.end(), [](double time) { return std::isnan(time); })) {
            return false;
        }
        lengths << end - stamps.begin();
        const QString stem = stemOf(times->name);
        named = named && (stem.isEmpty() || stem == stemOf(values->name));
    }
    return named || 4 * *std::ranges::min_element(lengths) <= 3 * *std::ranges::max_element(lengths);
}

bool stampsDisagree(const std::vector<TimePair>& pairs) {
    const std::vector<double>& first = std::ranges::min(pairs, {}, [](const TimePair& pair) {
                                           return pair.times->missingCount();
                                       }).times->values;
    return std::ranges::any_of(pairs, [&](const TimePair& pair) {
        for (Index row = 1; row < std::ssize(first); ++row) {
            if (2 * std::abs(pair.times->values[row] - first[row]) > std::abs(first[row] - first[row - 1])) {
                return true;
            }
        }
        return false;
    });
}

LongExport readingsOf(const Table& table, const std::vector<TimePair>& pairs) {
    LongExport readings{
        .tags = {.kind = ColumnKind::Text},
        .times = {.kind = pairs.front().times->kind, .timeOnly = pairs.front().times->timeOnly}};
    QStringList states;
    for (const auto& [times, values] : pairs) {
        const bool words = values->kind == ColumnKind::Text;
        for (Index row = 0; row < table.rowCount() && !std::isnan(times->values[row]); ++row) {
            readings.tags.values.push_back(static_cast<double>(readings.tags.levels.size()));
            readings.times.values.push_back(times->values[row]);
            readings.numbers.values.push_back(words ? missingValue : values->values[row]);
            states << (words ? values->text(row) : QString());
            readings.sourceRows.push_back(table.sourceRows[row]);
        }
        readings.tags.levels << values->name;
    }
    setTexts(readings.states, states);
    return readings;
}

}  // namespace

void alignTimePairs(Table& table, SourceFacts& facts, const RunContext& context) {
    const std::vector<TimePair> pairs = pairsOf(table);
    if (pairs.size() < 2 || !areTagsWithStamps(pairs) || !stampsDisagree(pairs)) {
        return;
    }
    PivotOptions chosen{.time = pairs.front().times->name};
    Table aligned = widen(readingsOf(table, pairs), chosen, {}, facts, context);
    for (Index k = 0; k < std::ssize(pairs); ++k) {
        const Column& values = *pairs[k].values;
        Column& column = aligned.columns[k + 1];
        column.unit = values.unit;
        column.description = values.description.isEmpty() && stemOf(values.name) != values.name
                                 ? stemOf(values.name)
                                 : values.description;
    }
    for (Index row = 0; row < aligned.rowCount(); ++row) {
        aligned.sourceRows[row] = table.sourceRows.front() + static_cast<std::int32_t>(row);
    }
    facts.warnings << Tr::tr("Each tag has a time column of its own, and their time stamps differ. The tags "
                             "were aligned, with a row for each %1. To pair the values row by row instead, "
                             "turn off Align tags by time (--no-align).")
                          .arg(intervalText(chosen.interval));
    table = std::move(aligned);
}

}  // namespace covaria::io
