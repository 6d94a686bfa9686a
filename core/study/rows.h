#pragma once

#include "core/data/design.h"
#include "core/options/options.h"
#include "core/rows/description.h"
#include "core/rows/wild_cells.h"

#include <span>

namespace covaria::study {

/// The rows that an analysis works on. The table must outlive it.
struct Rows {
    const Table& table;
    Roles roles;
    rows::RowChoices choices;
    rows::RowDescription description;
    bool setsAside = false;  ///< The stops, the gross errors and the other odd rows.

    rows::WildCells wildCells;
    bool emptiesCells = false;  ///< The wild cells count as gaps.

    /// In time order.
    Indices kept() const { return setsAside ? description.keptRows() : description.timeline.order; }
    /// Those of the wild cells that count as gaps.
    std::span<const rows::WildCell> emptied() const {
        return std::span(wildCells).first(emptiesCells ? wildCells.size() : 0);
    }
    /// Among the given rows of the table, which are in time order.
    rows::WildCells wildCellsAmong(const Indices& among, const RunContext& context) const;
};

/// The settings are those of rowOptionSpecs() and cellOptionSpecs().
Rows chooseRows(const Table& table, const Roles& roles, const Settings& settings, const RunContext& context);

/// What becomes of a column that was recognised as the time or the lot of a row. One that the user named as
/// such never explains.
enum class Markers { Explain, SetAside };

Design designOf(const Rows& rows, Roles roles, Markers markers);

/// Makes gaps of those cells in x. `sources` and `rows` are the table's columns and rows behind its own.
void emptyCells(std::span<const rows::WildCell> cells, const Indices& sources, const Indices& rows,
                Matrix& x);

}  // namespace covaria::study
