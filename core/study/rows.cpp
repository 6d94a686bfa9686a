#include "core/study/rows.h"

#include "core/study/row_options.h"

namespace covaria::study {

Rows chooseRows(const Table& table, const Roles& roles, const Settings& settings, const RunContext& context) {
    const rows::RowChoices choices = rowChoicesOf(table, settings);
    return {table, roles, choices, rows::describeRows(table, roles, choices, context),
            !settings.flag("all-rows")};
}

Design designOf(const Rows& rows, Roles roles, Markers markers) {
    Indices dropped;
    for (const Index marker : rows.description.markers()) {
        const bool inUse =
            !roles.ignored.contains(marker) && roles.whySetAside(rows.table, marker) == Unusable::No;
        if (marker == rows.choices.time || marker == rows.choices.group) {
            roles.ignored.insert(marker);
        } else if (markers == Markers::SetAside && inUse) {
            dropped.push_back(marker);
        }
    }
    // A table whose only column is its time or its lot is still analysed.
    if (std::ssize(dropped) + std::ssize(roles.ignored) + 1 >= rows.table.columnCount()) {
        dropped.clear();
    }
    roles.ignored.insert(dropped.begin(), dropped.end());
    Design design = buildDesign(rows.table, roles, rows.kept());
    design.markers = dropped;
    Indices all = design.rows;
    all.insert(all.end(), design.unlabelledRows.begin(), design.unlabelledRows.end());
    design.dependence = rows.description.dependenceOf(all);
    return design;
}

}  // namespace covaria::study
