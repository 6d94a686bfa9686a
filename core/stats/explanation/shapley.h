#pragma once

#include "core/stats/estimation/estimator.h"

/// How a fit's predictions are shared out among its columns. All of it is on the scale of the linear
/// predictor.
namespace covaria::explanation {

/// Columns that share one Shapley value, each list led by the one that it is named after.
using ColumnGroups = std::vector<Indices>;

/// The indicators of one category form a group, and so do near copies.
ColumnGroups groupCopies(const Matrix& x, const Indices& columns, const Indices& termOfColumn);

/// Rows with their gaps filled, and the same as they were recorded.
struct FilledRows {
    Matrix filled;
    Matrix recorded;

    FilledRows at(const Indices& rows) const;
    /// Each row takes the columns' values from the same row of `donors`.
    FilledRows with(const Indices& columns, const FilledRows& donors) const;
    Vector predictorsBy(const Fit& fit) const { return fit.linearPredictor(filled, &recorded); }
};

/// Each group's Shapley value for the way from the row `reference` to the row `one`. They add up to the
/// difference of the two, and are exact unless three groups act together. The groups hold every column that
/// the fit uses.
Vector shapleyValues(const Fit& fit, const ColumnGroups& groups, const FilledRows& one,
                     const Vector& reference);

/// Tells what a fit does by giving some rows the values of others. A group moves as one, so its columns keep
/// the relation that they have in the plant.
class Probe {
public:
    /// The fit must outlive it. `sources`, if any, has for each column the one that it equals once the plant
    /// has settled.
    Probe(const Fit& fit, FilledRows rows, Indices sources = {});

    /// The standard deviation that a group gives the predictor, with all that it does together with others.
    double influence(const Indices& group) const;

    /// The standard deviation of what two groups do together, beyond the sum of what each does.
    double interaction(const Indices& first, const Indices& second) const;

    /// The mean prediction, in the response's unit, once each group has settled at its row's values in every
    /// row.
    double meanWith(const std::vector<std::pair<Indices, Index>>& groupsAndRows) const;

    const FilledRows& rows() const { return rows_; }

private:
    const Fit& fit_;
    FilledRows rows_;
    FilledRows others_;
    FilledRows yetOthers_;
    Vector predictors_;
    Indices sources_;
};

}  // namespace covaria::explanation
