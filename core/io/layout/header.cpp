#include "core/io/layout/header.h"

#include "core/io/values/vocabulary.h"

#include <QSet>

#include <algorithm>

namespace covaria {
namespace {

constexpr Index longestPreamble = 1000;
constexpr Index tallestHeader = 8;

struct Labels {
    Index texts = 0;
    Index distinct = 0;
    Index units = 0;
    Index letters = 0;  ///< Units such as T or P, which are as often names.
    Index values = 0;
};

Labels labelsOf(const RawSheet& sheet, const Indices& columns, Index row) {
    Labels labels;
    QSet<QString> seen;
    for (const Index j : columns) {
        const CellClass found = classify(sheet, row, j);
        if (found == CellClass::Value) {
            ++labels.values;
        } else if (found != CellClass::Empty) {
            const QString text = sheet.text(row, j);
            ++labels.texts;
            if (isUnit(text)) {
                ++labels.units;
                labels.letters += text.size() == 1 && text[0].isUpper() ? 1 : 0;
            }
            seen.insert(text);
        }
    }
    labels.distinct = seen.size();
    return labels;
}

class HeaderFinder {
public:
    HeaderFinder(const RawSheet& sheet, const BodyProfile& body) : sheet_(sheet), body_(body) {}

    Header find() const {
        if (body_.valueColumns.empty()) {
            return headerAt(sheet_, body_, firstFullRow());
        }
        const Index start = dataStart();
        std::optional<Index> best;
        double bestScore = 0;
        for (Index row = std::max<Index>(0, start - tallestHeader); row < start; ++row) {
            if (const double score = namesScore(row); score > 0 && score >= bestScore) {
                best = row;
                bestScore = score;
            }
        }
        if (!best && start < sheet_.rowCount() && holdsNumericNames(start)) {
            best = start;
        }
        if (best) {
            return headerAt(sheet_, body_, *best);
        }
        return {.firstData = start};
    }

private:
    /// Among words alone, only a title's emptiness tells it from the names.
    Index firstFullRow() const {
        for (Index row = 0; row < std::min(longestPreamble, sheet_.rowCount()); ++row) {
            if (2 * shapeOf(sheet_, body_, row).filled > body_.typicalFill) {
                return row;
            }
        }
        return 0;
    }

    /// The first row of values that no better header follows: a preamble can hold numbers too.
    Index dataStart() const {
        const Index last = std::min(longestPreamble, sheet_.rowCount());
        Index start = -1;
        Index fullRows = 0;
        Index widest = 0;
        for (Index row = 0; row < last && fullRows < 30; ++row) {
            const RowShape shape = shapeOf(sheet_, body_, row);
            if (shape.values > shape.texts) {
                start = start < 0 ? row : start;
                fullRows += shape.filled >= body_.typicalFill ? 1 : 0;
            } else if (start >= 0 && 2 * fullRows < sheet_.rowCount() - row &&
                       opensTable(row, shape, widest, start)) {
                start = -1;
                fullRows = 0;
            }
            widest = std::max(widest, shape.filled);
        }
        return start < 0 ? std::min<Index>(1, last) : start;
    }

    bool opensTable(Index row, const RowShape& shape, Index widestAbove, Index start) const {
        const Index valueColumns = std::ssize(body_.valueColumns);
        if (shape.texts == 0 || 2 * shape.filled <= body_.typicalFill || row + 1 == sheet_.rowCount() ||
            repeatsRowAbove(row, start)) {
            return false;
        }
        const bool afterBlank = sheet_.rowNumber(row) > sheet_.rowNumber(row - 1) + 1;
        const bool allNamed =
            labelsOf(sheet_, body_.valueColumns, row).distinct == valueColumns && shape.values == 0;
        return (shape.filled > widestAbove && 2 * shape.texts >= valueColumns) ||
               (allNamed && (afterBlank || valueColumns > 1));
    }

    /// Exports that were joined end to end repeat their header.
    bool repeatsRowAbove(Index row, Index start) const {
        for (Index above = std::max<Index>(0, start - tallestHeader); above < start; ++above) {
            if (haveSameText(sheet_, body_, row, above)) {
                return true;
            }
        }
        return false;
    }

    /// Names fill the row and differ. Titles are short, groups repeat, and units are recognised.
    double namesScore(Index row) const {
        const Labels labels = labelsOf(sheet_, body_.columns, row);
        const Index filled = labels.texts + labels.values;
        if (labels.texts == 0 || (2 * filled <= body_.typicalFill && !lacksOnlyIndexName(row))) {
            return 0;
        }
        return static_cast<double>(labels.distinct) + static_cast<double>(labels.texts) -
               0.9 * static_cast<double>(labels.units) +
               0.5 * static_cast<double>(labels.letters + labels.values);
    }

    /// ",value": data frames leave the name of their index empty.
    bool lacksOnlyIndexName(Index row) const {
        return body_.columns.size() == 2 && sheet_.cell(row, body_.columns.front()).isEmpty();
    }

    /// Wavelengths or years as names: a word or two over values, or an even run of rising numbers.
    bool holdsNumericNames(Index row) const {
        if (row + 1 == sheet_.rowCount()) {
            return false;
        }
        if (shapeOf(sheet_, body_, row).texts > shapeOf(sheet_, body_, row + 1).texts) {
            return true;
        }
        const auto risesEvenly = [&](Index at) {
            std::vector<double> numbers;
            for (const Index j : body_.valueColumns) {
                numbers.push_back(sheet_.cell(at, j).isNumber() ? sheet_.cell(at, j).value : missingValue);
            }
            const auto uneven = [&](double a, double b) {
                return !(b > a) || b - a != numbers[1] - numbers[0];
            };
            return numbers.size() >= 4 && std::ranges::adjacent_find(numbers, uneven) == numbers.end();
        };
        return risesEvenly(row) && !risesEvenly(row + 1);
    }

    const RawSheet& sheet_;
    const BodyProfile& body_;
};

/// Dashes under the values, and nothing under the labels. A first reading that failed would have its time.
bool saysNoUnits(const RawSheet& sheet, const BodyProfile& body, Index row) {
    const auto isDash = [&](Index j) { return sheet.text(row, j) == "-"; };
    return sheet.cell(row, body.columns.front()).isEmpty() &&
           std::ranges::count_if(body.valueColumns, isDash) >= 2;
}

}  // namespace

Header findHeader(const RawSheet& sheet, const BodyProfile& body) {
    return HeaderFinder(sheet, body).find();
}

Header headerAt(const RawSheet& sheet, const BodyProfile& body, Index namesRow) {
    Header header{.names = namesRow, .firstData = namesRow + 1};
    // Below the names, a row with words and no values where the values go is still header.
    for (Index& row = header.firstData; row < std::min(sheet.rowCount() - 1, namesRow + tallestHeader);
         ++row) {
        const RowShape shape = shapeOf(sheet, body, row);
        const Labels labels = labelsOf(sheet, body.valueColumns, row);
        const bool units = shape.texts > 0 && 2 * labels.units >= labels.texts && labels.units > shape.values;
        const bool ruled =
            shape.values == 0 && shape.statuses == shape.filled &&
            (sheet.text(row, body.columns.front()).startsWith("---") || saysNoUnits(sheet, body, row));
        const bool described = shape.values == 0 && shape.texts > 0 && (labels.distinct > 1 || header.units);
        if (!units && !ruled && !described) {
            break;
        }
        if (units && !header.units) {
            header.units = row;
        }
    }
    return header;
}

}  // namespace covaria
