#include "core/io/layout/cell_class.h"

#include "core/io/values/date_text.h"
#include "core/io/values/vocabulary.h"
#include "core/text/format.h"

#include <algorithm>

namespace covaria::io {

CellClass classify(const RawSheet& sheet, const RawCell& cell) {
    if (!cell.isWord()) {
        if (cell.isEmpty()) {
            return CellClass::Empty;
        }
        return cell.tag == CellTag::Error ? CellClass::Status : CellClass::Value;
    }
    const std::string_view word = sheet.word(cell);
    if (isStatusWord(word)) {
        return CellClass::Status;
    }
    return isValue(word) ? CellClass::Value : CellClass::Text;
}

bool holdsStamp(const RawSheet& sheet, Index row, Index column) {
    const RawCell cell = sheet.cell(row, column);
    return cell.tag == CellTag::DateTime || (cell.isWord() && parseDate(sheet.word(cell)));
}

bool ValueFinder::anyIn(Index row) {
    if (sheet_.cell(row, likely_).isNumber()) {
        return true;
    }
    for (Index j = first_; j <= last_; ++j) {
        if (sheet_.cell(row, j).isNumber()) {
            likely_ = j;
            return true;
        }
    }
    for (Index j = first_; j <= last_; ++j) {
        if (classify(sheet_, row, j) == CellClass::Value) {
            return true;
        }
    }
    return false;
}

BodyProfile profileBody(const RawSheet& sheet) {
    const Index rows = sheet.rowCount();
    const Index first = rows / 2;
    const Index stride = std::max<Index>(1, (rows - first) / 100);
    BodyProfile body;
    Indices fills((rows - first + stride - 1) / stride, 0);
    for (Index j = 0; j < sheet.columnCount(); ++j) {
        Index values = 0;
        Index texts = 0;
        bool used = false;
        for (Index row = first, k = 0; row < std::min(rows, sheet.column(j).size()); row += stride, ++k) {
            const CellClass found = classify(sheet, row, j);
            values += found == CellClass::Value ? 1 : 0;
            texts += found == CellClass::Text ? 1 : 0;
            fills[k] += found != CellClass::Empty ? 1 : 0;
            used = used || found != CellClass::Empty;
        }
        if (used) {
            body.columns.push_back(j);
        }
        // A long preamble or footer can outnumber a few data rows; a run of values still marks them.
        if (values > 0 && 2 * values >= texts) {
            body.valueColumns.push_back(j);
        }
    }
    std::ranges::sort(fills);
    body.typicalFill = fills.empty() ? 0 : fills[fills.size() * 3 / 4];
    return body;
}

RowShape shapeOf(const RawSheet& sheet, const BodyProfile& body, Index row) {
    RowShape shape;
    for (Index j = 0; j < sheet.columnCount(); ++j) {
        shape.filled += sheet.cell(row, j).isEmpty() ? 0 : 1;
    }
    for (const Index j : body.valueColumns) {
        const CellClass found = classify(sheet, row, j);
        shape.values += found == CellClass::Value ? 1 : 0;
        shape.statuses += found == CellClass::Status ? 1 : 0;
        shape.texts += found == CellClass::Text ? 1 : 0;
    }
    return shape;
}

bool haveSameText(const RawSheet& sheet, const BodyProfile& body, Index row, Index other) {
    return std::ranges::all_of(body.columns,
                               [&](Index j) { return sheet.text(row, j) == sheet.text(other, j); });
}

QString rowList(const RawSheet& sheet, const Indices& rows) {
    return formatList(mapped<QList>(rows, [&](Index row) { return QString::number(sheet.rowNumber(row)); }));
}

}  // namespace covaria::io
