#include "core/io/layout/header.h"

#include "core/io/layout/numeric_names.h"
#include "core/io/layout/row_labels.h"
#include "core/io/values/vocabulary.h"

#include <QSet>

#include <algorithm>

namespace covaria::io {
namespace {

constexpr Index longestPreamble = 1000;
constexpr Index tallestHeader = 8;

struct Labels {
    Index texts = 0;
    Index distinct = 0;
    Index units = 0;
    Index letters = 0;  ///< Units such as T or P, which are as often names.
    Index values = 0;
    Index statuses = 0;
    Index tags = 0;  ///< Such as TI204: digits, and no space.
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
            labels.statuses += found == CellClass::Status ? 1 : 0;
            labels.tags +=
                !text.contains(u' ') && std::ranges::any_of(text, [](QChar c) { return c.isDigit(); }) ? 1
                                                                                                       : 0;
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

/// A row that says something different of nearly each column of values, and not its unit.
bool describes(const RawSheet& sheet, const BodyProfile& body, Index row) {
    const Labels labels = labelsOf(sheet, body.valueColumns, row);
    return labels.values == 0 &&
           2 * (labels.distinct - labels.units - labels.statuses) > std::ssize(body.valueColumns);
}

class HeaderFinder {
public:
    HeaderFinder(const RawSheet& sheet, const BodyProfile& body)
        : sheet_(sheet), body_(body), labels_(sheet, body) {}

    Header find() const {
        if (body_.valueColumns.empty()) {
            return headerAt(sheet_, body_, firstFullRow());
        }
        const Index start = dataStart();
        std::optional<Index> best;
        double bestScore = 0;
        for (Index row = std::max<Index>(0, start - tallestHeader); row < start; ++row) {
            if (const double score = namesScore(row, start);
                score > 0 && score >= bestScore && !(best && labels_.isLikeData(row))) {
                best = row;
                bestScore = score;
            }
        }
        if (!best && start < sheet_.rowCount() && holdsNumericNames(sheet_, body_, start)) {
            best = start;
        }
        if (best) {
            return tagsFirst(headerAt(sheet_, body_, *best));
        }
        return {.firstData = start};
    }

private:
    /// Of tags and their descriptions, the tags are the names, whichever stand above.
    Header tagsFirst(const Header& header) const {
        const auto areTags = [&](Index row) {
            const Labels labels = labelsOf(sheet_, body_.valueColumns, row);
            return 2 * labels.tags >= labels.texts && labels.distinct == labels.texts;
        };
        if (header.names && header.descriptions && areTags(*header.descriptions) && !areTags(*header.names)) {
            return headerAt(sheet_, body_, *header.descriptions);
        }
        return header;
    }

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
        const bool allNamed =
            labelsOf(sheet_, body_.valueColumns, row).distinct == valueColumns && shape.values == 0;
        return (shape.filled > widestAbove && 2 * shape.texts >= valueColumns) ||
               (allNamed && (sheet_.followsBlank(row) || valueColumns > 1));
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
    double namesScore(Index row, Index start) const {
        const Labels labels = labelsOf(sheet_, body_.columns, row);
        const Index filled = labels.texts + labels.values;
        if (labels.texts == 0 || (2 * filled <= body_.typicalFill && !lacksOnlyIndexName(row) &&
                                  !namesPairs(sheet_, row, start))) {
            return 0;
        }
        if (labels.values > 0 && labels.distinct == 1 && isLimitLabel(labels_.textOf(row))) {
            return 0;
        }
        return static_cast<double>(labels.distinct) + static_cast<double>(labels.texts) -
               0.9 * static_cast<double>(labels.units + labels.statuses) +
               0.5 * static_cast<double>(labels.letters + labels.values);
    }

    /// ",value": data frames leave the name of their index empty.
    bool lacksOnlyIndexName(Index row) const {
        return body_.columns.size() == 2 && sheet_.cell(row, body_.columns.front()).isEmpty();
    }

    const RawSheet& sheet_;
    const BodyProfile& body_;
    RowLabels labels_;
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

bool namesPairs(const RawSheet& sheet, Index row, Index dataRow) {
    Index pairs = 0;
    for (Index j = 0; j < sheet.columnCount() && dataRow < sheet.rowCount(); ++j) {
        if (sheet.cell(row, j).isEmpty()) {
            continue;
        }
        if (j + 1 == sheet.columnCount() || !sheet.cell(row, j + 1).isEmpty() ||
            !holdsStamp(sheet, dataRow, j)) {
            return false;
        }
        ++pairs;
    }
    return pairs >= 2;
}

Header headerAt(const RawSheet& sheet, const BodyProfile& body, Index namesRow) {
    Header header{.names = namesRow, .firstData = namesRow + 1};
    const RowLabels rowLabels(sheet, body);
    // Below the names, a row with words and no values where the values go is still header.
    for (Index& row = header.firstData; row < std::min(sheet.rowCount() - 1, namesRow + tallestHeader);
         ++row) {
        const RowShape shape = shapeOf(sheet, body, row);
        const Labels labels = labelsOf(sheet, body.valueColumns, row);
        const bool isTitle = sheet.fieldCount(row) == 1 && sheet.fieldCount(namesRow) > 1;
        const bool units =
            !isTitle && shape.texts > 0 && 2 * labels.units >= labels.texts && labels.units > shape.values;
        const bool ruled =
            shape.values == 0 && shape.statuses == shape.filled &&
            (sheet.text(row, body.columns.front()).startsWith("---") || saysNoUnits(sheet, body, row));
        const bool described = shape.values == 0 && shape.texts > 0 && (labels.distinct > 1 || header.units);
        if ((!units && !ruled && !described) || rowLabels.isLikeData(row)) {
            break;
        }
        if (units && !header.units) {
            header.units = row;
        } else if (!header.descriptions && describes(sheet, body, row)) {
            header.descriptions = row;
        }
    }
    if (!header.descriptions && namesRow > 0 && !sheet.followsBlank(namesRow) &&
        body.valueColumns.size() > 1 && describes(sheet, body, namesRow - 1)) {
        header.descriptions = namesRow - 1;
    }
    return header;
}

}  // namespace covaria::io
