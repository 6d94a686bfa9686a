#pragma once

#include "core/methods/method.h"

namespace covaria::methods {

/// What the automatic analysis recommends when nothing predicts. It is not offered otherwise.
Method meanMethod();
/// It only describes the average that the automatic analysis may recommend, and fits nothing.
Method averageMethod(bool linear);

/// The function that describes each method, in the order in which they are offered.
#define COVARIA_METHODS(ENTRY)                                                                               \
    ENTRY(lassoMethod)                                                                                       \
    ENTRY(leastSquaresMethod)                                                                                \
    ENTRY(ridgeMethod)                                                                                       \
    ENTRY(elasticNetMethod)                                                                                  \
    ENTRY(adaptiveLassoMethod)                                                                               \
    ENTRY(leastAngleMethod)                                                                                  \
    ENTRY(stepwiseMethod)                                                                                    \
    ENTRY(principalComponentsMethod)                                                                         \
    ENTRY(partialLeastSquaresMethod)                                                                         \
    ENTRY(spikeSlabMethod)                                                                                   \
    ENTRY(clereMethod)                                                                                       \
    ENTRY(clusteringLassoMethod)                                                                             \
    ENTRY(oscarMethod)                                                                                       \
    ENTRY(pacsMethod)                                                                                        \
    ENTRY(averagedLassoMethod)                                                                               \
    ENTRY(weightedFusionMethod)                                                                              \
    ENTRY(regimesMethod)                                                                                     \
    ENTRY(treeMethod)                                                                                        \
    ENTRY(surfaceMethod)                                                                                     \
    ENTRY(boostingMethod)                                                                                    \
    ENTRY(boostedLassoMethod)                                                                                \
    ENTRY(forestMethod)                                                                                      \
    ENTRY(gaussianProcessMethod)

#define COVARIA_DECLARE(function) Method function();
COVARIA_METHODS(COVARIA_DECLARE)
#undef COVARIA_DECLARE

std::vector<Method> methods();
Method findMethod(const QString& key);
std::vector<OptionSpec::Choice> methodChoices();

/// Every method's options, each applying only when the setting `methodKey` names a method that has it.
OptionSpecs methodOptionSpecs(const QString& methodKey);

}  // namespace covaria::methods
