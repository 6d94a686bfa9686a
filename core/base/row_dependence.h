#pragma once

#include "core/base/types.h"

namespace covaria {

/// Serial and within-lot dependence. Without anything in it, the rows are independent.
struct RowDependence {
    /// If the rows are in time order: the unbroken stretch that each lies in. Otherwise empty.
    Indices stretches;
    /// For each kind of lot, the lot of each row, numbered from 0 with none skipped.
    std::vector<Indices> lots;

    bool ordered() const { return !stretches.empty(); }
    bool independent() const { return stretches.empty() && lots.empty(); }

    Index rows() const { return std::ssize(lots.empty() ? stretches : lots.front()); }

    /// Those of some of the rows. A stretch breaks where far more rows are passed over than usual.
    RowDependence of(const Indices& rows) const;
};

/// The labels of the given rows, numbered again from 0 in the order in which they appear.
Indices renumbered(const Indices& labels, const Indices& rows);

/// How many different labels there are, if they are numbered from 0.
Index labelCount(const Indices& labels);

/// The rows that have each label.
std::vector<Indices> rowsByLabel(const Indices& labels);

/// A label for each row that cuts them into `count` runs of equal length.
Indices blockLabels(Index rows, Index count);

}  // namespace covaria
