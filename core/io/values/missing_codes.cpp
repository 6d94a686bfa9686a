#include "core/io/values/missing_codes.h"

#include "core/base/parallel.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace covaria::io {

namespace {

std::vector<double> numbersAmong(const QStringList& codes) {
    std::vector<double> numbers;
    for (QString code : codes) {
        bool valid = false;
        if (const double number = code.replace(u'−', u'-').toDouble(&valid); valid) {
            numbers.push_back(number);
        }
    }
    return numbers;
}

/// Rows of nines, the ends of 16-bit ranges, overflows, and the habits of well logs and some sensors.
bool isUsualCode(double value) {
    constexpr std::array nines{999.0,   999.9,   999.99,   999.999,  9999.0,    9999.9,     9999.99, 9999.999,
                               99999.0, 99999.9, 99999.99, 999999.0, 9999999.0, 99999999.0, 32767.0};
    constexpr std::array others{-99.0, -99.9, -99.99, -200.0, -999.25, -6999.0, -7999.0, -32768.0, 65535.0};
    return std::abs(value) >= 1e30 || std::ranges::count(nines, std::abs(value)) > 0 ||
           std::ranges::count(others, value) > 0;
}

/// A usual code at either end of the column's range, and well apart from the values that are not codes.
std::vector<double> suspectedCodes(const std::vector<double>& values) {
    double lowest = infinity;
    double highest = -infinity;
    for (const double value : values) {
        lowest = value < lowest ? value : lowest;
        highest = value > highest ? value : highest;
    }
    if (lowest > highest || (!isUsualCode(lowest) && !isUsualCode(highest))) {
        return {};
    }
    std::vector<double> codes;
    lowest = infinity;
    highest = -infinity;
    for (const double value : values) {
        if (!isUsualCode(value)) {
            lowest = value < lowest ? value : lowest;
            highest = value > highest ? value : highest;
        } else if (codes.size() < 20 && std::ranges::count(codes, value) == 0) {
            codes.push_back(value);
        }
    }
    std::erase_if(codes, [&](double code) {
        if (lowest > highest) {
            return code > 0;
        }
        const double spread = highest - lowest;
        return code < 0 ? lowest < 0 && lowest - code <= spread / 2 : code - highest <= spread;
    });
    return codes;
}

void reportSentinels(const std::vector<Sentinel>& found, bool cleared, QStringList& warnings) {
    std::map<double, std::pair<Index, QStringList>> byValue;
    for (const Sentinel& sentinel : found) {
        byValue[sentinel.value].first += sentinel.cells;
        byValue[sentinel.value].second << quoted(sentinel.column);
    }
    for (const auto& [value, where] : byValue) {
        const QString message =
            cleared ? Tr::tr("%1 counts as missing in %Ln {cell|cells} of %2.", nullptr, where.first)
                    : Tr::tr("%1 fills %Ln {cell|cells} of %2, far from the other values. If it is a code "
                             "for a missing value, treat it as missing (--sentinels-missing).",
                             nullptr, where.first);
        warnings << message.arg(QString::number(value, 'g', 10), formatList(where.second));
    }
}

}  // namespace

void clearCodedCells(RawSheet& sheet, const QStringList& codes) {
    const std::vector<double> numbers = numbersAmong(codes);
    const auto words = mapped(codes, [](const QString& code) { return code.trimmed().toUtf8(); });
    parallelFor(codes.isEmpty() ? 0 : sheet.columnCount(), [&](Index j) {
        for (Index row = 0; row < sheet.column(j).size(); ++row) {
            const RawCell cell = sheet.cell(row, j);
            const auto spells = [&](const QByteArray& word) {
                return word.compare(sheet.word(cell), Qt::CaseInsensitive) == 0;
            };
            if (cell.isWord() ? std::ranges::any_of(words, spells)
                              : cell.tag == CellTag::Number && std::ranges::count(numbers, cell.value) > 0) {
                sheet.clearCell(row, j);
            }
        }
    });
}

void applyMissingCodes(std::vector<Column>& columns, const ImportOptions& options, SourceFacts& facts) {
    const std::vector<double> given = numbersAmong(options.missingCodes);
    std::vector<std::vector<Sentinel>> byColumn(columns.size());
    parallelFor(std::ssize(columns), [&](Index j) {
        std::vector<double>& values = columns[j].values;
        if (columns[j].kind != ColumnKind::Numeric) {
            return;
        }
        columns[j].cells.gapCodes = given;
        for (const double code : given) {
            std::ranges::replace(values, code, missingValue);
        }
        for (const double code : suspectedCodes(values)) {
            byColumn[j].push_back({columns[j].name, code, std::ranges::count(values, code)});
            if (options.sentinelsMissing) {
                std::ranges::replace(values, code, missingValue);
                columns[j].cells.gapCodes.push_back(code);
            }
        }
    });
    std::vector<Sentinel> found = concatenated(byColumn);
    reportSentinels(found, options.sentinelsMissing, facts.warnings);
    if (!options.sentinelsMissing) {
        facts.sentinels = std::move(found);
    }
}

}  // namespace covaria::io
