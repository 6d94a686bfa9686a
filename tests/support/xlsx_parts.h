#pragma once

#include "core/io/zip_writer.h"

namespace covaria::test {

/// The parts of a workbook with the given sheets, each the XML inside its sheetData. Cell style 1 is a date.
io::ZipParts xlsxParts(const QList<std::pair<QByteArray, QByteArray>>& sheets,
                       const QByteArrayList& sharedStrings = {});

}  // namespace covaria::test
