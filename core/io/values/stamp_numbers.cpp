#include "core/io/values/stamp_numbers.h"

#include "core/data/labels.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/vocabulary.h"
#include "core/io/workbook/stored_cells.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <utility>

namespace covaria::io {

namespace {

/// From 1990 to 2050, in seconds since 1970.
bool isOfOurTime(double stamp) {
    return stamp >= 631'152'000 && stamp <= 2'524'608'000;
}

bool namedLikeStamp(const QString& name) {
    static const QRegularExpression words(
        R"(^(date|time|date.?time|time.?stamp|stamp|ts|epoch|datum|zeit|zeitstempel|horodatage)$|[ _](date|time.?stamp)$|^date[ _])",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(words);
}

std::optional<double> packedStamp(double number) {
    return number >= 1e7 && number < 1e18 ? parsePackedStamp(std::to_string(std::llround(number)))
                                          : std::nullopt;
}

/// What one cell could be, and its stamp if that is known.
std::pair<StampNumbers, double> readingOf(const RawSheet& sheet, const RawCell& cell) {
    const std::optional<double> packed =
        cell.isWord() ? parsePackedStamp(sheet.word(cell)) : packedStamp(cell.value);
    if (packed && isOfOurTime(*packed)) {
        return {StampNumbers::Packed, *packed};
    }
    const double number = cell.isWord() ? toDouble(sheet.word(cell)).value_or(0) : cell.value;
    if (!cell.isWord() && number < 1e5 && isOfOurTime(stampOfNumber(number))) {
        return {StampNumbers::ExcelDays, stampOfNumber(number)};
    }
    // Unix time, a year of two digits, or a time of day such as 063000.
    const bool isClock =
        cell.isWord() ? sheet.word(cell).size() == 6 && sheet.word(cell).front() == '0'
                      : number >= 1e5 && number < 24e4 && !cell.hasMark() && std::fmod(number, 100) < 60;
    return {number >= 6e8 || isClock ? StampNumbers::Other : StampNumbers::None, missingValue};
}

}  // namespace

double stampOfNumber(double number) {
    if (std::isnan(number) || number < 0 || number >= 1e19) {
        return missingValue;
    }
    if (number < excelDaysTo10000) {
        return excelNumber(number, NumberStyle::Date, false).value;
    }
    // No Unix time before 2033 begins with 199 or 20.
    if (const std::optional<double> packed = packedStamp(number)) {
        return *packed;
    }
    for (; number >= 1e11; number /= 1000) {
    }
    return number >= 1e8 ? number : missingValue;
}

StampNumbers stampNumbersIn(const RawSheet& sheet, Index column, const QString& name) {
    const RawColumn& cells = sheet.column(column);
    StampNumbers found = StampNumbers::None;
    Index count = 0;
    Index withTime = 0;
    double latest = 0;
    bool rises = true;
    for (Index row = 0; row < cells.size(); ++row) {
        const RawCell cell{cells.tags[row], cells.values[row]};
        if (cell.isWord() ? isStatusWord(sheet.word(cell)) : !cell.isNumber()) {
            continue;
        }
        const auto [kind, stamp] = readingOf(sheet, cell);
        if (kind == StampNumbers::None ||
            (count > 0 && kind != found && std::max(kind, found) != StampNumbers::Other)) {
            return StampNumbers::None;
        }
        found = std::max(kind, found);
        rises = std::exchange(latest, stamp) <= stamp && rises;
        ++count;
        // Two decimals of a day could as well be a measurement's.
        const bool hasTime = kind == StampNumbers::Packed ? cell.isWord() || cell.value >= 1e13
                                                          : std::abs(std::remainder(stamp, 864)) > 0.1;
        withTime += hasTime ? 1 : 0;
    }
    // Under any other name, it takes stamps that never fall and that have times of day.
    const bool evident = rises && withTime >= 8 && found != StampNumbers::Other && !namedLikeLabel(name);
    return 2 * count > cells.size() && (evident || namedLikeStamp(name)) ? found : StampNumbers::None;
}

double roundDriftedStamps(std::vector<double>& stamps) {
    // Days with five decimals miss a minute by up to 0.43 s, and those with six miss a second by 0.043 s.
    for (const auto& [unit, tolerance] : {std::pair(60.0, 0.5), {1.0, 0.05}}) {
        const auto rounded = [grid = unit](double stamp) { return grid * std::round(stamp / grid); };
        double farthest = 0;
        bool merges = false;
        for (std::size_t row = 0; row < stamps.size() && farthest < tolerance; ++row) {
            farthest = std::fmax(farthest, std::abs(stamps[row] - rounded(stamps[row])));
            merges = merges || (row > 0 && std::islessgreater(stamps[row], stamps[row - 1]) &&
                                rounded(stamps[row]) == rounded(stamps[row - 1]));
        }
        if (farthest < tolerance && !merges) {
            std::ranges::transform(stamps, stamps.begin(), rounded);
            return farthest;
        }
    }
    return 0;
}

}  // namespace covaria::io
