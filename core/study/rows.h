#pragma once

#include "core/data/design.h"
#include "core/options/options.h"
#include "core/rows/description.h"

namespace covaria::study {

/// The rows that an analysis works on. The table must outlive it.
struct Rows {
    const Table& table;
    Roles roles;
    rows::RowChoices choices;
    rows::RowDescription description;
    bool setsAside = false;  ///< The stops, the gross errors and the other odd rows.

    /// In time order.
    Indices kept() const { return setsAside ? description.keptRows() : description.timeline.order; }
};

/// The settings are those of rowOptionSpecs().
Rows chooseRows(const Table& table, const Roles& roles, const Settings& settings, const RunContext& context);

/// What becomes of a column that was recognised as the time or the lot of a row. One that the user named as
/// such never explains.
enum class Markers { Explain, SetAside };

Design designOf(const Rows& rows, Roles roles, Markers markers);

}  // namespace covaria::study
