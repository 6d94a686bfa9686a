#pragma once

#include "core/model/profiler.h"
#include "core/stats/validation/envelope.h"

namespace covaria::model {

/// What the plant has run, in the columns that were moved and the main drivers. Among all columns at once,
/// every point would be far from every row.
class OperatingRegion {
public:
    /// The profiler must outlive it.
    OperatingRegion(const Profiler& profiler, const OperatingPoint& point);

    /// The factors by which it judges, the main drivers first.
    const Indices& factors() const { return factors_; }
    /// Of a whole row of the design. Above 1, the plant has run nothing like it. It is 0 if the model has no
    /// sample.
    double noveltyScore(const Vector& x) const { return envelope_.noveltyScore(x(columns_)); }

    /// The real rows that are most like that row: from the table if it has the columns, or else from the
    /// model's sample. With delays they are always the sample's, with the values that the response felt.
    RealRows nearest(const Vector& x, const Table& table, Index count) const;

private:
    const Profiler& profiler_;
    Indices factors_;
    Indices columns_;
    validation::Envelope envelope_;
};

}  // namespace covaria::model
