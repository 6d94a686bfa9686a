#pragma once

#include "core/data/table.h"
#include "core/io/raw_sheet.h"

namespace covaria::io {

/// What a column of numbers would lose if they are labels, such as 007 or 24.10.
struct WrittenNumbers {
    std::vector<Cells::Spelling> spellings;
    QStringList confused;  ///< Two labels that are the same number.
};

/// Empty for measurements, which are known by a sign, an exponent or their decimals. A column whose name says
/// that it holds labels gets the benefit of the doubt.
WrittenNumbers writtenNumbersOf(const RawSheet& sheet, Index column, const QString& name);

}  // namespace covaria::io
