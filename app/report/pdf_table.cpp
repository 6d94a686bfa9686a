#include "app/report/pdf_table.h"

#include "app/report/report.h"
#include "core/text/tr.h"
#include "widgets/style/theme.h"

#include <algorithm>
#include <cmath>
#include <deque>

namespace covaria {
namespace {

constexpr Index headingRow = -1;
constexpr double padding = 6;
constexpr double narrowestText = 130;

struct PrintedField {
    Index field;
    double natural;
    double width;
};

TextStyle styleOf(const ResultTable& table, Index row, Index field) {
    return {.pixels = 10,
            .bold = row == headingRow,
            .alignment = table.isText(field) ? Qt::AlignLeft : Qt::AlignRight};
}

QString cellText(const ResultTable& table, Index row, Index field) {
    return row == headingRow ? table.fields[field].name : table.text(row, field);
}

/// At its narrowest: numbers never wrap, and text may.
PrintedField measure(const ResultTable& table, Index field, Index rows) {
    double natural =
        QFontMetricsF(styleOf(table, headingRow, field).font()).horizontalAdvance(table.fields[field].name);
    const QFontMetricsF metrics(styleOf(table, 0, field).font());
    for (Index row = 0; row < rows; ++row) {
        natural = std::max(natural, metrics.horizontalAdvance(table.text(row, field).left(300)));
    }
    natural += 2 * padding + 2;
    return {field, natural, std::min(natural, table.isText(field) ? narrowestText : 2 * narrowestText)};
}

double totalWidth(const std::vector<PrintedField>& fields) {
    double total = 0;
    for (const PrintedField& field : fields) {
        total += field.width;
    }
    return total;
}

/// Shares the spare width equally among the columns that still wrap, the least needy first.
void widen(std::vector<PrintedField>& fields, double pageWidth) {
    Indices order = firstIndices(std::ssize(fields));
    std::ranges::sort(order, {}, [&](Index i) { return fields[i].natural - fields[i].width; });
    for (Index k = 0; k < std::ssize(order); ++k) {
        PrintedField& field = fields[order[k]];
        const double share = (pageWidth - totalWidth(fields)) / static_cast<double>(std::ssize(order) - k);
        field.width = std::min(field.natural, field.width + share);
    }
}

/// For each field, the pieces of its text: a long command might not fit on one page.
using RowPieces = std::vector<QStringList>;

RowPieces piecesOfRow(const ResultTable& table, const std::vector<PrintedField>& fields, Index row) {
    RowPieces pieces;
    pieces.reserve(fields.size());
    for (const PrintedField& field : fields) {
        pieces.push_back(piecesOf(cellText(table, row, field.field), std::lround(4 * field.width)));
    }
    return pieces;
}

/// A row takes a band for each piece of its longest text. The headings keep to one.
// NOLINTNEXTLINE(misc-no-recursion): once, for the headings.
void drawRow(PdfPages& pages, const ResultTable& table, const std::vector<PrintedField>& fields, Index row) {
    const RowPieces pieces = piecesOfRow(table, fields, row);
    Index bands = 1;
    for (const QStringList& ofField : pieces) {
        bands = row == headingRow ? 1 : std::max<Index>(bands, ofField.size());
    }
    for (Index band = 0; band < bands; ++band) {
        std::deque<TextBox> cells;
        double height = 0;
        for (Index i = 0; i < std::ssize(fields); ++i) {
            cells.emplace_back(pieces[i].value(band), styleOf(table, row, fields[i].field),
                               fields[i].width - 2 * padding);
            height = std::max(height, cells.back().height() + space::small);
        }
        if (pages.needRoom(height) && row != headingRow) {
            drawRow(pages, table, fields, headingRow);
        }
        QRectF box = pages.take(height);
        box.setWidth(totalWidth(fields));
        if (row % 2 != 0) {
            pages.painter().fillRect(box, QColor(row == headingRow ? 0xe6ebf0 : 0xf6f8fa));
        }
        QPointF corner = box.topLeft() + QPointF(padding, 2.5);
        for (Index i = 0; i < std::ssize(fields); ++i) {
            cells[i].draw(pages.painter(), corner);
            corner.rx() += fields[i].width;
        }
    }
}

}  // namespace

void drawTable(PdfPages& pages, const ResultTable& table, const RunContext& context) {
    const Index rows = std::min(Report::printedRows, std::ssize(table.rows));
    std::vector<std::vector<PrintedField>> parts(1);
    for (Index field = 0; field < std::ssize(table.fields); ++field) {
        const PrintedField printed = measure(table, field, rows);
        if (totalWidth(parts.back()) + printed.width > pages.width()) {
            const PrintedField first = parts.front().front();
            parts.push_back({first});
        }
        parts.back().push_back(printed);
    }
    for (std::vector<PrintedField>& fields : parts) {
        widen(fields, pages.width());
        const TextBox title(table.title, {.bold = true}, pages.width());
        pages.needRoom(title.height() + 80);
        title.draw(pages.painter(), pages.take(title.height() + space::small).topLeft());
        for (Index row = headingRow; row < rows; ++row) {
            context.throwIfCancelled();
            drawRow(pages, table, fields, row);
        }
        pages.skip(space::medium);
    }
    if (rows < std::ssize(table.rows)) {
        const TextBox rest(Tr::tr("%Ln more {row is|rows are} in the HTML and Excel reports.", nullptr,
                                  std::ssize(table.rows) - rows),
                           {10, false, Theme::paper().muted()}, pages.width());
        rest.draw(pages.painter(), pages.take(rest.height()).topLeft());
    }
}

}  // namespace covaria
