#include "core/document/document.h"

#include "core/text/format.h"

#include <cmath>

namespace covaria {

QString ResultTable::text(Index row, Index field) const {
    const Cell& cell = rows[row][field];
    if (const auto* words = std::get_if<QString>(&cell)) {
        return *words;
    }
    const double value = std::get<double>(cell);
    const Format format = std::isfinite(value) ? fields[field].format : Format::Number;
    if (format == Format::Count) {
        return formatCount(std::llround(value));
    }
    return format == Format::Percent ? formatPercent(value)
                                     : formatNumber(value, format == Format::Precise ? 6 : 4);
}

void Document::addParagraphs(Paragraph::Tone tone, const QStringList& texts) {
    for (const QString& text : texts) {
        if (!text.isEmpty()) {
            blocks.emplace_back(Paragraph{tone, text});
        }
    }
}

void Document::addPlots(Plot plot) {
    PlotRow row;
    row.plots.push_back(std::move(plot));
    blocks.emplace_back(std::move(row));
}

void Document::addPlots(Plot left, Plot right) {
    addPlots(std::move(left));
    std::get<PlotRow>(blocks.back()).plots.push_back(std::move(right));
}

void Document::addPlotsInPairs(std::vector<Plot> plots) {
    for (Index k = 0; k < std::ssize(plots); ++k) {
        if (k % 2 == 0) {
            blocks.emplace_back(PlotRow());
        }
        std::get<PlotRow>(blocks.back()).plots.push_back(std::move(plots[k]));
    }
}

void Document::append(Document other) {
    std::ranges::move(other.blocks, std::back_inserter(blocks));
}

QStringList Document::texts(Paragraph::Tone tone) const {
    QStringList found;
    for (const Block& block : blocks) {
        if (const auto* paragraph = std::get_if<Paragraph>(&block); paragraph && paragraph->tone == tone) {
            found << paragraph->text;
        }
    }
    return found;
}

}  // namespace covaria
