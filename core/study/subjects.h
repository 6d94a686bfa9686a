#pragma once

#include "core/study/driver_result.h"

namespace covaria::study {

/// From a design to the terms that are tested, and from their verdicts to what the findings name.

/// The named lots of which one could stand out, as subjects, and the code of the lot of each of those rows of
/// the design.
std::pair<std::vector<Subject>, std::vector<Vector>> lotsToTest(const PreparedData& data,
                                                                const Indices& rows);

/// One for each of the design's terms.
std::vector<Subject> subjectsOf(const PreparedData& data);

/// The past of each term. A category's is that of its codes. The arguments must outlive it.
delays::History historyOfTerms(const delays::History& ofColumns, const std::vector<Subject>& terms);

/// Adds the levels of the result's terms as subjects of their own, and lists the drivers and the hints.
void nameLevels(DriverResult& result);

}  // namespace covaria::study
