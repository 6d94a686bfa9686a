#pragma once

#include "core/base/types.h"

#include <QString>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace covaria::io {

/// What a cell holds. Plain decimals, nearly all cells of an export, are converted as they are read;
/// their tag keeps the mark and the number of decimals, so the spelling can still be judged.
enum class CellTag : std::uint8_t {
    Empty = 0,
    Word = 1,      ///< Any other text; the value locates it in the sheet's pool.
    Number = 2,    ///< Stored as a number, or written without a mark.
    DateTime = 3,  ///< Seconds since 1970.
    Time = 4,      ///< Seconds.
    Boolean = 5,
    Error = 6,
    Duration = 7,        ///< Seconds, stored as a length of time.
    Percent = 8,         ///< A fraction that is shown as a percentage.
    PointDecimal = 64,   ///< Plus the number of decimals.
    CommaDecimal = 128,  ///< Likewise.
};

/// The count of decimals that stands for a number with an exponent.
inline constexpr int scientificDecimals = 63;

struct RawCell {
    CellTag tag = CellTag::Empty;
    double value = 0;

    bool isEmpty() const { return tag == CellTag::Empty; }
    bool isWord() const { return tag == CellTag::Word; }
    bool hasMark() const { return tag >= CellTag::PointDecimal; }
    bool hasComma() const { return tag >= CellTag::CommaDecimal; }
    bool isNumber() const { return tag == CellTag::Number || tag == CellTag::Percent || hasMark(); }
    bool isTime() const { return tag == CellTag::Time || tag == CellTag::Duration; }
    int decimals() const { return hasMark() ? static_cast<int>(tag) % 64 : 0; }
};

/// Shorter than the sheet when its last cells are empty.
struct RawColumn {
    std::vector<CellTag> tags;
    std::vector<double> values;

    Index size() const { return std::ssize(tags); }
};

/// How many cells from this one on have its tag.
Index runOfTag(const std::vector<CellTag>& tags, Index row);

/// Every cell of a sheet, before any guess about headers or types. All formats are read into this.
/// Blank rows are not stored; they show as jumps in the row numbers.
class RawSheet {
public:
    /// Exact keeps as words the numbers whose spelling a tag cannot give back, such as 1.50E+03. It is
    /// slower.
    enum class Spelling { Usual, Exact };

    struct Merge {
        Index firstRow = 0;
        Index lastRow = 0;
        Index column = 0;
    };

    RawSheet() = default;
    explicit RawSheet(Spelling spelling) : spelling_(spelling) {}

    /// Whether a number written with that many characters may be stored converted.
    bool mayConvert(const RawCell& number, Index length) const {
        return spelling_ == Spelling::Usual || (number.decimals() != scientificDecimals && length <= 16);
    }

    Index rowCount() const { return std::ssize(rowNumbers_); }
    Index columnCount() const { return std::ssize(columns_); }
    std::int32_t rowNumber(Index row) const { return rowNumbers_[row]; }
    const std::vector<std::int32_t>& rowNumbers() const { return rowNumbers_; }

    /// Whether a blank row of the file lies just above it. It is not the first.
    bool followsBlank(Index row) const { return rowNumbers_[row] > rowNumbers_[row - 1] + 1; }

    /// How many fields a line of text had, empty ones included; 0 in a workbook.
    Index fieldCount(Index row) const { return row < std::ssize(fieldCounts_) ? fieldCounts_[row] : 0; }

    /// The numbers of the rows that stand for an observation without any value, rather than for spacing: in
    /// text, lines of separators alone; in a workbook, blank rows, if they are few.
    std::vector<std::int32_t> emptyRows() const;

    const RawColumn& column(Index index) const { return columns_[index]; }
    RawColumn takeColumn(Index index) { return std::move(columns_[index]); }

    RawCell cell(Index row, Index index) const {
        const RawColumn& cells = columns_[index];
        return row < cells.size() ? RawCell{cells.tags[row], cells.values[row]} : RawCell{};
    }

    std::string_view word(const RawCell& cell) const;

    /// The text of all words, end to end.
    std::string_view words() const { return pool_; }

    /// Any cell as it was written, or as near to that as a workbook tells.
    QString text(const RawCell& cell) const;
    QString text(Index row, Index index) const { return text(cell(row, index)); }

    /// Trims UTF-8 text and makes a cell of it, which may then be put in any number of places.
    RawCell intern(std::string_view text);

    /// Rows are numbered from 1 and come in rising order. Throws a DataError past the limits.
    void put(Index rowNumber, Index index, RawCell cell) {
        // A dense table takes only the last three lines.
        if (cell.isEmpty()) {
            return;
        }
        if (rowNumber != lastRowNumber_) {
            startRow(rowNumber);
        }
        if (index >= columnCount() || columns_[index].size() != rowCount() - 1 ||
            columns_[index].tags.empty()) {
            makeRoom(index);
        }
        RawColumn& cells = columns_[index];
        cells.tags.push_back(cell.tag);
        cells.values.push_back(cell.value);
    }

    void setFieldCount(Index rowNumber, Index count);

    /// Adds the rows of each block, whose row numbers count from its entry in `rowsBefore`.
    void append(std::span<const RawSheet> blocks, const Indices& rowsBefore);

    /// A hint that spares copying as the columns grow.
    void expectRows(Index rows) { expectedRows_ = rows; }

    /// Empties the sheet, and keeps its memory for the next block.
    void clear();

    /// Removes the given rows, in rising order.
    void removeRows(const Indices& rows);

    /// Empties the other columns, and removes the rows that are then blank.
    void keepColumns(Index first, Index last);

    /// Once the sheet is read. Returns the new column's index.
    Index addColumn(RawColumn cells);

    void setCell(Index row, Index index, RawCell cell);
    /// Whether any format of its workbook shows fractions of a second, which are then meant.
    bool showsMilliseconds() const { return showsMilliseconds_; }
    void showMilliseconds() { showsMilliseconds_ = true; }
    /// Rows become columns. Each new row has the number of its old column, from 1.
    void transpose();
    /// Notes a cell that is merged down over further rows, by their numbers.
    void addMerge(const Merge& merge);
    const std::vector<Merge>& merges() const { return merges_; }
    /// The first stored row at or after a row of the file.
    Index rowFrom(Index number) const;
    void clearCell(Index row, Index index) { columns_[index].tags[row] = CellTag::Empty; }

private:
    void startRow(Index rowNumber);
    void makeRoom(Index index);
    void useColumn(Index index);
    void checkSize() const;

    std::vector<RawColumn> columns_;
    std::vector<std::int32_t> rowNumbers_;
    std::vector<std::int32_t> fieldCounts_;
    std::vector<std::int32_t> emptyRecords_;
    std::vector<Merge> merges_;
    std::string pool_;
    Index lastRowNumber_ = 0;
    Index usedColumns_ = 0;
    Index expectedRows_ = 0;
    Spelling spelling_ = Spelling::Usual;
    bool showsMilliseconds_ = false;
};

}  // namespace covaria::io
