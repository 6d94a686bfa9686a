#pragma once

#include "core/study/prepared_data.h"

namespace covaria::study {

struct TermSearch {
    std::vector<NewTerm> terms;
    Index tried = 0;
};

/// The few derived terms that add to a rough fit of the response, for the test of drivers to judge. The
/// chance that any is found in vain is at most the error rate.
TermSearch searchDerivedTerms(const PreparedData& data, double familywiseErrorRate,
                              const RunContext& context);

}  // namespace covaria::study
