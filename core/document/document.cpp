#include "core/document/document.h"

#include "core/text/format.h"

#include <algorithm>
#include <cmath>

namespace covaria::inline document {

namespace {

std::optional<int> commonDecimals(const std::vector<double>& values, int digits) {
    double smallest = infinity;
    double largest = 0;
    for (const double value : values) {
        smallest = value == 0 ? smallest : std::min(smallest, std::abs(value));
        largest = std::max(largest, std::abs(value));
    }
    const double range = values.empty() ? 0 : std::ranges::max(values) - std::ranges::min(values);
    const int most = std::max({decimalsShowing(smallest, 2), decimalsShowing(largest, digits),
                               range > 1e-6 * largest ? decimalsShowing(range, 2) : 0});
    const auto areExactAt = [&](int decimals) {
        return std::ranges::all_of(values, [scale = std::pow(10, decimals)](double value) {
            return std::abs(value * scale - std::round(value * scale)) <= 1e-9 * std::abs(value * scale);
        });
    };
    int decimals = 0;
    while (decimals < std::min(most, 9) && !areExactAt(decimals)) {
        ++decimals;
    }
    return decimals <= 8 && largest * std::pow(10, decimals) < 1e9 ? std::optional(decimals) : std::nullopt;
}

}  // namespace

void ResultTable::alignDecimals() {
    for (Index j = 0; j < std::ssize(fields); ++j) {
        Field& field = fields[j];
        if (field.decimals || (field.format != Format::Number && field.format != Format::Precise)) {
            continue;
        }
        std::vector<double> values;
        for (const std::vector<Cell>& row : rows) {
            if (const auto* value = std::get_if<double>(&row[j]); value != nullptr && std::isfinite(*value)) {
                values.push_back(*value);
            }
        }
        field.decimals = commonDecimals(values, field.format == Format::Precise ? 6 : 3);
    }
}

QString ResultTable::text(Index row, Index field) const {
    const Cell& cell = rows[row][field];
    if (const auto* words = std::get_if<QString>(&cell)) {
        return *words;
    }
    const double value = std::get<double>(cell);
    if (const std::optional<int>& decimals = fields[field].decimals) {
        return formatDecimals(value, *decimals);
    }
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

void Document::addTable(ResultTable table) {
    table.alignDecimals();
    blocks.emplace_back(std::move(table));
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

Index Document::openingLength() const {
    const auto isHeading = [](const Block& block) { return std::holds_alternative<Heading>(block); };
    const auto first = std::ranges::find_if(blocks, isHeading);
    const auto last = std::ranges::find_if(
        blocks, [&](const Block& block) { return isHeading(block) && !std::get<Heading>(block).isQuestion; });
    return first == last ? 0 : last - blocks.begin();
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

}  // namespace covaria::inline document
