#include "app/report/formats.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/plots/plot_export.h"

#include <QFile>

#include <array>

namespace covaria::report {
namespace {

QString escaped(const QString& text) {
    return printable(text).toHtmlEscaped();
}

QString element(const QString& tag, const QString& text, const QString& attributes = {}) {
    return u'<' + tag + attributes + u'>' + escaped(text) + "</" + tag + u'>';
}

QString htmlOf(const Heading& heading) {
    return element("h3", heading.text);
}

QString htmlOf(const Paragraph& paragraph) {
    constexpr std::array classes{" class=\"finding\"", "", " class=\"note\"", " class=\"warning\""};
    return element("p", paragraph.text, classes[static_cast<int>(paragraph.tone)]);
}

QString htmlOf(const ResultTable& table) {
    const auto style = [&](Index field) { return QString(table.isText(field) ? "" : " class=\"number\""); };
    QString html = element("h4", table.title) + "<div class=\"table\"><table><thead><tr>";
    for (Index field = 0; field < std::ssize(table.fields); ++field) {
        html += element("th", table.fields[field].name,
                        style(field) + " title=\"" + escaped(table.fields[field].help) + u'"');
    }
    html += "</tr></thead><tbody>\n";
    for (Index row = 0; row < std::ssize(table.rows); ++row) {
        html += "<tr>";
        for (Index field = 0; field < std::ssize(table.fields); ++field) {
            html += element("td", table.text(row, field), style(field));
        }
        html += "</tr>\n";
    }
    return html + "</tbody></table></div>";
}

QString htmlOf(const Report::Pictures& pictures) {
    QString html = "<div class=\"plots\">";
    for (const Report::Picture& picture : pictures) {
        const QByteArray svg = widgets::drawingSvg(picture.drawing, picture.size);
        html += R"(<figure role="img" aria-label=")" + escaped(picture.title) + "\">" +
                QString::fromUtf8(svg.mid(svg.indexOf("<svg"))) + "</figure>";
    }
    return html + "</div>";
}

QString styleSheet() {
    QFile file(":/report.css");
    require(file.open(QIODevice::ReadOnly), "the report's style sheet must be built in");
    return QString::fromUtf8(file.readAll());
}

}  // namespace

QByteArray reportHtml(const Report& report) {
    QStringList lines{"<!DOCTYPE html>",
                      "<html lang=\"" + Tr::tr("en", "the code of this language") +
                          R"("><head><meta charset="utf-8">)",
                      R"(<meta name="viewport" content="width=device-width, initial-scale=1">)",
                      element("title", report.title()),
                      "<style>\n" + styleSheet() + "</style></head><body>",
                      element("h1", report.title())};
    for (const QString& note : report.layout().notes.split(u'\n', Qt::SkipEmptyParts)) {
        lines << element("p", note);
    }
    const auto addParts = [&](const Report::Section& section) {
        for (const Report::Part& part : section.parts) {
            lines << std::visit([](const auto& kind) { return htmlOf(kind); }, part);
        }
    };
    if (report.opening() != nullptr) {
        lines << R"(<section style="break-after: page">)";
        addParts(*report.opening());
        lines << "</section>";
    }
    const std::span<const Report::Section> sections = report.body();
    lines << (sections.empty() ? QString() : element("h2", report.overviewTitle())) << "<dl>";
    for (Index i = 0; i < std::ssize(sections); ++i) {
        if (!sections[i].findings.isEmpty()) {
            lines << "<dt>" +
                         element("a", sections[i].heading(), QStringLiteral(" href=\"#section%1\"").arg(i)) +
                         "</dt>" + element("dd", sections[i].findings.join(u' '));
        }
    }
    lines << "</dl>";
    for (Index i = 0; i < std::ssize(sections); ++i) {
        lines << element("h2", sections[i].heading(), QStringLiteral(" id=\"section%1\"").arg(i));
        addParts(sections[i]);
    }
    lines << "</body></html>\n";
    return lines.join(u'\n').toUtf8();
}

}  // namespace covaria::report
