#pragma once

#include <QByteArray>
#include <QDateTime>
#include <QVariantList>

namespace covaria::test {

/// Rows of cells: doubles, strings, booleans, UTC QDateTimes, and invalid ones for gaps.
using Grid = QList<QVariantList>;

QByteArray asXlsx(const Grid& grid);
QByteArray asOds(const Grid& grid);
QByteArray asXmlSpreadsheet(const Grid& grid);
QByteArray asHtml(const Grid& grid);

/// The XML of an OpenDocument spreadsheet with one table of these rows.
QByteArray odsContent(const QByteArray& rows);
QByteArray xmlSpreadsheet(const QByteArray& rows);

QByteArray gzipped(QByteArray bytes);

double excelDays(const QDateTime& moment);

}  // namespace covaria::test
