#include "core/io/layout/blocks.h"

#include "core/io/layout/cell_class.h"

#include <QSet>

#include <algorithm>
#include <ranges>

namespace covaria::io {
namespace {

/// More lines than this above the names are no part of the block.
constexpr Index longestTitle = 500;

QSet<QString> wordsOf(const RawSheet& sheet, const Block& block, Index row) {
    QSet<QString> words;
    for (Index j = block.firstColumn; j <= block.lastColumn; ++j) {
        if (classify(sheet, row, j) == CellClass::Text) {
            words << sheet.text(row, j);
        }
    }
    return words;
}

/// Splits a band of columns wherever a header opens another table.
class BandSplitter {
public:
    BandSplitter(const RawSheet& sheet, const Block& band)
        : sheet_(sheet), band_(band), values_(sheet, band.firstColumn, band.lastColumn) {}

    std::vector<Block> split() {
        std::vector<Block> blocks{band_};
        Index wordsFrom = band_.first;
        for (Index row = band_.first; row < band_.end; ++row) {
            if (!values_.anyIn(row)) {
                continue;
            }
            if (const std::optional<Index> names = namesAmong(wordsFrom, row, blocks.back())) {
                if (wordsFrom > band_.first) {
                    const Index top = topOf(wordsFrom, *names).value_or(*names);
                    blocks.back().end = top;
                    blocks.push_back(band_);
                    blocks.back().first = top;
                }
                blocks.back().first = std::max(blocks.back().first, *names - longestTitle);
                blocks.back().names = names;
                blocks.back().firstData = row;
            }
            wordsFrom = row + 1;
        }
        return blocks;
    }

private:
    /// The row after the last blank line above the names.
    std::optional<Index> topOf(Index wordsFrom, Index names) const {
        for (Index row = names; row >= std::max<Index>(1, wordsFrom); --row) {
            if (sheet_.followsBlank(row) || fillOf(sheet_, band_, row - 1) == 0) {
                return row;
            }
        }
        return std::nullopt;
    }

    /// Words in a row of data, or a note with commas in it, must not pass for names. So something else must
    /// mark a break: a title, a blank line, a greater width, another kind of label, or words where there were
    /// none.
    bool breaksTheTable(Index wordsFrom, Index row, Index data) const {
        const Index last = wordsFrom - 1;
        const Index filled = fillOf(sheet_, band_, row);
        const auto isLabelled = [&](Index at) {
            return classify(sheet_, at, band_.firstColumn) == CellClass::Text;
        };
        return (row > wordsFrom && filled >= 3) || topOf(wordsFrom, row) ||
               filled > fillOf(sheet_, band_, last) + 1 || isLabelled(last) != isLabelled(data) ||
               (filled >= std::max<Index>(3, fillOf(sheet_, band_, data)) &&
                wordsOf(sheet_, band_, last).isEmpty());
    }

    /// Of the rows without values just above `data`, the first that names its columns.
    std::optional<Index> namesAmong(Index wordsFrom, Index data, const Block& above) const {
        for (Index row = std::max(wordsFrom, data - 8); row < data; ++row) {
            const QSet<QString> words = wordsOf(sheet_, band_, row);
            const Index filled = fillOf(sheet_, band_, row);
            const Index below = fillOf(sheet_, band_, data);
            if (words.size() < 2 || filled < below - (below > 3 ? 1 : 0)) {
                continue;
            }
            const Index known = above.names ? (words & wordsOf(sheet_, band_, *above.names)).size() : 0;
            const bool distinct = 4 * words.size() > 3 * filled;
            if (wordsFrom == band_.first || 2 * known > words.size() ||
                (distinct && (known > 0 || breaksTheTable(wordsFrom, row, data)))) {
                return row;
            }
        }
        return std::nullopt;
    }

    const RawSheet& sheet_;
    Block band_;
    ValueFinder values_;
};

/// The runs of columns between empty ones.
std::vector<Block> runsOfColumns(const RawSheet& sheet) {
    std::vector<Block> runs;
    for (Index j = 0; j < sheet.columnCount(); ++j) {
        const std::vector<CellTag>& tags = sheet.column(j).tags;
        const auto isFilled = [](CellTag tag) { return tag != CellTag::Empty; };
        const Index end = tags.rend() - std::ranges::find_if(tags | std::views::reverse, isFilled);
        if (end == 0) {
            continue;
        }
        if (runs.empty() || runs.back().lastColumn < j - 1) {
            runs.push_back({.firstColumn = j});
        }
        runs.back().lastColumn = j;
        runs.back().end = std::max(runs.back().end, end);
    }
    return runs;
}

/// An empty column may only be a spacer. It parts two tables if their rows do not correspond.
bool standApart(const RawSheet& sheet, const Block& left, const Block& right) {
    if (left.firstColumn == left.lastColumn || right.firstColumn == right.lastColumn) {
        return false;
    }
    const Block one = BandSplitter(sheet, left).split().front();
    const Block other = BandSplitter(sheet, right).split().front();
    if (right.lastColumn - right.firstColumn <= 2 && holdsStamp(sheet, one.firstData, one.firstColumn) &&
        holdsStamp(sheet, other.firstData, other.firstColumn)) {
        return false;  // Tags with stamps of their own are aligned later.
    }
    const bool differInLength = 2 * std::min(left.end, right.end) <= std::max(left.end, right.end);
    if (!one.names || !other.names) {
        return differInLength;
    }
    const bool grouped = *other.names > 0 && fillOf(sheet, other, *other.names - 1) > 0;
    return one.names != other.names || differInLength ||
           (!grouped && wordsOf(sheet, one, *one.names).intersects(wordsOf(sheet, other, *other.names)));
}

}  // namespace

std::vector<Block> findBlocks(const RawSheet& sheet) {
    const std::vector<Block> runs = runsOfColumns(sheet);
    std::vector<Block> bands;
    for (Index k = 0; k < std::ssize(runs); ++k) {
        if (k == 0 || standApart(sheet, runs[k - 1], runs[k])) {
            bands.push_back(runs[k]);
        }
        bands.back().lastColumn = runs[k].lastColumn;
        bands.back().end = std::max(bands.back().end, runs[k].end);
    }
    std::vector<Block> blocks;
    for (const Block& band : bands) {
        std::ranges::copy(BandSplitter(sheet, band).split(), std::back_inserter(blocks));
    }
    return blocks;
}

QStringList namesOf(const RawSheet& sheet, const Block& block) {
    return mapped<QList>(indicesBetween(block.firstColumn, block.lastColumn + 1), [&](Index j) {
        return block.names ? sheet.text(*block.names, j).simplified() : QString();
    });
}

Index fillOf(const RawSheet& sheet, const Block& block, Index row) {
    Index filled = 0;
    for (Index j = block.firstColumn; j <= block.lastColumn; ++j) {
        filled += sheet.cell(row, j).isEmpty() ? 0 : 1;
    }
    return filled;
}

}  // namespace covaria::io
