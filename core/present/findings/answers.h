#pragma once

#include "core/present/findings/verdicts.h"
#include "core/study/cautions.h"

namespace covaria::present {

/// The four questions that Findings and a report open with: what drives the response, how sure that is, what
/// to change, and what to do next.
struct Answers {
    const Verdicts& verdicts;
    const study::Cautions& cautions;
    QString predictability;       ///< Empty until the models have been tested.
    double noise = missingValue;  ///< A prediction's typical error, likewise.
    Index warnings = 0;           ///< How many follow under their own heading.

    /// A few lines each, which fit the window beside the evidence for the first two drivers.
    Document onScreen() const;
    /// With more drivers, and both plots of the first.
    Document onPaper() const;
};

}  // namespace covaria::present
