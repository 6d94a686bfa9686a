#include "core/io/workbook/xls_sheet.h"

#include <algorithm>
#include <array>
#include <bit>

namespace covaria::io {

namespace {

/// A number in four bytes: a whole one or the top of a double, perhaps in hundredths.
double rkValue(std::uint64_t bits) {
    const double value = (bits & 2U) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                          : std::bit_cast<double>((bits & ~std::uint64_t{3}) << 32U);
    return (bits & 1U) != 0 ? value / 100 : value;
}

bool holdsCell(BiffId id) {
    using enum BiffId;
    constexpr std::array cells{Number,  Rk,       MulRk,    SharedLabel, Formula, Label,  RichLabel,
                               BoolErr, Formula3, Formula4, Integer2,    Number2, Label2, BoolErr2};
    return std::ranges::count(cells, id) > 0;
}

struct CellRecord {
    std::uint32_t row;
    std::uint32_t position;
};

void readMerges(ByteCursor& body, RawSheet& sheet) {
    body.take(2);
    while (body.left() >= 8) {
        const Index first = body.number(2) + 1;
        const Index last = body.number(2) + 1;
        sheet.addMerge({first, last, body.number(4) % 65536});
    }
}

/// By row, since some programs write column by column. An embedded chart's cells are passed over. The
/// sheet gets the merges.
std::vector<CellRecord> listCells(std::string_view stream, Index position, RawSheet& sheet,
                                  const RunContext& context) {
    BiffRecords records(stream, position);
    if (!beginsPart(records.next())) {
        throw damagedWorkbook(Tr::tr("a sheet is not where it should be"));
    }
    std::vector<CellRecord> cells;
    for (Index depth = 1; depth > 0;) {
        context.throwIfCancelled();
        const BiffId id = records.next();
        depth += (beginsPart(id) ? 1 : 0) - (id == BiffId::End ? 1 : 0);
        if (depth == 1 && id == BiffId::Merges) {
            readMerges(records.body(), sheet);
        } else if (depth == 1 && holdsCell(id)) {
            cells.push_back({static_cast<std::uint32_t>(records.body().number(2)),
                             static_cast<std::uint32_t>(records.position())});
        }
    }
    std::ranges::stable_sort(cells, {}, &CellRecord::row);
    return cells;
}

class XlsCellReader {
public:
    XlsCellReader(XlsBook& book, RawSheet& sheet, Index position)
        : book_(book), sheet_(sheet), records_(book.stream, position), id_(records_.next()),
          row_(body().number(2) + 1) {}

    void read() {
        Index column = body().number(2);
        if (id_ != BiffId::MulRk) {
            const NumberStyle style = takeStyle();
            sheet_.put(row_, column, takeValue(style));
            return;
        }
        while (body().left() >= 6) {
            const NumberStyle style = takeStyle();
            sheet_.put(row_, column++, number(rkValue(body().bits(4)), style));
        }
    }

private:
    ByteCursor& body() { return records_.body(); }

    bool isVersion2() const {
        return id_ < BiffId::Formula || (id_ == BiffId::Formula && book_.version == 2);
    }

    RawCell number(double value, NumberStyle style) const {
        return excelNumber(value, style, book_.tables.epoch1904);
    }

    NumberStyle takeStyle() {
        if (!isVersion2()) {
            return book_.tables.styleOf(body().number(2));
        }
        const Index format = body().number(3) / 256 % 64;
        return format < std::ssize(book_.listedFormats) ? book_.listedFormats[format] : NumberStyle::Plain;
    }

    RawCell takeValue(NumberStyle style) {
        switch (id_) {
        case BiffId::Integer2:
            return number(static_cast<double>(body().number(2)), style);
        case BiffId::Number2:
        case BiffId::Number:
            return number(std::bit_cast<double>(body().bits(8)), style);
        case BiffId::Rk:
            return number(rkValue(body().bits(4)), style);
        case BiffId::SharedLabel:
            return book_.tables.sharedString(static_cast<double>(body().number(4)), row_);
        case BiffId::Label2:
            return sheet_.intern(records_.legacyText(1, book_.decoder));
        case BiffId::Label:
        case BiffId::RichLabel:
            return sheet_.intern(book_.text(records_, 2));
        case BiffId::BoolErr2:
        case BiffId::BoolErr: {
            const Index value = body().number(2);
            return value >= 256 ? RawCell{CellTag::Error} : RawCell{CellTag::Boolean, value != 0 ? 1.0 : 0.0};
        }
        default:
            return takeResult(style);
        }
    }

    /// A formula's stored result is a double, unless its top two bytes are all ones.
    RawCell takeResult(NumberStyle style) {
        const std::uint64_t bits = body().bits(8);
        if (bits >> 48U != 0xFFFF) {
            return number(std::bit_cast<double>(bits), style);
        }
        switch (bits & 0xFFU) {
        case 0:
            return followingText();
        case 1:
            return {CellTag::Boolean, (bits & 0xFF0000U) != 0 ? 1.0 : 0.0};
        case 3:
            return {};
        default:
            return {CellTag::Error};
        }
    }

    /// A shared or array formula may stand between a formula and its text.
    RawCell followingText() {
        for (int tries = 0; tries < 4; ++tries) {
            const BiffId id = records_.next();
            if (id == BiffId::String || id == BiffId::String2) {
                return sheet_.intern(book_.text(records_, id == BiffId::String ? 2 : 1));
            }
            if (id == BiffId::End || holdsCell(id)) {
                break;
            }
        }
        return {};
    }

    XlsBook& book_;
    RawSheet& sheet_;
    BiffRecords records_;
    BiffId id_;
    Index row_;
};

}  // namespace

RawSheet readXlsSheet(XlsBook& book, Index position, const RunContext& context) {
    RawSheet sheet = book.tables.textPool;
    const std::vector<CellRecord> cells = listCells(book.stream, position, sheet, context);
    for (const CellRecord& cell : cells) {
        XlsCellReader(book, sheet, cell.position).read();
        context.advance(1 / static_cast<double>(cells.size()));
    }
    return sheet;
}

}  // namespace covaria::io
