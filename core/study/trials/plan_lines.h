#pragma once

#include "core/stats/experiments/polytope.h"
#include "core/study/trials/trial_factor.h"

#include <functional>

namespace covaria::study {

/// A factor from "A = 10..20" or "A = red, green". `known` gives it for a name alone. Throws a UsageError
/// that names the line.
TrialFactor factorInLine(const QString& line,
                         const std::function<std::optional<TrialFactor>(const QString&)>& known);

/// The reverse.
QString lineOfFactor(const TrialFactor& factor);

/// From a line such as "A + 2 * B <= 10", with a weight for every factor, in coded units. Throws a UsageError
/// unless it is linear.
experiments::Constraint constraintInLine(const QString& line, const TrialFactors& factors);

}  // namespace covaria::study
