#include "app/report/pdf.h"

#include "app/report/pdf_table.h"
#include "core/text/tr.h"
#include "widgets/plot_export.h"
#include "widgets/theme.h"

namespace covaria {
namespace {

void drawText(PdfPages& pages, const QString& text, const TextStyle& style, double below) {
    const TextBox box(text, style, pages.width());
    box.draw(pages.painter(), pages.take(box.height()).topLeft());
    pages.skip(below);
}

void drawSectionTitle(PdfPages& pages, const QString& title) {
    const QColor accent = Theme::paper().colour(Hue::Blue);
    pages.skip(space::large);
    pages.needRoom(220);
    drawText(pages, title, {17, true, accent}, 0);
    pages.painter().fillRect(pages.take(1.2), accent);
    pages.skip(space::medium);
}

void drawParagraph(PdfPages& pages, const Paragraph& paragraph) {
    const Theme theme = Theme::paper();
    if (paragraph.tone == Paragraph::Tone::Warning) {
        const TextBox text(paragraph.text, {}, pages.width() - space::page);
        const QRectF box = pages.take(text.height() + space::medium);
        pages.painter().fillRect(box, theme.tint(theme.colour(Hue::Orange), 0.14));
        pages.painter().fillRect(QRectF(box.topLeft(), QSizeF(space::small, box.height())),
                                 theme.colour(Hue::Orange));
        text.draw(pages.painter(), box.topLeft() + QPointF(space::medium + space::small, space::small + 1));
        pages.skip(space::medium);
    } else if (paragraph.tone == Paragraph::Tone::Note) {
        drawText(pages, paragraph.text, {10, false, theme.muted()}, space::small);
    } else {
        drawText(pages, paragraph.text, {paragraph.tone == Paragraph::Tone::Finding ? 13 : 11},
                 space::medium);
    }
}

double heightOf(const Report::Pictures& pictures) {
    int height = 0;
    for (const Report::Picture& picture : pictures) {
        height = std::max(height, picture.size.height());
    }
    return std::min<double>(height, PdfPages::height);
}

void drawPictures(PdfPages& pages, const Report::Pictures& pictures) {
    const QRectF row = pages.take(heightOf(pictures));
    QPointF corner = row.topLeft();
    for (const Report::Picture& picture : pictures) {
        const QSizeF size = QSizeF(picture.size) * std::min(1.0, row.height() / picture.size.height());
        pages.painter().save();
        pages.painter().setClipRect(QRectF(corner, size));
        pages.painter().translate(corner);
        const double shrink = size.width() / picture.size.width();
        pages.painter().scale(shrink, shrink);
        replay(picture.drawing, pages.painter());
        pages.painter().restore();
        corner.rx() += size.width() + space::large;
    }
    pages.skip(space::large);
}

void drawSection(PdfPages& pages, const Report::Section& section, const RunContext& context) {
    drawSectionTitle(pages, section.title);
    for (auto part = section.parts.begin(); part != section.parts.end(); ++part) {
        const auto drawHeading = [&](const Heading& heading) {
            // A heading stays with what it heads.
            const auto* next =
                part + 1 == section.parts.end() ? nullptr : std::get_if<Report::Pictures>(&part[1]);
            pages.skip(space::medium);
            pages.needRoom(30 + (next ? heightOf(*next) : 110));
            drawText(pages, heading.text, {13, true}, space::medium);
        };
        std::visit(Overloaded{drawHeading,
                              [&](const Paragraph& paragraph) { drawParagraph(pages, paragraph); },
                              [&](const ResultTable& table) { drawTable(pages, table, context); },
                              [&](const Report::Pictures& pictures) { drawPictures(pages, pictures); }},
                   *part);
        context.advance(1 / static_cast<double>(section.parts.size()));
    }
}

}  // namespace

QByteArray reportPdf(const Report& report, const RunContext& context) {
    PdfPages pages(report.title(), Report::pageWidth);
    drawText(pages, report.title(), {24, true}, space::small);
    drawParagraph(pages, {Paragraph::Tone::Note, report.origin()});
    drawSectionTitle(pages, Tr::tr("Findings"));
    for (const Report::Section& section : report.sections()) {
        pages.needRoom(50);
        drawText(pages, section.title, {.bold = true}, 0);
        drawText(pages, section.findings.join(u' '), {}, space::medium);
    }
    for (const Report::Section& section : report.sections()) {
        drawSection(pages, section, context.part(0, 1 / static_cast<double>(report.sections().size())));
    }
    return pages.finish();
}

}  // namespace covaria
