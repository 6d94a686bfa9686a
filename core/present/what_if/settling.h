#pragma once

#include "core/document/document.h"
#include "core/model/profiler.h"

namespace covaria::present {

/// How a model with delays gets from an operating point's origin to it, once the columns are set and held.
class Settling {
public:
    /// The profiler must outlive it.
    Settling(const model::Profiler& profiler, const model::OperatingPoint& point);

    /// Until it stays within a tenth of its way from where it settles. It is 0 for a model without delays.
    Index steps() const { return settled_; }
    /// Empty for a model without delays, and so is the plot.
    QString sentence() const;
    Document plot() const;

private:
    const model::SavedModel& model_;
    const SamplingInterval& sampling_;
    std::vector<double> course_;  ///< Before the change, then after each step from 0.
    bool moves_ = false;
    Index begun_ = 0;
    Index settled_ = 0;
};

}  // namespace covaria::present
