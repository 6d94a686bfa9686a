#include "core/io/workbook/stored_cells.h"

#include "core/io/import_limits.h"
#include "core/io/values/date_phrases.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::io {
namespace {

struct FormatSection {
    std::string letters;  ///< Outside literals, in lower case.
    bool hasDigitPlace = false;
    bool elapsed = false;

    bool has(const char* any) const { return letters.find_first_of(any) != std::string::npos; }
    bool isGeneral() const {
        return letters.find("general") != std::string::npos || letters.starts_with("standard");
    }
    bool showsValue() const { return hasDigitPlace || isGeneral() || has("ydmhs"); }
};

FormatSection takeSection(std::string_view& code) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; };
    FormatSection section;
    std::size_t i = 0;
    for (; i < code.size() && code[i] != ';'; ++i) {
        const char c = code[i];
        if (c == '\\' || c == '_' || c == '*') {
            ++i;
        } else if (c == '"' || c == '[') {
            // Literals, colours and currencies say nothing; [h], [mm] and [ss] are elapsed time.
            const std::size_t end = std::min(code.find(c == '"' ? '"' : ']', i + 1), code.size());
            const std::string_view inside = code.substr(i + 1, end - i - 1);
            if (c == '[' && !inside.empty() && inside.find_first_not_of("hmsHMS") == std::string_view::npos) {
                section.elapsed = true;
                section.letters += lower(inside.front());
            }
            i = end;
        } else {
            section.hasDigitPlace =
                section.hasDigitPlace || c == '#' || c == '?' || (c == '0' && !section.has("s"));
            section.letters += lower(c);
        }
    }
    code.remove_prefix(std::min(i + 1, code.size()));
    return section;
}

}  // namespace

void WorkbookTables::addSharedString(std::string_view text) {
    if (std::ssize(sharedStrings) == limits::cells / 4) {
        throw dataError(
            Tr::tr("The workbook holds more than %1 different texts, the most that Covaria opens.")
                .arg(formatCount(limits::cells / 4)));
    }
    sharedStrings.push_back(textPool.intern(text));
}

RawCell WorkbookTables::sharedString(double index, Index row) const {
    if (index < 0 || index >= static_cast<double>(sharedStrings.size())) {
        throw dataError(
            Tr::tr("The workbook is damaged: a cell in row %1 refers to text that it does not hold.")
                .arg(formatCount(row)));
    }
    return sharedStrings[static_cast<Index>(index)];
}

NumberStyle WorkbookTables::addFormat(std::string_view formatCode) {
    if (QString::fromUtf8(formatCode).contains("s.0", Qt::CaseInsensitive)) {
        textPool.showMilliseconds();
    }
    return styleOfFormat(formatCode);
}

NumberStyle styleOfFormatId(Index formatId, const std::map<Index, NumberStyle>& custom) {
    if (const auto found = custom.find(formatId); found != custom.end()) {
        return found->second;
    }
    const auto within = [&](Index first, Index last) { return formatId >= first && formatId <= last; };
    if (within(9, 10)) {
        return NumberStyle::Percent;
    }
    if (formatId == 46) {
        return NumberStyle::Duration;
    }
    if (within(18, 21) || within(32, 33) || within(45, 47)) {
        return NumberStyle::Time;
    }
    // Those past 22 are the East Asian and Thai forms.
    return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? NumberStyle::Date
                                                                                : NumberStyle::Plain;
}

NumberStyle styleOfFormat(std::string_view formatCode) {
    FormatSection section;
    // A first section such as [=0]"" only hides a value, and the next one tells its kind.
    while (!formatCode.empty() && !section.showsValue()) {
        section = takeSection(formatCode);
    }
    if (section.hasDigitPlace || section.isGeneral() || !section.has("ydmhs")) {
        return section.has("%") ? NumberStyle::Percent : NumberStyle::Plain;
    }
    if (section.elapsed) {
        return NumberStyle::Duration;
    }
    return section.has("hs") && !section.has("yd") ? NumberStyle::Time : NumberStyle::Date;
}

RawCell excelNumber(double value, NumberStyle style, bool epoch1904) {
    if (!std::isfinite(value)) {
        return {CellTag::Error};
    }
    if (style == NumberStyle::Percent) {
        return {CellTag::Percent, value};
    }
    if (style == NumberStyle::Plain || std::abs(value) > excelDaysTo10000) {
        return {CellTag::Number, value};
    }
    const double seconds = std::round(value * 86'400'000) / 1000;
    if (style != NumberStyle::Date && value < 10'000) {
        return {style == NumberStyle::Time ? CellTag::Time : CellTag::Duration, seconds};
    }
    // Excel counts a 29 February 1900 that never was.
    const double daysTo1970 = epoch1904 ? 24107 : excelDaysTo1970 - (value < 60 ? 1 : 0);
    return {CellTag::DateTime, seconds - daysTo1970 * 86400};
}

RawCell isoDateCell(std::string_view text) {
    text = trimmed(text);
    if (const std::optional<double> seconds = text.starts_with('P') ? parseDuration(text) : std::nullopt) {
        return excelNumber(*seconds / 86400, NumberStyle::Duration, false);
    }
    text.remove_prefix(text.starts_with('T') ? 1 : 0);
    const std::optional<DateReadings> date = parseDate(text);
    if (!date || !date->dayFirst) {
        return {CellTag::Error};
    }
    return {date->timeOnly ? CellTag::Time : CellTag::DateTime, *date->dayFirst};
}

RawCell storedNumber(std::string_view text) {
    if (RawCell plain; !text.empty() && text.size() <= 15 && readPlainNumber(text, false, plain)) {
        return {CellTag::Number, plain.value};
    }
    text = trimmed(text);
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    const std::optional<double> value = toDouble(text);
    return value && std::isfinite(*value) ? RawCell{CellTag::Number, *value} : RawCell{CellTag::Error};
}

}  // namespace covaria::io
