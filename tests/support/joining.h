#pragma once

#include "core/prepare/edited_table.h"
#include "tests/support/fixtures.h"

namespace covaria::test {

inline Source sourceOf(Table table, const QString& name) {
    table.name = name;
    return {{}, std::make_shared<const Table>(std::move(table))};
}

inline Table edited(const Table& table, Edits edits) {
    return *prepare::applyEdits(sourceOf(table, "first.csv").table, edits).analysed;
}

inline Edits joining(const Table& second, const QVariantMap& settings = {}) {
    Edits edits;
    edits.joins.push_back({{sourceOf(second, "second.csv")}, settings});
    return edits;
}

inline Column formulaColumn(const QString& name, const QString& formula) {
    Column column{.name = name};
    column.derivation = Derivation{.formula = formula};
    return column;
}

/// A column's cells, with bars between them.
inline QString cellsIn(const Table& table, const QString& name) {
    QStringList cells;
    for (Index row = 0; row < table.rowCount(); ++row) {
        cells << table.columns[table.indexOf(name)].text(row);
    }
    return cells.join(u'|');
}

}  // namespace covaria::test
