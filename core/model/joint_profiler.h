#pragma once

#include "core/model/joint_model.h"
#include "core/model/profiler.h"

namespace covaria::model {

/// What every member of a model predicts at one operating point. Points and factors are those of the
/// controls, and reach the members by name.
class JointProfiler {
public:
    /// The profiler of the whole model, which must outlive it.
    explicit JointProfiler(const Profiler& controls);

    const Profiler& controls() const { return controls_; }
    const Models& models() const { return models_; }
    const Profiler& member(Index k) const { return members_[k]; }

    /// A member's own factor for one of the controls; -1 if it has none.
    Index placeIn(Index k, Index factor) const { return places_[k][factor]; }

    OperatingPoint pointFor(Index k, const OperatingPoint& point) const;

    /// With the factors that the member's point has chosen.
    OperatingPoint pointFrom(Index k, const OperatingPoint& own, OperatingPoint point) const;

    /// For each row of values, an estimate for each member. Only the factors that the point has chosen are
    /// read.
    std::vector<std::vector<Estimate>> estimates(const Matrix& values, const OperatingPoint& point) const;
    std::vector<Estimate> estimates(const OperatingPoint& point) const {
        return estimates(point.values.transpose(), point).front();
    }

private:
    const Profiler& controls_;
    Models models_;
    std::vector<Profiler> members_;
    std::vector<Indices> places_;
};

}  // namespace covaria::model
