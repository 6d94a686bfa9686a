#include "core/document/plain_text.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::inline document {
namespace {

QString alignedText(const ResultTable& table) {
    constexpr Index mostRows = 250;
    const Index shown = std::min(mostRows, std::ssize(table.rows));
    QStringList lines(shown + 1);
    for (Index field = 0; field < std::ssize(table.fields); ++field) {
        QStringList cells{printable(table.fields[field].name)};
        for (Index row = 0; row < shown; ++row) {
            cells << printable(table.text(row, field));
        }
        const Index width = std::ranges::max(cells, {}, &QString::size).size();
        const bool last = field + 1 == std::ssize(table.fields);
        for (Index line = 0; line <= shown; ++line) {
            const QString& cell = cells[line];
            lines[line] += "  " + (table.isText(field) ? cell.leftJustified(last ? 0 : width)
                                                       : cell.rightJustified(width));
        }
    }
    if (shown < std::ssize(table.rows)) {
        lines << "  " + Tr::tr("… and %Ln more {row|rows}", nullptr, std::ssize(table.rows) - shown);
    }
    return printable(table.title) + u'\n' + lines.join(u'\n');
}

}  // namespace

QString plainText(const Document& document) {
    QStringList parts;
    for (const Block& block : document.blocks) {
        if (const auto* table = std::get_if<ResultTable>(&block)) {
            parts << alignedText(*table);
        } else if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
            if (paragraph->tone != Paragraph::Tone::Warning) {
                parts << printable(paragraph->text);
            }
        }
    }
    return parts.join("\n\n") + u'\n';
}

}  // namespace covaria::inline document
