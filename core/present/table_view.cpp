#include "core/present/table_view.h"

#include "core/text/format.h"

#include <cmath>

namespace covaria::present {

ResultTable tableView(const Table& table, int digits, Index most) {
    ResultTable view{table.name, mapped(table.columns, [](const Column& column) {
                         return ResultTable::Field{column.label(), ResultTable::Format::Text};
                     })};
    for (Index row = 0; row < std::min(table.rowCount(), most); ++row) {
        view.rows.push_back(mapped(table.columns, [&](const Column& column) -> ResultTable::Cell {
            return column.kind == ColumnKind::Text || std::isnan(column.values[row])
                       ? column.text(row)
                       : formatNumber(column.values[row], digits);
        }));
    }
    return view;
}

}  // namespace covaria::present
