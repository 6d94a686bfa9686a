#pragma once

#include "core/io/layout/header.h"
#include "core/io/values/column_typing.h"

namespace covaria::io {

/// What stands above a sheet column, read before the header rows are removed.
struct ColumnHeading {
    QString name;
    QString group;  ///< From the row above the names.
    QString unit;
    QString description;
};

std::vector<ColumnHeading> readHeadings(const RawSheet& sheet, const Header& header, QStringList& warnings);

/// The columns that have a name or data, each under a name of its own. The sheet holds data rows only.
std::vector<NamedColumn> nameColumns(const RawSheet& sheet, const std::vector<ColumnHeading>& headings,
                                     QStringList& warnings);

}  // namespace covaria::io
