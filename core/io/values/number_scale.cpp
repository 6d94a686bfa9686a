#include "core/io/values/number_scale.h"

#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <cmath>

namespace covaria::io {
namespace {

bool isPercentage(const RawSheet& sheet, const RawCell& cell) {
    return cell.tag == CellTag::Percent || (cell.isWord() && sheet.word(cell).ends_with('%'));
}

bool isNamed(const NamedColumn& column, const char* words) {
    return column.name.contains(QRegularExpression(words, QRegularExpression::CaseInsensitiveOption));
}

}  // namespace

QString settlePercentages(const RawSheet& sheet, const NamedColumn& column, const ColumnCensus& census,
                          Reading& reading) {
    if (census.percentages == 0 || census.percentages == census.numbers) {
        return {};
    }
    std::vector<double> plain;
    std::vector<double> fractions;
    Index example = 0;
    for (Index row = sheet.rowCount() - 1; row >= 0; --row) {
        const RawCell cell = sheet.cell(row, column.source);
        if (const double size = std::abs(valueOf(sheet, cell, reading)); size > 0) {
            (isPercentage(sheet, cell) ? fractions : plain).push_back(size);
            example = isPercentage(sheet, cell) ? row : example;
        }
    }
    if (plain.empty() || fractions.empty()) {
        return {};
    }
    const RawCell cell = sheet.cell(example, column.source);
    const double fraction = valueOf(sheet, cell, reading);
    reading.percentsAsWritten = quantile(plain, 0.5) > 10 * quantile(fractions, 0.5);
    return Tr::tr(
               "Column %1 has percentages among plain numbers. To match those, %2% in row %3 was read as %4. "
               "Correct the cells if that is wrong.")
        .arg(quoted(column.name), formatNumber(100 * fraction, 6), formatCount(sheet.rowNumber(example)),
             formatNumber(valueOf(sheet, cell, reading), 6));
}

QString settleLimits(const RawSheet& sheet, const NamedColumn& column, const ColumnCensus& census,
                     Reading& reading) {
    const Index count = census.below + census.above + census.undetected;
    if (count == 0 || reading.belowLimit == BelowLimit::Gap) {
        return {};
    }
    // Where no limit is written, the least result is the best sign of it.
    for (Index row = 0; row < sheet.rowCount() && census.undetected > 0; ++row) {
        Reading plain = reading;
        plain.belowLimit = BelowLimit::Limit;
        if (const double value = valueOf(sheet, sheet.cell(row, column.source), plain); value > 0) {
            reading.leastResult = std::fmin(reading.leastResult, value);
        }
    }
    const RawCell example = sheet.cell(census.firstLimitRow, column.source);
    return Tr::tr("Column %1: %Ln {result lies|results lie} beyond a limit of measurement. %2 counts as %3 "
                  "(--below-limit).",
                  nullptr, count)
        .arg(quoted(column.name), quoted(sheet.text(example)),
             formatNumber(valueOf(sheet, example, reading), 6));
}

QString settleDurations(const RawSheet& sheet, const NamedColumn& column, const ColumnCensus& census,
                        Reading& reading) {
    bool beyondADay = false;
    bool rises = true;
    double longest = 0;
    double latest = -infinity;
    Index example = 0;
    for (Index row = 0; row < sheet.rowCount(); ++row) {
        if (const double seconds = valueOf(sheet, sheet.cell(row, column.source), reading);
            !std::isnan(seconds)) {
            beyondADay = beyondADay || seconds > 86'400 || seconds < 0;
            rises = rises && std::exchange(latest, seconds) <= seconds;
            longest = std::max(longest, seconds);
            example = row;
        }
    }
    const bool stampsRows = rises && isNamed(column, "^(elapsed|(elapsed[ _]?)?(t|time)|temps|zeit)\\b");
    const bool lasts =
        isNamed(column, "dur[aé]|dauer|elapsed|down.?time|(hold|cycle|run|dwell|wait|lead|soak|"
                        "residence|cure|mix|set.?up)(ing)?.?time|delay");
    // Times of day would not all fall, out of order, just after midnight.
    const bool brief = !rises && longest < 7200;
    if (stampsRows || (census.durations == 0 && !beyondADay && !lasts && !brief)) {
        return {};
    }
    reading = {.kind = ColumnKind::Numeric, .inSeconds = true};
    const RawCell cell = sheet.cell(example, column.source);
    return Tr::tr("Column %1 holds durations, which were read as seconds: %2 is %3. Set its type if they are "
                  "times of day.")
        .arg(quoted(column.name), quoted(sheet.text(cell)), formatNumber(valueOf(sheet, cell, reading), 9));
}

}  // namespace covaria::io
