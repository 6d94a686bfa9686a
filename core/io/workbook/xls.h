#pragma once

#include "core/io/byte_source.h"
#include "core/io/workbook/workbook.h"

namespace covaria::io {

/// An xls workbook in its compound file. Throws a DataError that says so if the file is encrypted.
Workbook openXls(QIODevice& device, const RunContext& context);

/// Whether a file is xls records with no container, as old instruments and some report servers write.
bool startsLikeBiff(const QByteArray& head);
Workbook openBiff(std::string stream, const RunContext& context);

}  // namespace covaria::io
