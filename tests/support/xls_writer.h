#pragma once

#include "tests/support/sheet_writers.h"

namespace covaria::test {

/// `value` in that many bytes, lowest first.
QByteArray littleEndian(quint64 value, int bytes);

QByteArray biffRecord(int id, const QByteArray& body);

/// A cell's record: its place and style, then `value`. Style 1 is a date.
QByteArray biffCell(int id, int row, int column, const QByteArray& value, int style = 0);

/// A workbook of version 5 or 8 with one sheet of these records, and `globals` among its tables.
QByteArray biffStream(int version, const QByteArray& cells, const QByteArray& globals = {});

/// A compound file with one stream.
QByteArray compoundFile(const QString& name, const QByteArray& stream);

/// Version 8 shares its strings, across Continue records; version 5 writes them in Latin-1, column by column.
QByteArray asXls(const Grid& grid, int version);

}  // namespace covaria::test
