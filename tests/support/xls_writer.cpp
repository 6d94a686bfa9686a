#include "tests/support/xls_writer.h"

#include "core/base/types.h"

#include <bit>

namespace covaria::test {

namespace {

constexpr quint64 endOfChain = 0xFFFFFFFE;
constexpr quint64 unused = 0xFFFFFFFF;

QByteArray padded(const QByteArray& bytes, Index unit, char filler = 0) {
    return bytes.leftJustified((bytes.size() + unit - 1) / unit * unit, filler);
}

QByteArray utf16(const QString& text) {
    QByteArray bytes;
    for (const QChar c : text) {
        bytes += littleEndian(c.unicode(), 2);
    }
    return bytes;
}

QByteArray chain(Index first, Index count) {
    QByteArray links;
    for (Index k = 1; k <= count; ++k) {
        links += littleEndian(k == count ? endOfChain : first + k, 4);
    }
    return links;
}

QByteArray entry(const QString& name, int type, quint64 child, quint64 start, Index size) {
    return utf16(name).leftJustified(64, 0) + littleEndian(2 * name.size() + 2, 2) + littleEndian(type, 2) +
           littleEndian(unused, 4) + littleEndian(unused, 4) + littleEndian(child, 4) + QByteArray(36, 0) +
           littleEndian(start, 4) + littleEndian(size, 8);
}

/// Every string is cut after its first character, and goes on in a Continue record.
QByteArray sharedStrings(const QStringList& texts) {
    QByteArray records;
    QByteArray body = littleEndian(texts.size(), 4).repeated(2);
    for (const QString& text : texts) {
        body += littleEndian(text.size(), 2) + '\1' + utf16(text.first(1));
        if (text.size() > 1) {
            records += biffRecord(records.isEmpty() ? 0xFC : 0x3C, body);
            body = '\1' + utf16(text.sliced(1));
        }
    }
    return records + biffRecord(records.isEmpty() ? 0xFC : 0x3C, body);
}

}  // namespace

QByteArray littleEndian(quint64 value, int bytes) {
    QByteArray result;
    for (; bytes > 0; --bytes, value >>= 8U) {
        result += static_cast<char>(value & 0xFFU);
    }
    return result;
}

QByteArray biffRecord(int id, const QByteArray& body) {
    return littleEndian(id, 2) + littleEndian(body.size(), 2) + body;
}

QByteArray biffCell(int id, int row, int column, const QByteArray& value, int style) {
    return biffRecord(id, littleEndian(row, 2) + littleEndian(column, 2) + littleEndian(style, 2) + value);
}

QByteArray biffStream(int version, const QByteArray& cells, const QByteArray& globals) {
    const auto begin = [&](int part) {
        return biffRecord(0x809, littleEndian(version == 8 ? 0x600 : 0x500, 2) + littleEndian(part, 6));
    };
    const QByteArray end = biffRecord(0x0A, {});
    const QByteArray tables = begin(5) + globals + biffRecord(0xE0, littleEndian(0, 8)) +
                              biffRecord(0xE0, littleEndian(22U << 16U, 8));
    const QByteArray name = littleEndian(4, version == 8 ? 2 : 1) + "Data";
    return tables + biffRecord(0x85, littleEndian(tables.size() + 14 + name.size(), 6) + name) + end +
           begin(0x10) + cells + end;
}

QByteArray compoundFile(const QString& name, const QByteArray& stream) {
    // The sectors hold the stream, the table of small sectors, the directory, and the table of sectors.
    const bool small = stream.size() < 4096;
    const QByteArray data = padded(stream, 512);
    const Index sectors = data.size() / 512;
    const Index tableSectors = (sectors + 2) / 127 + 1;
    const QByteArray smallTable = chain(0, small ? (stream.size() + 63) / 64 : 0).leftJustified(512, '\xFF');
    const QByteArray directory = entry("Root Entry", 5, 1, small ? 0 : endOfChain, small ? data.size() : 0) +
                                 entry(name, 2, unused, 0, stream.size());
    const QByteArray table = chain(0, sectors) + chain(sectors, 1) + chain(sectors + 1, 1);
    QByteArray header = QByteArray::fromHex("D0CF11E0A1B11AE1").leftJustified(24, 0) +
                        QByteArray::fromHex("3E000300FEFF09000600") + QByteArray(10, 0);
    for (const quint64 field : std::initializer_list<quint64>{quint64(tableSectors), quint64(sectors + 1), 0,
                                                              4096, quint64(sectors), 1, endOfChain, 0}) {
        header += littleEndian(field, 4);
    }
    for (Index k = 0; k < tableSectors; ++k) {
        header += littleEndian(sectors + 2 + k, 4);
    }
    return header.leftJustified(512, '\xFF') + data + smallTable + padded(directory, 512) +
           table.leftJustified(tableSectors * 512, '\xFF');
}

QByteArray asXls(const Grid& grid, int version) {
    QStringList texts;
    QMap<std::pair<int, int>, QByteArray> records;
    for (int row = 0; row < grid.size(); ++row) {
        for (int column = 0; column < grid[row].size(); ++column) {
            const QVariant& cell = grid[row][column];
            QByteArray& record = records[version == 8 ? std::pair(row, column) : std::pair(column, row)];
            const bool isDate = cell.typeId() == QMetaType::QDateTime;
            if (isDate || cell.typeId() == QMetaType::Double) {
                record = biffCell(
                    0x203, row, column,
                    littleEndian(
                        std::bit_cast<quint64>(isDate ? excelDays(cell.toDateTime()) : cell.toDouble()), 8),
                    isDate ? 1 : 0);
            } else if (cell.typeId() == QMetaType::Bool) {
                record = biffCell(0x205, row, column, littleEndian(cell.toInt(), 2));
            } else if (cell.isValid() && version == 8) {
                record = biffCell(0xFD, row, column, littleEndian(texts.size(), 4));
                texts << cell.toString();
            } else if (cell.isValid()) {
                record = biffCell(0x204, row, column,
                                  littleEndian(cell.toString().size(), 2) + cell.toString().toLatin1());
            }
        }
    }
    return compoundFile(
        version == 8 ? "Workbook" : "Book",
        biffStream(version, records.values().join(), version == 8 ? sharedStrings(texts) : QByteArray()));
}

}  // namespace covaria::test
