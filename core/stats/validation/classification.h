#pragma once

#include "core/base/matrix.h"

namespace covaria::validation {

/// The ROC curve of scores against classes of 0 and 1, both of which occur.
struct RocCurve {
    std::vector<double> falseAlarms;  ///< The share of the 0s called 1, as the threshold falls.
    std::vector<double> hits;         ///< The share of the 1s called 1.
    double area = 0;
};

RocCurve rocCurve(const Vector& scores, const Vector& classes);

inline constexpr double riskiestShare = 0.1;

/// The share of the rarer class that lies among the `riskiestShare` of the rows whose scores point to it
/// most.
double shareCaught(const Vector& scores, const Vector& classes);

}  // namespace covaria::validation
