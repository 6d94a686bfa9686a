#pragma once

#include "core/analyses/analysis.h"

namespace covaria::analyses {

/// The function that describes each analysis, in the order of the commands and of the window's pages.
#define COVARIA_ANALYSES(ENTRY)                                                                              \
    ENTRY(inspectAnalysis)                                                                                   \
    ENTRY(prepareAnalysis)                                                                                   \
    ENTRY(automaticAnalysis)                                                                                 \
    ENTRY(changesAnalysis)                                                                                   \
    ENTRY(plotAnalysis)                                                                                      \
    ENTRY(missingAnalysis)                                                                                   \
    ENTRY(imputeAnalysis)                                                                                    \
    ENTRY(structureAnalysis)                                                                                 \
    ENTRY(fitAnalysis)                                                                                       \
    ENTRY(compareAnalysis)                                                                                   \
    ENTRY(whatIfAnalysis)                                                                                    \
    ENTRY(predictAnalysis)                                                                                   \
    ENTRY(planAnalysis)                                                                                      \
    ENTRY(trialAnalysis)                                                                                     \
    ENTRY(capabilityAnalysis)                                                                                \
    ENTRY(simulateAnalysis)                                                                                  \
    ENTRY(pressAnalysis)

#define COVARIA_DECLARE(function) Analysis function();
COVARIA_ANALYSES(COVARIA_DECLARE)
#undef COVARIA_DECLARE

std::vector<Analysis> analyses();

/// Throws a DataError if there is none with that key.
Analysis findAnalysis(const QString& key);

}  // namespace covaria::analyses
