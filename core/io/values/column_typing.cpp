#include "core/io/values/column_typing.h"

#include "core/base/parallel.h"
#include "core/io/values/column_census.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/vocabulary.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace covaria {
namespace {

/// How one column's cells become values.
struct Reading {
    ColumnKind kind = ColumnKind::Numeric;
    DecimalMark mark = DecimalMark::Point;
    DateOrder order = DateOrder::DayFirst;
    bool timeOnly = false;
};

double numberOf(const RawSheet& sheet, const RawCell& cell, DecimalMark mark) {
    if (cell.hasMark() && cell.hasComma() != (mark == DecimalMark::Comma)) {
        return couldBeGrouped(cell) ? std::round(cell.value * 1000) : missingValue;
    }
    if (cell.isNumber()) {
        return cell.value;
    }
    const std::optional<NumberReadings> number = cell.isWord() ? parseNumber(sheet.word(cell)) : std::nullopt;
    if (!number) {
        return missingValue;
    }
    return (mark == DecimalMark::Point ? number->withPoint : number->withComma).value_or(missingValue);
}

double momentOf(const RawSheet& sheet, const RawCell& cell, const Reading& reading) {
    if (!cell.isWord()) {
        return cell.tag == CellTag::DateTime || cell.tag == CellTag::Time ? cell.value : missingValue;
    }
    if (reading.timeOnly) {
        return parseTime(sheet.word(cell)).value_or(missingValue);
    }
    const std::optional<DateReadings> date = parseDate(sheet.word(cell));
    if (!date || date->timeOnly) {
        return missingValue;
    }
    return (reading.order == DateOrder::DayFirst ? date->dayFirst : date->monthFirst).value_or(missingValue);
}

double truthOf(const RawSheet& sheet, const RawCell& cell) {
    if (cell.isWord()) {
        const std::optional<bool> truth = parseBoolean(sheet.word(cell));
        return truth.has_value() ? static_cast<double>(*truth) : missingValue;
    }
    const bool isFlag = cell.isNumber() && (cell.value == 0 || cell.value == 1);
    return cell.tag == CellTag::Boolean || isFlag ? cell.value : missingValue;
}

/// Levels are sorted, so that their order does not depend on that of the rows.
void codeLevels(const RawSheet& sheet, const std::vector<CellTag>& tags, Column& column) {
    QHash<QString, Index> codes;
    std::unordered_map<std::string_view, double> wordCodes;
    const auto codeOf = [&](const QString& level) {
        if (!codes.contains(level)) {
            codes.insert(level, column.levels.size());
            column.levels << level;
        }
        return static_cast<double>(codes[level]);
    };
    for (Index row = 0; row < std::ssize(tags); ++row) {
        const RawCell cell{tags[row], column.values[row]};
        if (!cell.isWord()) {
            column.values[row] =
                cell.isEmpty() || cell.tag == CellTag::Error ? missingValue : codeOf(sheet.text(cell));
            continue;
        }
        const auto [known, isNew] = wordCodes.try_emplace(sheet.word(cell), missingValue);
        if (isNew && !isGapWord(known->first)) {
            known->second = codeOf(sheet.text(cell).normalized(QString::NormalizationForm_C));
        }
        column.values[row] = known->second;
    }
    column.levels.sort();
    std::vector<double> ranks(column.levels.size());
    for (Index rank = 0; rank < column.levels.size(); ++rank) {
        ranks[codes[column.levels[rank]]] = static_cast<double>(rank);
    }
    for (double& value : column.values) {
        value = std::isnan(value) ? value : ranks[static_cast<Index>(value)];
    }
}

/// Converts in place, and returns a warning about the cells that could not be read, if any.
QString convertValues(const RawSheet& sheet, const std::vector<CellTag>& tags, const Reading& reading,
                      Column& column) {
    Index unread = 0;
    Index firstRow = 0;
    QStringList examples;
    for (Index row = 0; row < std::ssize(tags); ++row) {
        const RawCell cell{tags[row], column.values[row]};
        double& value = column.values[row];
        if (reading.kind == ColumnKind::Numeric) {
            value = numberOf(sheet, cell, reading.mark);
        } else {
            value =
                reading.kind == ColumnKind::DateTime ? momentOf(sheet, cell, reading) : truthOf(sheet, cell);
        }
        if (std::isfinite(value)) {
            continue;
        }
        value = missingValue;
        if (cell.isEmpty() || (cell.isWord() && sheet.word(cell) == "NA")) {
            continue;
        }
        firstRow = unread++ == 0 ? row : firstRow;
        if (examples.size() < 3 && unread < 1000) {
            examples << (cell.tag == CellTag::Error ? Tr::tr("a formula error") : quoted(sheet.text(cell)));
            examples.removeDuplicates();
        }
    }
    if (unread == 0) {
        return {};
    }
    return Tr::tr("Column %1: %Ln {cell counts|cells count} as missing, such as %2 (first in row %3).",
                  nullptr, unread)
        .arg(quoted(column.name), examples.join(", "), formatCount(sheet.rowNumber(firstRow)));
}

class ColumnTyper {
public:
    ColumnTyper(RawSheet& sheet, const std::vector<ColumnCensus>& censuses, const ImportOptions& options,
                std::optional<char> separator)
        : sheet_(sheet), options_(options), separator_(separator) {
        for (const ColumnCensus& census : censuses) {
            if (census.likelyKind() == ColumnKind::Numeric) {
                marks_.onlyFirst += census.marks.onlyFirst;
                marks_.onlySecond += census.marks.onlySecond;
            } else if (census.likelyKind() == ColumnKind::DateTime && census.dates > census.times) {
                orders_.onlyFirst += census.dateOrders.onlyFirst;
                orders_.onlySecond += census.dateOrders.onlySecond;
            }
        }
    }

    Column convert(const NamedColumn& named, const ColumnCensus& census, QStringList& warnings) const {
        // Among times, a few such as 10.11.12 also pass for dates.
        Reading reading{.kind = census.likelyKind(),
                        .timeOnly =
                            census.times > 0 && (census.dates < census.times ||
                                                 (census.dottedDates && census.dates < 4 * census.times))};
        if (reading.kind == ColumnKind::Numeric) {
            reading.mark = decimalMark(named, census, warnings);
        } else if (reading.kind == ColumnKind::DateTime && !reading.timeOnly) {
            reading.order = dateOrder(named, census, warnings);
        } else if (reading.kind == ColumnKind::Text) {
            explainText(named, census, warnings);
        }

        RawColumn cells = sheet_.takeColumn(named.source);
        cells.tags.resize(sheet_.rowCount(), CellTag::Empty);
        cells.values.resize(sheet_.rowCount());
        Column column{named.name, named.unit, reading.kind, std::move(cells.values)};
        column.timeOnly = reading.kind == ColumnKind::DateTime && reading.timeOnly;
        if (reading.kind == ColumnKind::Text) {
            codeLevels(sheet_, cells.tags, column);
        } else if (const QString warning = convertValues(sheet_, cells.tags, reading, column);
                   !warning.isEmpty()) {
            warnings << warning;
        }
        if (reading.kind == ColumnKind::Numeric && column.unit.isEmpty() && !census.units.empty()) {
            column.unit = QString::fromStdString(census.units.begin()->first);
        }
        return column;
    }

private:
    /// The column's own cells decide; then the rest of the file; then habit, with a warning.
    DecimalMark decimalMark(const NamedColumn& named, const ColumnCensus& census,
                            QStringList& warnings) const {
        if (options_.decimalMark) {
            return *options_.decimalMark;
        }
        const auto markOf = [](bool point) { return point ? DecimalMark::Point : DecimalMark::Comma; };
        if (census.marks.decides() || census.marks.ambiguous == 0) {
            return markOf(census.marks.favoursFirst());
        }
        const RawCell example = sheet_.cell(census.marks.ambiguousRow, named.source);
        const bool writtenWithComma = sheet_.text(example).contains(u',');
        const bool fileAgrees = (marks_.onlyFirst > 0) != (marks_.onlySecond > 0);
        const DecimalMark mark =
            markOf(fileAgrees ? marks_.favoursFirst() : !writtenWithComma || separator_ == ',');
        if (!fileAgrees && (writtenWithComma || separator_ == ';' || marks_.decides())) {
            warnings
                << Tr::tr(
                       "Column %1: %2 in row %3 could have a decimal mark or a thousands separator. It was "
                       "read as %4; set the decimal mark if that is wrong.")
                       .arg(quoted(named.name), quoted(sheet_.text(example)),
                            formatCount(sheet_.rowNumber(census.marks.ambiguousRow)),
                            QString::number(numberOf(sheet_, example, mark), 'g', 15));
        }
        return mark;
    }

    DateOrder dateOrder(const NamedColumn& named, const ColumnCensus& census, QStringList& warnings) const {
        if (options_.dateOrder) {
            return *options_.dateOrder;
        }
        const Evidence& evidence = census.dateOrders.decides() ? census.dateOrders : orders_;
        if (evidence.decides() || census.dateOrders.ambiguous == 0) {
            return evidence.favoursFirst() ? DateOrder::DayFirst : DateOrder::MonthFirst;
        }
        // Rows follow each other closely in time, so the right order makes the smaller jumps.
        const double dayFirst = distanceTravelled(named.source, DateOrder::DayFirst);
        const double monthFirst = distanceTravelled(named.source, DateOrder::MonthFirst);
        const bool american = dayFirst == monthFirst ? census.americanDates : monthFirst < dayFirst;
        const DateOrder order = american && !census.dottedDates ? DateOrder::MonthFirst : DateOrder::DayFirst;
        const RawCell example = sheet_.cell(census.dateOrders.ambiguousRow, named.source);
        warnings
            << Tr::tr(
                   "Column %1: the dates could have the day or the month first. %2 was read as %3; set the "
                   "date order if that is wrong.")
                   .arg(quoted(named.name), quoted(sheet_.text(example)),
                        dateTimeText(momentOf(sheet_, example, {.order = order}), false));
        return order;
    }

    double distanceTravelled(Index source, DateOrder order) const {
        double distance = 0;
        double previous = missingValue;
        for (Index row = 0; row < sheet_.rowCount(); ++row) {
            if (const double moment = momentOf(sheet_, sheet_.cell(row, source), {.order = order});
                !std::isnan(moment)) {
                distance += std::isnan(previous) ? 0 : std::abs(moment - previous);
                previous = moment;
            }
        }
        return distance;
    }

    void explainText(const NamedColumn& named, const ColumnCensus& census, QStringList& warnings) const {
        if (census.units.size() > 1 && census.numbers > census.plainWords + census.codes) {
            warnings << Tr::tr("Column %1 was read as text, because it mixes the units %2 and %3.")
                            .arg(quoted(named.name), QString::fromStdString(census.units.begin()->first),
                                 QString::fromStdString(census.units.rbegin()->first));
        } else if (census.firstOtherRow >= 0 &&
                   (census.fractions > 0 || census.numbers > census.plainWords + census.codes)) {
            warnings << Tr::tr("Column %1 was read as text, because it mixes numbers with cells such as %2 "
                               "in row %3.")
                            .arg(quoted(named.name), quoted(sheet_.text(census.firstOtherRow, named.source)),
                                 formatCount(sheet_.rowNumber(census.firstOtherRow)));
        } else if (census.numbers > 0 && census.dates + census.times + census.booleans > 0) {
            warnings << Tr::tr(
                            "Column %1 was read as text, because it mixes numbers with other kinds of value.")
                            .arg(quoted(named.name));
        }
    }

    RawSheet& sheet_;
    const ImportOptions& options_;
    std::optional<char> separator_;
    Evidence marks_;  ///< Over the whole file.
    Evidence orders_;
};

}  // namespace

Table typeColumns(RawSheet sheet, const std::vector<NamedColumn>& columns, const ImportOptions& options,
                  std::optional<char> separator, const RunContext& context) {
    const Index count = std::ssize(columns);
    const double step = 0.5 / static_cast<double>(count);
    std::vector<ColumnCensus> censuses(count);
    parallelFor(count, [&](Index j) {
        censuses[j] = takeCensus(sheet, columns[j].source);
        context.advance(step);
    });

    const ColumnTyper typer(sheet, censuses, options, separator);
    Table table{.columns = std::vector<Column>(count), .sourceRows = sheet.rowNumbers()};
    std::vector<QStringList> warnings(count);
    parallelFor(count, [&](Index j) {
        table.columns[j] = typer.convert(columns[j], censuses[j], warnings[j]);
        context.advance(step);
    });
    for (const QStringList& ofColumn : warnings) {
        table.warnings << ofColumn;
    }
    return table;
}

}  // namespace covaria
