#pragma once

#include "core/model/joint_search.h"

namespace covaria::model {

/// The chance that a window keeps unless the user says: 95%, or a round figure a little below the best.
double usualChanceOfWindow(double best);

/// A box of the amounts that may move, around the point, throughout which the chance of a good part is at
/// least `level`. Its sides move out in turn until none can, and end on round figures. It is empty if the
/// point itself falls short.
std::vector<FactorBounds> operatingWindow(const JointProfiler& joint, const JointSpecification& specification,
                                          const JointSearch& search, const OperatingPoint& point,
                                          double level, const RunContext& context);

/// A window's corners may lie this many times further from the real rows than its centre may. The rows thin
/// out towards the edge, where the best settings often lie.
inline constexpr double leewayOfWindow = 1.5;

}  // namespace covaria::model
