#include "core/data/table.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QDateTime>
#include <QLocale>
#include <QTimeZone>

#include <algorithm>
#include <cmath>

namespace covaria::inline data {
namespace {

QString looseName(const QString& name) {
    return name.normalized(QString::NormalizationForm_KC).toCaseFolded().simplified().replace(u' ', u'_');
}

/// How many pairs of neighbouring letters two names share, less a little for a difference in length.
double resemblance(const QString& a, const QString& b) {
    double shared = 0;
    for (Index i = 0; i + 1 < a.size(); ++i) {
        shared += b.contains(QStringView(a).sliced(i, 2), Qt::CaseInsensitive) ? 1 : 0;
    }
    return shared - 0.01 * static_cast<double>(std::abs(a.size() - b.size()));
}

/// Far from 1970, a double holds only the milliseconds.
qint64 microsecondsOf(double seconds) {
    if (std::abs(seconds) < 0x1p32) {
        return std::llround(seconds * 1e6);
    }
    return std::abs(seconds) < 1e12 ? 1000 * std::llround(seconds * 1000) : 0;
}

}  // namespace

QString kindKey(ColumnKind kind) {
    static const QStringList keys{"numeric", "text", "datetime", "boolean"};
    return keys[static_cast<int>(kind)];
}

QString kindLabel(ColumnKind kind) {
    const QStringList labels{Tr::tr("number"), Tr::tr("text"), Tr::tr("date or time"),
                             Tr::tr("true or false")};
    return labels[static_cast<int>(kind)];
}

StampDetail detailOfStamp(double seconds) {
    const qint64 microseconds = microsecondsOf(seconds);
    if (microseconds % 1'000'000 != 0) {
        return microseconds % 1000 == 0 ? StampDetail::Milliseconds : StampDetail::Microseconds;
    }
    return microseconds % 86'400'000'000 == 0 ? StampDetail::Days : StampDetail::Seconds;
}

QString dateTimeText(double seconds, bool timeOnly, StampDetail least) {
    const StampDetail detail = std::max(least, detailOfStamp(seconds));
    const qint64 microseconds = microsecondsOf(timeOnly ? std::abs(seconds) : seconds);
    const qint64 rest = (microseconds % 1000 + 1000) % 1000;
    const qint64 milliseconds = (microseconds - rest) / 1000;
    const QDateTime moment = QDateTime::fromMSecsSinceEpoch(milliseconds, QTimeZone::utc());
    QString minutes = QLocale::c().toString(
        moment, detail >= StampDetail::Milliseconds ? u":mm:ss.zzz" : QStringView(u":mm:ss"));
    if (detail == StampDetail::Microseconds) {
        minutes += QString::number(rest).rightJustified(3, u'0');
    }
    if (timeOnly) {
        return (seconds < 0 && microseconds > 0 ? "-" : "") +
               QString::number(milliseconds / 3'600'000).rightJustified(2, u'0') + minutes;
    }
    const QString date = moment.date().toString(Qt::ISODate);
    return detail == StampDetail::Days ? date : date + QLocale::c().toString(moment, u" HH") + minutes;
}

Index Column::missingCount() const {
    return std::ranges::count_if(values, [](double value) { return std::isnan(value); });
}

Column Column::withValues(std::vector<double> others) const {
    return {name,        unit,  kind,   std::move(others), levels, timeOnly, unreadCells, derivation,
            description, cells, lineage};
}

QString Column::text(Index row) const {
    const double value = values[row];
    if (std::isnan(value)) {
        return {};
    }
    switch (kind) {
    case ColumnKind::Text:
        return levels[static_cast<Index>(value)];
    case ColumnKind::DateTime:
        return dateTimeText(value, timeOnly);
    case ColumnKind::Boolean:
        return value != 0 ? "true" : "false";
    case ColumnKind::Numeric:
        break;
    }
    if (const auto spelling = std::ranges::lower_bound(cells.spellings, value, {}, &Cells::Spelling::value);
        spelling != cells.spellings.end() && spelling->value == value) {
        return spelling->text;
    }
    const bool plain = std::abs(value) >= 1e-5 && std::abs(value) < 1e15;
    return QString::number(value, plain ? 'f' : 'g', QLocale::FloatingPointShortest);
}

QStringList Column::levelsIn(const Indices& rows) const {
    QStringList seen;
    std::vector<bool> listed(levels.size(), false);
    for (const Index row : rows) {
        if (!std::isnan(values[row]) && !listed[static_cast<Index>(values[row])]) {
            listed[static_cast<Index>(values[row])] = true;
            seen << text(row);
        }
    }
    return seen;
}

QString Column::label() const {
    return unit.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, unit);
}

Index Table::missingCount() const {
    Index count = 0;
    for (const Column& column : columns) {
        count += column.missingCount();
    }
    return count;
}

QString Table::summary() const {
    const Index gaps = missingCount();
    const double share = static_cast<double>(gaps) / static_cast<double>(rowCount() * columnCount());
    return Tr::tr("%1: %2, %3, %4", "file: rows, columns, gaps")
        .arg(name, Tr::tr("%Ln {row|rows}", nullptr, rowCount()),
             Tr::tr("%Ln {column|columns}", nullptr, columnCount()),
             gaps == 0 ? Tr::tr("nothing missing") : Tr::tr("%1 missing").arg(formatPercent(share)));
}

std::optional<Index> Table::find(const QString& columnName) const {
    if (const auto exact = std::ranges::find(columns, columnName, &Column::name); exact != columns.end()) {
        return exact - columns.begin();
    }
    const QString wanted = looseName(columnName);
    for (const bool described : {false, true}) {
        Indices matches = without(firstIndices(columnCount()), [&](Index j) {
            const Column& column = columns[j];
            return described ? !column.cells.formerNames.contains(columnName, Qt::CaseInsensitive) &&
                                   (column.description.isEmpty() || looseName(column.description) != wanted)
                             : looseName(column.name) != wanted && looseName(column.label()) != wanted;
        });
        if (matches.size() == 1) {
            return matches.front();
        }
    }
    return std::nullopt;
}

QStringList Table::namesOf(const Indices& chosen) const {
    return mapped<QList>(chosen, [&](Index j) { return columns[j].name; });
}

bool Table::hasUnits() const {
    return std::ranges::any_of(columns, [](const Column& column) { return !column.unit.isEmpty(); });
}

Table Table::withRows(const Indices& rows) const {
    const auto gathered = [&rows]<typename Value>(const std::vector<Value>& values) {
        std::vector<Value> part(rows.size());
        std::ranges::transform(rows, part.begin(), [&](Index row) { return values[row]; });
        return part;
    };
    Table part{name, {}, gathered(sourceRows), warnings};
    for (const Column& column : columns) {
        part.columns.push_back(column.withValues(gathered(column.values)));
    }
    return part;
}

void Table::append(Column column) {
    const QString wanted = column.name;
    for (int number = 2; std::ranges::count(columns, column.name, &Column::name) > 0; ++number) {
        column.name = wanted + u' ' + QString::number(number);
    }
    columns.push_back(std::move(column));
}

Table Table::withEmptyRows() const {
    Table whole{name, columns, {}, warnings};
    std::ranges::merge(sourceRows, emptyRows, std::back_inserter(whole.sourceRows));
    for (Index j = 0; j < columnCount() && !emptyRows.empty(); ++j) {
        whole.columns[j].values.assign(whole.rowCount(), missingValue);
        for (Index row = 0, from = 0; from < rowCount(); ++row) {
            if (whole.sourceRows[row] == sourceRows[from]) {
                whole.columns[j].values[row] = columns[j].values[from++];
            }
        }
    }
    return whole;
}

Index Table::indexOf(const QString& columnName) const {
    if (const std::optional<Index> found = find(columnName)) {
        return *found;
    }
    const Indices order =
        descendingOrder(columnCount(), [&](Index j) { return resemblance(columnName, columns[j].name); });
    const QStringList names = mapped<QList>(order, [&](Index j) { return quoted(columns[j].name); });
    QString message = Tr::tr("%1 has no column named %2. Its columns are %3.")
                          .arg(name, quoted(columnName), formatList(names, 5));
    if (const auto holder = std::ranges::find_if(
            columns, [&](const Column& column) { return column.levels.contains(columnName); });
        holder != columns.end()) {
        message += u' ' + Tr::tr("It is a value of %1. If each row holds a variable, transpose the table "
                                 "(--transpose); if each holds one reading, pivot it (--pivot).")
                              .arg(quoted(holder->name));
    }
    throw dataError(message);
}

}  // namespace covaria::inline data
