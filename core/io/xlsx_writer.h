#pragma once

#include "core/base/run_context.h"
#include "core/data/table.h"

#include <variant>

namespace covaria::io {

/// One sheet, laid out as writeCsv() does. Numbers keep every digit, and text is never a formula.
/// Throws a DataError if the table is more than a sheet can hold.
void writeXlsx(const Table& table, const QString& path, const RunContext& context = RunContext());

/// A sheet of any layout.
struct FreeSheet {
    /// In the order of the workbook's styles.
    enum class Style { Plain, Date, Time, Bold, Wrapped, Percent, Decimals, Scientific, NumberHeading };

    struct Cell {
        std::variant<QString, double> value;
        Style style = Style::Plain;
    };

    QString name;                ///< It is shortened, cleaned and numbered as Excel requires.
    std::vector<double> widths;  ///< In characters.
    std::vector<std::vector<Cell>> rows;
};

QByteArray workbookOf(const std::vector<FreeSheet>& sheets);

}  // namespace covaria::io
