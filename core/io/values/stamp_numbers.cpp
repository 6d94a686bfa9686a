#include "core/io/values/stamp_numbers.h"

#include "core/data/labels.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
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

StampNumbers kindBySize(double number) {
    if (number < excelDaysTo10000) {
        return StampNumbers::ExcelDays;
    }
    // No Unix time before 2033 begins with 20.
    return number < 1e18 && parsePackedStamp(std::to_string(std::llround(number))) ? StampNumbers::Packed
                                                                                   : StampNumbers::UnixTime;
}

}  // namespace

double stampOfNumber(double number) {
    if (!(number >= 0 && number < 1e19)) {
        return missingValue;
    }
    const StampNumbers kind = kindBySize(number);
    if (kind == StampNumbers::ExcelDays) {
        return excelNumber(number, NumberStyle::Date, false).value;
    }
    if (kind == StampNumbers::Packed) {
        return parsePackedStamp(std::to_string(std::llround(number))).value_or(missingValue);
    }
    for (; number >= 1e11; number /= 1000) {
    }
    return number >= 1e8 ? number : missingValue;
}

StampNumbers stampNumbersIn(const RawSheet& sheet, Index column, const QString& name) {
    constexpr double firstDay = 32'874;  // Of 1990, as Excel counts.
    constexpr double leastWithSeconds = 1e13;
    const RawColumn& cells = sheet.column(column);
    StampNumbers found = StampNumbers::None;
    Index count = 0;
    Index withTime = 0;
    double latest = 0;
    bool rises = true;
    for (Index row = 0; row < cells.size(); ++row) {
        const RawCell cell{cells.tags[row], cells.values[row]};
        const double number = cell.isWord() ? toDouble(sheet.word(cell)).value_or(missingValue) : cell.value;
        if (std::isnan(number) || !(cell.isWord() || cell.isNumber())) {
            continue;
        }
        if (number < firstDay || (count > 0 && kindBySize(number) != found)) {
            return StampNumbers::None;
        }
        found = kindBySize(number);
        const std::optional<double> packed =
            cell.isWord() ? parsePackedStamp(sheet.word(cell)) : std::nullopt;
        if (!packed && !isOfOurTime(stampOfNumber(number))) {
            return StampNumbers::None;
        }
        rises = std::exchange(latest, number) <= number && rises;
        ++count;
        withTime += (found == StampNumbers::Packed ? number >= leastWithSeconds
                                                   : std::abs(100 * number - std::round(100 * number)) > 1e-4)
                        ? 1
                        : 0;
    }
    // Under any other name, it takes numbers that never fall and that have times of day.
    const bool evident = rises && withTime >= 8 && found != StampNumbers::UnixTime && !namedLikeLabel(name);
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
