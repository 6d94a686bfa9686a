#include "app/report/pdf.h"

#include "app/report/pdf_page.h"
#include "core/text/tr.h"
#include "widgets/plots/plot_export.h"
#include "widgets/style/theme.h"

#include <algorithm>
#include <cmath>
#include <deque>

namespace covaria::report {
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

/// At its narrowest: numbers never wrap, and text may. A heading wraps between its words.
PrintedField measure(const ResultTable& table, Index field, Index rows) {
    const QFontMetricsF ofHeading(styleOf(table, headingRow, field).font());
    double least = 0;
    for (const QString& word : table.fields[field].name.split(u' ')) {
        least = std::max(least, ofHeading.horizontalAdvance(word));
    }
    const QFontMetricsF metrics(styleOf(table, 0, field).font());
    for (Index row = 0; row < rows; ++row) {
        least = std::max(least, metrics.horizontalAdvance(table.text(row, field).left(300)));
    }
    const double margins = 2 * padding + 2;
    return {field, std::max(least, ofHeading.horizontalAdvance(table.fields[field].name)) + margins,
            std::min(least + margins, table.isText(field) ? narrowestText : 2 * narrowestText)};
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

/// A row takes a band for each piece of its longest text. The headings keep to one.
// NOLINTNEXTLINE(misc-no-recursion): once, for the headings.
void drawRow(PdfPages& pages, const ResultTable& table, const std::vector<PrintedField>& fields, Index row) {
    // A long command might not fit on one page.
    const std::vector<QStringList> pieces = mapped(fields, [&](const PrintedField& field) {
        return piecesOf(cellText(table, row, field.field), std::lround(4 * field.width));
    });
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
            height = std::max(height, cells.back().height() + widgets::space::small);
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

/// Repeats the headings on each page. A table that is too wide comes in parts, each with the first column.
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
        title.draw(pages.painter(), pages.take(title.height() + widgets::space::small).topLeft());
        for (Index row = headingRow; row < rows; ++row) {
            context.throwIfCancelled();
            drawRow(pages, table, fields, row);
        }
        pages.skip(widgets::space::medium);
    }
    if (rows < std::ssize(table.rows)) {
        const TextBox rest(Tr::tr("%Ln more {row is|rows are} in the HTML and Excel reports.", nullptr,
                                  std::ssize(table.rows) - rows),
                           {10, false, widgets::Theme::paper().muted()}, pages.width());
        rest.draw(pages.painter(), pages.take(rest.height()).topLeft());
    }
}

void drawText(PdfPages& pages, const QString& text, const TextStyle& style, double below) {
    for (const QString& piece : piecesOf(text, 2000)) {
        const TextBox box(piece, style, pages.width());
        box.draw(pages.painter(), pages.take(box.height()).topLeft());
    }
    pages.skip(below);
}

/// `following` is the height of what must stay with it.
void drawSectionTitle(PdfPages& pages, const QString& title, double following) {
    const QColor accent = widgets::Theme::paper().colour(Hue::Blue);
    pages.skip(widgets::space::large);
    pages.needRoom(45 + following);
    drawText(pages, title, {17, true, accent}, 0);
    pages.painter().fillRect(pages.take(1.2), accent);
    pages.skip(widgets::space::medium);
}

void drawParagraph(PdfPages& pages, const Paragraph& paragraph) {
    const widgets::Theme theme = widgets::Theme::paper();
    if (paragraph.tone == Paragraph::Tone::Warning) {
        const TextBox text(paragraph.text, {}, pages.width() - widgets::space::page);
        const QRectF box = pages.take(text.height() + widgets::space::medium);
        pages.painter().fillRect(box, theme.tint(theme.colour(Hue::Orange), 0.14));
        pages.painter().fillRect(QRectF(box.topLeft(), QSizeF(widgets::space::small, box.height())),
                                 theme.colour(Hue::Orange));
        text.draw(pages.painter(), box.topLeft() + QPointF(widgets::space::medium + widgets::space::small,
                                                           widgets::space::small + 1));
        pages.skip(widgets::space::medium);
    } else if (paragraph.tone == Paragraph::Tone::Note) {
        drawText(pages, paragraph.text, {10, false, theme.muted()}, widgets::space::small);
    } else {
        drawText(pages, paragraph.text, {paragraph.tone == Paragraph::Tone::Finding ? 13 : 11},
                 widgets::space::medium);
    }
}

double heightOf(const PdfPages& pages, const Report::Pictures& pictures) {
    int height = 0;
    for (const Report::Picture& picture : pictures) {
        height = std::max(height, picture.size.height());
    }
    return std::min<double>(height, pages.height() - 90);  // Headings may come first.
}

void drawPictures(PdfPages& pages, const Report::Pictures& pictures) {
    const QRectF row = pages.take(heightOf(pages, pictures));
    QPointF corner = row.topLeft();
    for (const Report::Picture& picture : pictures) {
        const QSizeF size = QSizeF(picture.size) * std::min(1.0, row.height() / picture.size.height());
        pages.painter().save();
        pages.painter().setClipRect(QRectF(corner, size));
        pages.painter().translate(corner);
        const double shrink = size.width() / picture.size.width();
        pages.painter().scale(shrink, shrink);
        widgets::replay(picture.drawing, pages.painter());
        pages.painter().restore();
        corner.rx() += size.width() + widgets::space::large;
    }
    pages.skip(widgets::space::large);
}

/// How much room this part needs, or at least its beginning, with what it leads in to.
double leadOf(const PdfPages& pages, const Report::Section& section, Index part) {
    if (part >= std::ssize(section.parts)) {
        return 0;
    }
    const Report::Part& shown = section.parts[part + (section.isLeadIn(part) ? 1 : 0)];
    const auto* paragraph = std::get_if<Paragraph>(&section.parts[part]);
    const auto* pictures = std::get_if<Report::Pictures>(&shown);
    const double text = paragraph
                            ? TextBox(paragraph->text, {13}, pages.width() - widgets::space::page).height() +
                                  widgets::space::large
                            : 0;
    if (pictures) {
        return text + heightOf(pages, *pictures);
    }
    return text + (std::holds_alternative<Paragraph>(shown) ? 0 : 130);
}

void drawParts(PdfPages& pages, const Report::Section& section, const RunContext& context) {
    for (Index part = 0; part < std::ssize(section.parts); ++part) {
        const auto drawHeading = [&](const Heading& heading) {
            // A heading stays with what it heads.
            pages.skip(widgets::space::medium);
            pages.needRoom(30 + leadOf(pages, section, part + 1));
            drawText(pages, heading.text, {13, true}, widgets::space::medium);
        };
        std::visit(Overloaded{drawHeading,
                              [&](const Paragraph& paragraph) { drawParagraph(pages, paragraph); },
                              [&](const ResultTable& table) { drawTable(pages, table, context); },
                              [&](const Report::Pictures& pictures) { drawPictures(pages, pictures); }},
                   section.parts[part]);
        context.advance(1 / static_cast<double>(section.parts.size()));
    }
}

QByteArray drawReport(PdfPages& pages, const Report& report, const RunContext& context) {
    drawText(pages, report.title(), {24, true}, widgets::space::small);
    for (const QString& note : report.layout().notes.split(u'\n', Qt::SkipEmptyParts)) {
        drawParagraph(pages, {Paragraph::Tone::Plain, note});
    }
    const RunContext share = context.part(0, 1 / static_cast<double>(report.sections().size()));
    if (report.opening() != nullptr) {
        pages.skip(widgets::space::medium);
        drawParts(pages, *report.opening(), share);
        pages.needRoom(report.body().empty() ? 0 : pages.height());
    }
    bool headed = false;
    for (const Report::Section& section : report.body()) {
        if (section.findings.isEmpty()) {
            continue;
        }
        if (!std::exchange(headed, true)) {
            drawSectionTitle(pages, report.overviewTitle(), 50);
        }
        pages.needRoom(20 + TextBox(section.findings.join(u' '), {}, pages.width()).height());
        drawText(pages, section.heading(), {.bold = true}, 0);
        drawText(pages, section.findings.join(u' '), {}, widgets::space::medium);
    }
    for (const Report::Section& section : report.body()) {
        drawSectionTitle(pages, section.heading(), std::max(150.0, leadOf(pages, section, 0)));
        drawParts(pages, section, share);
    }
    return pages.finish();
}

}  // namespace

QByteArray reportPdf(const Report& report, const RunContext& context) {
    PdfPages pages(report.title(), Report::pageWidth, report.layout().letter);
    return drawReport(pages, report, context);
}

std::vector<QImage> reportPages(const Report& report, double scale, const RunContext& context) {
    std::vector<QImage> pictures;
    PdfPages pages(report.title(), Report::pageWidth, report.layout().letter, &pictures, scale);
    drawReport(pages, report, context);
    return pictures;
}

}  // namespace covaria::report
