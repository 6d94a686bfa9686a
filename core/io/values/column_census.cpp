#include "core/io/values/column_census.h"

#include "core/io/values/date_phrases.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/vocabulary.h"

#include <algorithm>
#include <set>

namespace covaria::io {
namespace {

constexpr Index mostDistinctStatuses = 12;

void countLimit(Index& count, Index row, ColumnCensus& census) {
    ++count;
    census.firstLimitRow = census.firstLimitRow < 0 ? row : census.firstLimitRow;
}

void countNumber(const NumberReadings& number, Index row, ColumnCensus& census) {
    ++census.numbers;
    const double value = number.withPoint.value_or(number.withComma.value_or(0));
    census.fractions += value != std::floor(value) ? 1 : 0;
    census.percentages += number.percent ? 1 : 0;
    census.marks.add(number.withPoint.has_value(), number.withComma.has_value(),
                     number.withPoint != number.withComma, row);
    if (!number.unit.empty()) {
        ++census.units[number.unit];
    }
    if (number.bound != 0) {
        countLimit(number.bound < 0 ? census.below : census.above, row, census);
    }
}

/// Returns false if the word is no value of any kind.
bool countValue(std::string_view word, Index row, ColumnCensus& census) {
    if (const std::optional<DateReadings> date = parseDate(word)) {
        ++(date->timeOnly ? census.times : census.dates);
        census.dateOrders.add(date->dayFirst.has_value(), date->monthFirst.has_value(),
                              date->dayFirst != date->monthFirst, row);
        census.americanDates = census.americanDates || date->hasMeridiem;
        census.dottedDates = census.dottedDates || date->dotted;
        census.shortYears += date->yearFirst ? 1 : 0;
        census.firstDateRow = census.firstDateRow < 0 ? row : census.firstDateRow;
    } else if (const std::optional<NumberReadings> number = parseNumber(word)) {
        countNumber(*number, row, census);
        census.overlong += word.size() > 15 &&
                                   word.find_first_not_of("0123456789") == std::string_view::npos &&
                                   number->withPoint >= 1e15
                               ? 1
                               : 0;
    } else if (isUndetected(word)) {
        ++census.numbers;
        countLimit(census.undetected, row, census);
    } else if (parseDuration(word).has_value()) {
        ++census.times;
        ++census.durations;
    } else if (parseBoolean(word).has_value()) {
        ++census.booleans;
    } else {
        return false;
    }
    return true;
}

void countStored(const RawCell& cell, ColumnCensus& census) {
    census.dates += cell.tag == CellTag::DateTime ? 1 : 0;
    census.storedDates += cell.tag == CellTag::DateTime ? 1 : 0;
    census.times += cell.isTime() ? 1 : 0;
    census.durations += cell.tag == CellTag::Duration ? 1 : 0;
    census.booleans += cell.tag == CellTag::Boolean ? 1 : 0;
}

void countWord(std::string_view word, Index row, ColumnCensus& census, std::set<std::string_view>& others) {
    if (!others.contains(word)) {
        if (countValue(word, row, census)) {
            return;
        }
        if (isStatusWord(word)) {
            census.statusWords += isGapWord(word) ? 0 : 1;
            return;
        }
        if (std::ssize(others) <= mostDistinctStatuses) {
            others.insert(word);
        }
    }
    const bool hasDigit = word.find_first_of("0123456789") != std::string_view::npos;
    ++(hasDigit ? census.codes : census.plainWords);
    census.firstOtherRow = census.firstOtherRow < 0 ? row : census.firstOtherRow;
}

}  // namespace

void Clues::add(bool first, bool second, bool differs, Index row) {
    if (first != second) {
        ++(first ? onlyFirst : onlySecond);
    } else if (differs && ambiguous++ == 0) {
        ambiguousRow = row;
    }
}

ColumnKind ColumnCensus::likelyKind() const {
    const Index stamps = dates + times;
    const Index values = std::max({numbers, stamps, booleans});
    if (values == 0) {
        return statusWords + plainWords + codes > 0 ? ColumnKind::Text : ColumnKind::Numeric;
    }
    const Index otherValues = numbers + stamps + booleans - values;
    // Codes among whole numbers are part numbers or grades. Among measurements they are slips.
    const bool measured = values != numbers || (fractions > 0 && !allWhole);
    const bool sameFaults =
        fractions > 0 && !allWhole && distinctOthers <= 3 && otherValues == 0 && codes <= values;
    const bool fewCodes = sameFaults || (codes + otherValues) * (measured ? 4 : 50) <= values;
    const bool fewDistinctWords = distinctOthers <= mostDistinctStatuses;
    // "<5" and ">5" with no number between them are classes, and "BDL" alone has no size.
    const bool onlyClasses =
        numbers > 0 && ((below > 0 && above > 0 && below + above == numbers) || undetected == numbers);
    const bool fewWords =
        plainWords * 20 <= values || (fewDistinctWords && plainWords <= values * (fractions > 0 ? 4 : 1));
    // "Unknown" beside true and false is a third category.
    const bool thirdClass = values == booleans && plainWords * 20 > values;
    if (!fewCodes || !fewWords || thirdClass || onlyClasses || mixesUnits()) {
        return ColumnKind::Text;
    }
    if (values == numbers) {
        return ColumnKind::Numeric;
    }
    return values == stamps ? ColumnKind::DateTime : ColumnKind::Boolean;
}

ColumnCensus takeCensus(const RawSheet& sheet, Index column) {
    const RawColumn& cells = sheet.column(column);
    ColumnCensus census;
    std::set<std::string_view> others;
    for (Index row = 0; row < cells.size(); ++row) {
        const RawCell cell{cells.tags[row], cells.values[row]};
        if (cell.hasMark() && cell.decimals() != 3) {
            // Most of a column: a run of decimals that can be read one way only.
            const Index run = runOfTag(cells.tags, row);
            census.numbers += run;
            census.fractions += run;
            (cell.hasComma() ? census.marks.onlySecond : census.marks.onlyFirst) += run;
            row += run - 1;
        } else if (cell.hasMark()) {
            ++census.numbers;
            ++census.fractions;
            const bool either = couldBeGrouped(cell);
            census.marks.add(either || !cell.hasComma(), either || cell.hasComma(), true, row);
        } else if (cell.isNumber()) {
            ++census.numbers;
            census.percentages += cell.tag == CellTag::Percent ? 1 : 0;
            census.fractions += census.fractions == 0 && cell.value != std::floor(cell.value) ? 1 : 0;
        } else if (cell.isWord()) {
            countWord(sheet.word(cell), row, census, others);
        } else {
            countStored(cell, census);
        }
    }
    census.allWhole =
        census.codes > 0 && census.marks.ambiguous == 0 &&
        std::ranges::all_of(firstIndices(cells.size()), [&](Index row) {
            const RawCell cell{cells.tags[row], cells.values[row]};
            return cell.isWord() ? !parseNumber(sheet.word(cell)) : cell.value == std::floor(cell.value);
        });
    census.distinctOthers = std::ssize(others);
    return census;
}

}  // namespace covaria::io
