#pragma once

#include <QByteArray>
#include <QMap>

namespace covaria::test {

using ZipParts = QMap<QByteArray, QByteArray>;

enum class Compression { Deflate, None };

QByteArray zipped(const ZipParts& parts, Compression compression = Compression::Deflate);

/// The parts of a workbook with the given sheets, each the XML inside its sheetData. Cell style 1 is a date.
ZipParts xlsxParts(const QList<std::pair<QByteArray, QByteArray>>& sheets,
                   const QByteArrayList& sharedStrings = {});

}  // namespace covaria::test
