#pragma once

#include "core/data/design.h"
#include "core/stats/missing/gap_model.h"

namespace covaria::study {

/// Turns a model of the design's gaps back into cells of the user's table. Observed cells never change.
/// A flag or a category gets one of its own values, and a column without negative values gets none.
class Imputation {
public:
    /// `roles` has no response.
    Imputation(Roles roles, missing::GapModel model) : roles_(std::move(roles)), model_(std::move(model)) {}

    const missing::GapModel& model() const { return model_; }

    /// With the best guess in each gap.
    Table filled(const Table& table, const RunContext& context) const;
    /// With a random value in each gap: one of several imputations.
    Table drawn(const Table& table, const RunContext& context) const;
    /// The standard deviation of each filled number, and 0 for each observed one. Other columns stay.
    Table deviations(const Table& table, const RunContext& context) const;

private:
    Roles roles_;
    missing::GapModel model_;
};

/// Whether a column that is set aside gets its one value in its gaps.
bool fillsAsConstant(const Table& table, Index column);

/// The values that a guess for a column of numbers may take.
class PlausibleValues {
public:
    explicit PlausibleValues(const Column& column);
    double nearest(double guess) const;
    /// For the end of an interval, which may lie between the two values of a flag.
    double bounded(double guess) const;

private:
    double lowest_ = infinity;
    double highest_ = -infinity;
    bool flag_ = true;
};

}  // namespace covaria::study
