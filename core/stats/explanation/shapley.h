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

/// Each group's Shapley value for the way from the row `reference` to `row`. They add up to the
/// difference of the two, and are exact unless three groups act together. The groups hold every column that
/// the fit uses.
Vector shapleyValues(const Fit& fit, const ColumnGroups& groups, const FilledRows& row,
                     const Vector& reference);

/// Tells what a fit does by giving some rows the values of others. A group moves as one, so its columns keep
/// the relation that they have in the plant.
class Probe {
public:
    /// The fit must outlive it. `sources`, if any, has for each column the one that it equals once the plant
    /// has settled.
    Probe(const Fit& fit, FilledRows rows, Indices sources = {});

    /// The standard deviation that each group gives the predictor, with all that it does together with
    /// others.
    Vector influences(const ColumnGroups& groups, const RunContext& context) const;

    /// Above the diagonal: the standard deviation of what two groups do together, beyond the sum of what each
    /// does.
    Matrix interactions(const ColumnGroups& groups, const RunContext& context) const;

    /// The mean prediction, in the response's unit, once the group has settled at the values of each of these
    /// rows in turn. Each `held` group stays at its own row's values.
    Vector meansAlong(const Indices& group, const Indices& rows,
                      const std::vector<std::pair<Indices, Index>>& held = {}) const;

    const FilledRows& rows() const { return rows_; }

private:
    double influence(const Indices& group) const;

    const Fit& fit_;
    FilledRows rows_;
    FilledRows others_;
    Vector predictors_;
    Indices sources_;
};

}  // namespace covaria::explanation
