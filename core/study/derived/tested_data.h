#pragma once

#include "core/study/driver_result.h"

namespace covaria::study {

OptionSpec derivedTermsOption();

/// The verdicts, and the data with the derived terms that stood their test.
struct TestedData {
    PreparedData data;
    DriverResult result;
};

/// Stage 2 as Analyse runs it: testDrivers(), after a search for derived terms if it `derives`.
TestedData findDrivers(PreparedData data, double familywiseErrorRate, bool derives,
                       const RunContext& context);

}  // namespace covaria::study
