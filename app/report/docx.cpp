#include "app/report/formats.h"
#include "core/io/office_package.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/plots/plot_export.h"

#include <QBuffer>
#include <QFile>
#include <QPainter>

#include <numeric>

namespace covaria::report {
namespace {

constexpr int twipsPerPixel = 15;
constexpr int emusPerPixel = 9525;
constexpr int textWidth = Report::pageWidth * twipsPerPixel;

QByteArray xmlText(const QString& text) {
    return printable(text).toHtmlEscaped().toUtf8();
}

QByteArray paragraph(const QByteArray& style, const QString& text, bool staysWithNext = false) {
    return R"(<w:p><w:pPr><w:pStyle w:val=")" + style + R"("/>)" + (staysWithNext ? "<w:keepNext/>" : "") +
           R"(</w:pPr><w:r><w:t xml:space="preserve">)" + xmlText(text) + "</w:t></w:r></w:p>";
}

QByteArray resource(const QString& name) {
    QFile file(":/word/" + name);
    require(file.open(QIODevice::ReadOnly), "the parts of a Word document must be built in");
    return file.readAll();
}

/// In twips. Text gives way to numbers, and wraps.
std::vector<int> widthsOf(const ResultTable& table, Index rows) {
    const auto twips = [](Index letters) { return 105 * static_cast<double>(letters) + 180; };
    std::vector<double> least;
    std::vector<double> wanted;
    for (Index j = 0; j < std::ssize(table.fields); ++j) {
        Index word = 0;
        for (const QString& part : table.fields[j].name.split(u' ')) {
            word = std::max<Index>(word, std::min<Index>(part.size(), 16) + 1);
        }
        Index longest = std::max(word, std::min<Index>(table.fields[j].name.size(), 11));
        Index cell = 0;
        for (Index row = 0; row < rows; ++row) {
            cell = std::max<Index>(cell, std::min<Index>(table.text(row, j).size(), 70));
        }
        least.push_back(twips(std::max(word, table.isText(j) ? std::min<Index>(cell, 10) : cell)));
        wanted.push_back(twips(std::max(longest, cell)));
    }
    const double needed = std::reduce(least.begin(), least.end());
    const double extra = std::max(1.0, std::reduce(wanted.begin(), wanted.end()) - needed);
    const double granted = std::clamp((textWidth - needed) / extra, 0.0, 1.0);
    std::vector<int> widths(least.size());
    std::ranges::transform(least, wanted, widths.begin(), [&](double low, double high) {
        return static_cast<int>(std::lerp(low, high, granted) * std::min(1.0, textWidth / needed));
    });
    return widths;
}

QByteArray tableXml(const ResultTable& table) {
    const Index rows = std::min(Report::printedRows, std::ssize(table.rows));
    const std::vector<int> widths = widthsOf(table, rows);
    QByteArray xml = paragraph("Caption", table.title) +
                     R"(<w:tbl><w:tblPr><w:tblStyle w:val="Results"/><w:tblW w:w=")" +
                     QByteArray::number(std::reduce(widths.begin(), widths.end())) +
                     R"(" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>)";
    for (const int width : widths) {
        xml += R"(<w:gridCol w:w=")" + QByteArray::number(width) + R"("/>)";
    }
    xml += "</w:tblGrid>";
    for (Index row = -1; row < rows; ++row) {
        xml += QByteArray("<w:tr><w:trPr><w:cantSplit/>") + (row < 0 ? "<w:tblHeader/>" : "") + "</w:trPr>";
        for (Index j = 0; j < std::ssize(widths); ++j) {
            xml +=
                R"(<w:tc><w:tcPr><w:tcW w:w=")" + QByteArray::number(widths[j]) + R"(" w:type="dxa"/>)" +
                (row < 0 ? R"(<w:shd w:val="clear" w:color="auto" w:fill="E6EBF0"/>)" : "") + "</w:tcPr>" +
                paragraph(QByteArray(table.isText(j) ? "TextCell" : "NumberCell") + (row < 0 ? "Head" : ""),
                          row < 0 ? table.fields[j].name : table.text(row, j)) +
                "</w:tc>";
        }
        xml += "</w:tr>";
    }
    const Index left = std::ssize(table.rows) - rows;
    return xml + "</w:tbl>" +
           paragraph("Note", left > 0 ? Tr::tr("%Ln more {row is|rows are} in the HTML and Excel reports.",
                                               nullptr, left)
                                      : QString());
}

QByteArray pngOf(const Report::Picture& picture) {
    constexpr double sharpness = 2.5;
    QImage image(picture.size * sharpness, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    widgets::replay(picture.drawing, painter);
    painter.end();
    QBuffer png;
    image.save(&png, "PNG");
    return png.data();
}

/// Adds each picture to the parts.
QByteArray picturesXml(const Report::Pictures& pictures, std::vector<io::OfficePart>& parts) {
    constexpr double tallest = 840;
    QString xml = "<w:p>";
    const QString pattern = resource("picture.xml");
    for (const Report::Picture& picture : pictures) {
        const QString number = QString::number(parts.size());
        const QSize size = picture.size * (emusPerPixel * std::min(1.0, tallest / picture.size.height()));
        xml += pattern.arg(number, QString::number(size.width()), QString::number(size.height()),
                           QString(xmlText(picture.title)));
        parts.push_back({"media/plot" + number.toUtf8() + ".png", "image", {}, pngOf(picture)});
    }
    return xml.toUtf8() + "</w:p>";
}

QByteArray sectionXml(const Report::Section& section, std::vector<io::OfficePart>& parts,
                      const RunContext& context) {
    constexpr std::array tones{"Finding", "Normal", "Note", "Warning"};
    QByteArray xml;
    for (Index part = 0; part < std::ssize(section.parts); ++part) {
        xml += std::visit(
            Overloaded{[](const Heading& heading) { return paragraph("Heading2", heading.text); },
                       [&](const Paragraph& text) {
                           return paragraph(tones[static_cast<int>(text.tone)], text.text,
                                            section.isLeadIn(part));
                       },
                       [](const ResultTable& table) { return tableXml(table); },
                       [&](const Report::Pictures& pictures) { return picturesXml(pictures, parts); }},
            section.parts[part]);
        context.advance(1 / static_cast<double>(section.parts.size()));
    }
    return xml;
}

}  // namespace

QByteArray reportDocx(const Report& report, const RunContext& context) {
    std::vector<io::OfficePart> parts{
        {"document.xml", {}, "wordprocessingml.document.main", {}},
        {"footer.xml", "footer", "wordprocessingml.footer", resource("footer.xml")},
        {"styles.xml", "styles", "wordprocessingml.styles",
         resource("styles.xml").replace("%1", Tr::tr("en", "the code of this language").toUtf8())}};
    QByteArray body = paragraph("Title", report.title());
    for (const QString& note : report.layout().notes.split(u'\n', Qt::SkipEmptyParts)) {
        body += paragraph("Normal", note);
    }
    const RunContext share = context.part(0, 1 / static_cast<double>(report.sections().size()));
    if (report.opening() != nullptr) {
        body += sectionXml(*report.opening(), parts, share);
        body += report.body().empty() ? "" : R"(<w:p><w:r><w:br w:type="page"/></w:r></w:p>)";
    }
    body += report.body().empty() ? QByteArray() : paragraph("Heading1", report.overviewTitle());
    for (const Report::Section& section : report.body()) {
        body += section.findings.isEmpty() ? QByteArray()
                                           : paragraph("Caption", section.heading()) +
                                                 paragraph("Normal", section.findings.join(u' '));
    }
    for (const Report::Section& section : report.body()) {
        body += paragraph("Heading1", section.heading()) + sectionXml(section, parts, share);
    }
    const QSize paper = report.layout().letter ? QSize(12'240, 15'840) : QSize(11'906, 16'838);
    parts.front().content =
        QString(resource("document.xml"))
            .arg(QString(body), QString::number(paper.width()), QString::number(paper.height()),
                 QString::number((paper.width() - textWidth) / 2))
            .toUtf8();
    return io::officePackage("word", parts);
}

}  // namespace covaria::report
