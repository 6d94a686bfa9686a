#include "core/io/table_writer.h"

#include "core/io/csv_writer.h"
#include "core/io/xlsx_writer.h"
#include "core/text/tr.h"

namespace covaria::io {

void writeTable(const Table& table, const QString& path, const RunContext& context) {
    (path.endsWith(".xlsx", Qt::CaseInsensitive) ? writeXlsx : writeCsv)(table, path, context);
}

QStringList tableFilters() {
    return {Tr::tr("CSV table (*.csv)"), Tr::tr("Excel workbook (*.xlsx)")};
}

}  // namespace covaria::io
