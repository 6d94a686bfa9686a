#include "core/io/raw_sheet.h"

#include "core/base/parallel.h"
#include "core/data/table.h"
#include "core/io/import_limits.h"
#include "core/io/values/number_text.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QLocale>

#include <algorithm>
#include <cstring>

namespace covaria::io {
namespace {

constexpr Index mostEmptyRows = 100'000;

/// A word's value is offset * lengthRange + length, a whole number that a double holds exactly.
constexpr Index lengthRange = limits::cellBytes + 1;

template <typename T>
void eraseAt(std::vector<T>& items, const Indices& positions) {
    auto kept = items.begin() + std::min(positions.front(), std::ssize(items));
    for (Index k = 0; k < std::ssize(positions) && positions[k] < std::ssize(items); ++k) {
        const Index next = k + 1 < std::ssize(positions) ? positions[k + 1] : std::ssize(items);
        kept = std::copy(items.begin() + positions[k] + 1, items.begin() + std::min(next, std::ssize(items)),
                         kept);
    }
    items.erase(kept, items.end());
}

}  // namespace

Index runOfTag(const std::vector<CellTag>& tags, Index row) {
    Index end = row + 1;
    while (end + 8 <= std::ssize(tags) && std::memcmp(&tags[end - 1], &tags[end], 8) == 0) {
        end += 8;
    }
    while (end < std::ssize(tags) && tags[end] == tags[row]) {
        ++end;
    }
    return end - row;
}

std::string_view RawSheet::word(const RawCell& cell) const {
    const auto packed = static_cast<Index>(cell.value);
    return std::string_view(pool_).substr(packed / lengthRange, packed % lengthRange);
}

QString RawSheet::text(const RawCell& cell) const {
    switch (cell.tag) {
    case CellTag::Empty:
    case CellTag::Error:
        return {};
    case CellTag::Word:
        return QString::fromUtf8(word(cell));
    case CellTag::DateTime:
    case CellTag::Time:
    case CellTag::Duration:
        return dateTimeText(cell.value, cell.isTime());
    case CellTag::Boolean:
        return cell.value != 0 ? "true" : "false";
    case CellTag::Number:
    case CellTag::Percent:
        return Column{.values = {cell.value}}.text(0);
    default:
        break;
    }
    QString digits = cell.decimals() == scientificDecimals
                         ? QString::number(cell.value, 'e', QLocale::FloatingPointShortest)
                         : QString::number(cell.value, 'f', cell.decimals());
    return cell.hasComma() ? digits.replace(u'.', u',') : digits;
}

RawCell RawSheet::intern(std::string_view text) {
    RawCell number;
    const auto isPlain = [&](std::string_view digits) {
        return readPlainNumber(digits, true, number) && mayConvert(number, std::ssize(digits));
    };
    if (text.empty() || isPlain(text)) {
        return number;
    }
    const std::string_view core = trimmed(text);
    if (core.empty()) {
        return {};
    }
    if (core.size() < text.size() && isPlain(core)) {
        return number;
    }
    if (std::ssize(core) > limits::cellBytes) {
        throw dataError(
            Tr::tr("A cell holds more than 1 MB of text, starting %1. A quotation mark may be unclosed.")
                .arg(quoted(QString::fromUtf8(core.substr(0, 40)))));
    }
    const Index packed = std::ssize(pool_) * lengthRange + std::ssize(core);
    pool_ += core;
    checkSize();
    return {CellTag::Word, static_cast<double>(packed)};
}

void RawSheet::startRow(Index rowNumber) {
    if (rowNumber < lastRowNumber_ || rowNumber > std::numeric_limits<std::int32_t>::max()) {
        throw dataError(Tr::tr("The file is damaged: row %1 follows row %2.")
                            .arg(formatCount(rowNumber), formatCount(lastRowNumber_)));
    }
    lastRowNumber_ = rowNumber;
    rowNumbers_.push_back(static_cast<std::int32_t>(rowNumber));
    checkSize();
}

void RawSheet::useColumn(Index index) {
    checkTableSize(0, index + 1);
    columns_.resize(std::max(columnCount(), index + 1));
    if (RawColumn& cells = columns_[index]; cells.tags.empty()) {
        ++usedColumns_;
        checkSize();
        const Index reserved = expectedRows_ * usedColumns_ <= limits::cells ? expectedRows_ : 0;
        cells.tags.reserve(reserved);
        cells.values.reserve(reserved);
    }
}

void RawSheet::makeRoom(Index index) {
    require(rowCount() > 0 && index >= 0, "rows are numbered from 1, and columns from 0");
    const bool rewritesOnlyCell = index < columnCount() && rowCount() == 1 && columns_[index].size() == 1;
    if (!rewritesOnlyCell) {
        useColumn(index);
    }
    columns_[index].tags.resize(rowCount() - 1, CellTag::Empty);
    columns_[index].values.resize(rowCount() - 1);
}

void RawSheet::checkSize() const {
    checkTableSize(rowCount(), usedColumns_);
    if (std::ssize(pool_) > limits::textBytes) {
        throw dataError(Tr::tr("The table holds more than 2 GB of text, the most that Covaria opens."));
    }
}

void RawSheet::setFieldCount(Index rowNumber, Index count) {
    if (rowNumber == lastRowNumber_) {
        fieldCounts_.resize(rowCount());
        fieldCounts_.back() = static_cast<std::int32_t>(count);
    } else if (count > 1 && std::ssize(emptyRecords_) < mostEmptyRows) {
        emptyRecords_.push_back(static_cast<std::int32_t>(rowNumber));
    }
}

std::vector<std::int32_t> RawSheet::emptyRows() const {
    if (!fieldCounts_.empty() || rowNumbers_.empty()) {
        return emptyRecords_;
    }
    std::vector<std::int32_t> blank;
    if (const Index count = rowNumbers_.back() - rowNumbers_.front() + 1 - rowCount();
        count <= rowCount() / 5) {
        for (Index row = 1; row < rowCount(); ++row) {
            for (std::int32_t number = rowNumbers_[row - 1] + 1; number < rowNumbers_[row]; ++number) {
                blank.push_back(number);
            }
        }
    }
    return blank;
}

void RawSheet::append(std::span<const RawSheet> blocks, const Indices& rowsBefore) {
    Indices firstRows;
    std::vector<double> poolShifts;
    for (const RawSheet& block : blocks) {
        for (const std::int32_t number : block.rowNumbers_) {
            startRow(rowsBefore[firstRows.size()] + number);
        }
        for (const std::int32_t number : block.emptyRecords_) {
            setFieldCount(rowsBefore[firstRows.size()] + number, 2);
        }
        firstRows.push_back(rowCount() - block.rowCount());
        fieldCounts_.resize(firstRows.back());
        fieldCounts_.insert(fieldCounts_.end(), block.fieldCounts_.begin(), block.fieldCounts_.end());
        poolShifts.push_back(static_cast<double>(std::ssize(pool_) * lengthRange));
        pool_ += block.pool_;
        checkSize();
        for (Index j = 0; j < block.columnCount(); ++j) {
            if (!block.columns_[j].tags.empty()) {
                useColumn(j);
                columns_[j].tags.resize(std::max<Index>(1, columns_[j].size()),
                                        CellTag::Empty);  // Marks it as used.
            }
        }
    }
    parallelFor(columnCount(), [&](Index j) {
        RawColumn& cells = columns_[j];
        for (Index k = 0; k < std::ssize(blocks); ++k) {
            if (j >= blocks[k].columnCount() || blocks[k].columns_[j].tags.empty()) {
                continue;
            }
            const RawColumn& added = blocks[k].columns_[j];
            cells.tags.resize(firstRows[k], CellTag::Empty);
            cells.values.resize(firstRows[k]);
            cells.tags.insert(cells.tags.end(), added.tags.begin(), added.tags.end());
            cells.values.insert(cells.values.end(), added.values.begin(), added.values.end());
            for (auto word = added.tags.begin();
                 (word = std::find(word, added.tags.end(), CellTag::Word)) != added.tags.end(); ++word) {
                cells.values[firstRows[k] + (word - added.tags.begin())] += poolShifts[k];
            }
        }
    });
}

void RawSheet::clear() {
    for (RawColumn& cells : columns_) {
        cells.tags.clear();
        cells.values.clear();
    }
    rowNumbers_.clear();
    fieldCounts_.clear();
    emptyRecords_.clear();
    pool_.clear();
    lastRowNumber_ = 0;
    usedColumns_ = 0;
}

void RawSheet::keepColumns(Index first, Index last) {
    columns_.resize(std::min(columnCount(), last + 1));
    std::vector<bool> filled(rowCount(), false);
    for (Index j = 0; j < columnCount(); ++j) {
        if (j < first) {
            columns_[j] = {};
        }
        for (Index row = 0; row < columns_[j].size(); ++row) {
            filled[row] = filled[row] || columns_[j].tags[row] != CellTag::Empty;
        }
    }
    for (std::int32_t& count : fieldCounts_) {
        count = static_cast<std::int32_t>(std::min<Index>(count, last + 1));
    }
    removeRows(indicesWhere(rowCount(), [&](Index row) { return !filled[row]; }));
}

Index RawSheet::addColumn(RawColumn cells) {
    columns_.push_back(std::move(cells));
    return columnCount() - 1;
}

void RawSheet::setCell(Index row, Index index, RawCell cell) {
    if (index >= columnCount() || columns_[index].tags.empty()) {
        useColumn(index);
    }
    RawColumn& cells = columns_[index];
    cells.tags.resize(std::max(cells.size(), row + 1), CellTag::Empty);
    cells.values.resize(cells.size());
    cells.tags[row] = cell.tag;
    cells.values[row] = cell.value;
}

void RawSheet::transpose() {
    RawSheet turned(spelling_);
    for (Index j = 0; j < columnCount(); ++j) {
        for (Index row = 0; row < columns_[j].size(); ++row) {
            turned.put(j + 1, row, cell(row, j));
        }
    }
    turned.pool_ = std::move(pool_);
    *this = std::move(turned);
}

void RawSheet::addMerge(const Merge& merge) {
    if (merge.lastRow > merge.firstRow && merge.column >= 0 && std::ssize(merges_) < limits::cells / 10) {
        merges_.push_back(merge);
    }
}

Index RawSheet::rowFrom(Index number) const {
    return std::ranges::lower_bound(rowNumbers_, number) - rowNumbers_.begin();
}

void RawSheet::removeRows(const Indices& rows) {
    if (rows.empty()) {
        return;
    }
    for (RawColumn& cells : columns_) {
        eraseAt(cells.tags, rows);
        eraseAt(cells.values, rows);
    }
    eraseAt(rowNumbers_, rows);
    eraseAt(fieldCounts_, rows);
}

}  // namespace covaria::io
