#pragma once

#include "core/data/roles.h"

namespace covaria::rows {

/// The order in which the rows came about.
struct Timeline {
    enum class Basis {
        Stamps,
        File,    ///< For want of stamps.
        Sorted,  ///< The file is only sorted by a column, so its order says nothing of time.
        None,    ///< The rows were declared independent.
    };

    Basis basis = Basis::None;
    Indices columns;  ///< The stamps, whose date and time may be two columns; or what the file is sorted by.
    Indices order;    ///< All rows of the table.
    double step = missingValue;  ///< The usual one between stamps; in seconds for dates.
    bool regular = false;        ///< Nearly all steps are the usual one.
    Indices stretches;           ///< For each place in the order. A jump in the stamps begins a new one.
    std::vector<double> times;   ///< For each place in the order, if there are stamps.
    double longestStep = missingValue;  ///< That is no jump.

    bool ordered() const { return basis == Basis::Stamps || basis == Basis::File; }
};

/// The time of each row, in the unit of the stamps; missing where it has none.
struct Stamps {
    Indices columns;  ///< The date and the time may be two.
    std::vector<double> times;
};

Stamps stampsOf(const Table& table, Index index);

/// The column that is likeliest to tell the time, if any does.
std::optional<Index> guessStamps(const Table& table, const Roles& roles);

/// Of some steps between stamps, the longest that is no break.
double longestUsualStep(std::vector<double> steps);

Timeline unorderedRows(const Table& table);
Timeline rowsInFileOrder(const Table& table);
/// Its step is missing unless the stamps have two different values.
Timeline timelineByStamps(const Table& table, Index index);

/// `stamps` is the user's choice; a UsageError says if it can hold none. `explaining` are the columns in use.
Timeline findTimeline(const Table& table, const Roles& roles, const Indices& explaining,
                      std::optional<Index> stamps);

/// The median lag-1 autocorrelation of those columns, with the rows in the given order and stretches.
double medianAutocorrelation(const Table& table, const Indices& columns, const Indices& rows,
                             const Indices& stretches);

}  // namespace covaria::rows
