#include "core/io/values/cell_reading.h"

#include "core/io/values/column_census.h"
#include "core/io/values/date_phrases.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/stamp_numbers.h"
#include "core/io/values/text_guard.h"
#include "core/io/values/vocabulary.h"
#include "core/io/workbook/stored_cells.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>

#include <chrono>
#include <cmath>
#include <unordered_map>

namespace covaria::io {

namespace {

double beyondLimit(double limit, int side, BelowLimit choice) {
    if (choice == BelowLimit::Gap) {
        return missingValue;
    }
    // Half of a limit below zero, as of a temperature, would lie on its wrong side.
    if (side > 0 || limit <= 0 || choice == BelowLimit::Limit) {
        return limit;
    }
    return choice == BelowLimit::Half ? limit / 2 : 0 * limit;
}

double numberOf(const RawSheet& sheet, const RawCell& cell, const Reading& reading) {
    // Rounded as a written number is, so that 95.2% gives 95.2 to the last bit.
    const auto scaled = [&](double fraction) {
        return reading.percentsAsWritten ? QByteArray::number(100 * fraction, 'g', 15).toDouble() : fraction;
    };
    if (cell.hasMark() && cell.hasComma() != (reading.mark == DecimalMark::Comma)) {
        return couldBeGrouped(cell) ? std::round(cell.value * 1000) : missingValue;
    }
    if (cell.isNumber()) {
        return cell.tag == CellTag::Percent ? scaled(cell.value) : cell.value;
    }
    const std::string_view word = cell.isWord() ? sheet.word(cell) : "";
    const std::optional<NumberReadings> number = parseNumber(word);
    if (!number) {
        return isUndetected(word) ? beyondLimit(reading.leastResult, -1, reading.belowLimit) : missingValue;
    }
    double value =
        (reading.mark == DecimalMark::Point ? number->withPoint : number->withComma).value_or(missingValue);
    value = number->percent ? scaled(value) : value;
    return number->bound == 0 ? value : beyondLimit(value, number->bound, reading.belowLimit);
}

double secondsOf(const RawSheet& sheet, const RawCell& cell) {
    if (!cell.isWord()) {
        return cell.isTime() ? cell.value : missingValue;
    }
    const std::optional<double> time = parseTime(sheet.word(cell));
    return time ? *time : parseDuration(sheet.word(cell)).value_or(missingValue);
}

double withDayAndMonthSwapped(double seconds) {
    namespace chrono = std::chrono;
    const double day = std::floor(seconds / 86'400);
    const chrono::year_month_day date{chrono::sys_days(chrono::days(std::lround(day)))};
    const chrono::year_month_day swapped{date.year(), chrono::month(static_cast<unsigned>(date.day())),
                                         chrono::day(static_cast<unsigned>(date.month()))};
    return swapped.ok()
               ? seconds +
                     86'400 *
                         (static_cast<double>(chrono::sys_days(swapped).time_since_epoch().count()) - day)
               : missingValue;
}

double timePointOf(const RawSheet& sheet, const RawCell& cell, const Reading& reading) {
    if (cell.tag == CellTag::DateTime) {
        return reading.swapsStored ? withDayAndMonthSwapped(cell.value) : cell.value;
    }
    if (reading.timeOnly || !cell.isWord()) {
        return secondsOf(sheet, cell);
    }
    const std::optional<DateReadings> date = parseDate(sheet.word(cell));
    if (!date || date->timeOnly) {
        return missingValue;
    }
    if (reading.order == DateOrder::YearFirst && date->yearFirst) {
        return *date->yearFirst;
    }
    return (reading.order == DateOrder::MonthFirst ? date->monthFirst : date->dayFirst)
        .value_or(missingValue);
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
void codeLevels(const RawSheet& sheet, const std::vector<CellTag>& tags, const Reading& reading,
                Column& column) {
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
        if (isNew && (reading.forced || !isGapWord(known->first))) {
            const QString text = sheet.text(cell).normalized(QString::NormalizationForm_C);
            known->second = codeOf(reading.guarded ? withoutGuard(text) : text);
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

/// A date's serial number in Excel, a time's seconds, or a boolean's 0 or 1.
double forcedNumber(const RawSheet& sheet, const RawCell& cell) {
    if (cell.tag == CellTag::DateTime) {
        return cell.value / 86400 + excelDaysTo1970;
    }
    const double seconds = secondsOf(sheet, cell);
    return std::isnan(seconds) ? truthOf(sheet, cell) : seconds;
}

double forcedStamp(const RawSheet& sheet, const RawCell& cell, const Reading& reading) {
    const std::optional<double> packed = cell.isWord() ? parsePackedStamp(sheet.word(cell)) : std::nullopt;
    return packed ? *packed : stampOfNumber(numberOf(sheet, cell, reading));
}

double forcedTruth(const RawSheet& sheet, const RawCell& cell) {
    const QString word = sheet.text(cell).toLower();
    if (QStringList{"yes", "y", "on", "oui", "ja"}.contains(word)) {
        return 1;
    }
    return QStringList{"no", "n", "off", "non", "nein"}.contains(word) ? 0 : missingValue;
}

}  // namespace

double valueOf(const RawSheet& sheet, const RawCell& cell, const Reading& reading) {
    if (reading.inSeconds) {
        // A bare 0 among durations is one in any unit. Any other bare number has lost its unit.
        return cell.isNumber() && cell.value == 0 ? 0 : secondsOf(sheet, cell);
    }
    if (reading.kind == ColumnKind::Numeric) {
        const double number = numberOf(sheet, cell, reading);
        return reading.forced && std::isnan(number) ? forcedNumber(sheet, cell) : number;
    }
    if (reading.kind == ColumnKind::DateTime) {
        const double stamp = timePointOf(sheet, cell, reading);
        return reading.forced && std::isnan(stamp) ? forcedStamp(sheet, cell, reading) : stamp;
    }
    const double truth = truthOf(sheet, cell);
    return reading.forced && std::isnan(truth) ? forcedTruth(sheet, cell) : truth;
}

QString convertCells(const RawSheet& sheet, const std::vector<CellTag>& tags, const Reading& reading,
                     Column& column) {
    if (reading.kind == ColumnKind::Text) {
        codeLevels(sheet, tags, reading, column);
        return {};
    }
    Index unread = 0;
    Index firstRow = 0;
    QStringList examples;
    for (Index row = 0; row < std::ssize(tags); ++row) {
        const RawCell cell{tags[row], column.values[row]};
        if (reading.kind == ColumnKind::Numeric && !reading.inSeconds && cell.tag != CellTag::Percent &&
            (cell.hasMark() ? cell.hasComma() == (reading.mark == DecimalMark::Comma) : cell.isNumber())) {
            row += runOfTag(tags, row) - 1;
            continue;
        }
        double& value = column.values[row];
        value = valueOf(sheet, cell, reading);
        if (std::isfinite(value)) {
            continue;
        }
        value = missingValue;
        if (cell.isEmpty() || (cell.isWord() && sheet.word(cell) == "NA")) {
            continue;
        }
        firstRow = unread++ == 0 ? row : firstRow;
        if (examples.size() < 3 && unread < 1000) {
            examples << (cell.tag == CellTag::Error ? Tr::tr("a formula without a value")
                                                    : quoted(sheet.text(cell)));
            examples.removeDuplicates();
        }
    }
    column.unreadCells = unread;
    if (unread == 0) {
        return {};
    }
    return Tr::tr("Column %1: %Ln {cell counts|cells count} as missing, such as %2 (first in row %3).",
                  nullptr, unread)
        .arg(quoted(column.name), examples.join(", "), formatCount(sheet.rowNumber(firstRow)));
}

}  // namespace covaria::io
