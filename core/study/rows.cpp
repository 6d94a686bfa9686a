#include "core/study/rows.h"

#include "core/rows/readings.h"
#include "core/study/row_options.h"

#include <algorithm>
#include <map>

namespace covaria::study {

rows::WildCells Rows::wildCellsAmong(const Indices& among, const RunContext& context) const {
    const Indices columns =
        without(rows::explainingColumns(table, roles),
                [markers = description.markers()](Index j) { return std::ranges::count(markers, j) > 0; });
    return rows::findWildCells(table, columns, roles.response, among, description.timeline.ordered(),
                               context);
}

Rows chooseRows(const Table& table, const Roles& roles, const Settings& settings, const RunContext& context) {
    const rows::RowChoices choices = rowChoicesOf(table, settings);
    Rows rows{table,
              roles,
              choices,
              rows::describeRows(table, roles, choices, context),
              !settings.flag("all-rows"),
              {},
              !settings.flag("all-cells")};
    // The rows that only repeat a held response are still the past of the others.
    rows::RowDescription running = rows.description;
    running.heldRepeats.clear();
    rows.wildCells = rows.wildCellsAmong(running.keptRows(), context);
    return rows;
}

void emptyCells(std::span<const rows::WildCell> cells, const Indices& sources, const Indices& rows,
                Matrix& x) {
    std::multimap<Index, Index> columnsByRow;
    for (const rows::WildCell& cell : cells) {
        if (const auto source = std::ranges::find(sources, cell.column); source != sources.end()) {
            columnsByRow.emplace(cell.row, source - sources.begin());
        }
    }
    for (Index i = 0; i < x.rows() && !columnsByRow.empty(); ++i) {
        const auto [first, end] = columnsByRow.equal_range(rows[i]);
        std::for_each(first, end, [&](const auto& cell) { x(i, cell.second) = missingValue; });
    }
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
    emptyCells(rows.emptied(), design.sources, design.rows, design.x);
    emptyCells(rows.emptied(), design.sources, design.unlabelledRows, design.unlabelled);
    Indices all = design.rows;
    all.insert(all.end(), design.unlabelledRows.begin(), design.unlabelledRows.end());
    design.dependence = rows.description.dependenceOf(all);
    return design;
}

}  // namespace covaria::study
