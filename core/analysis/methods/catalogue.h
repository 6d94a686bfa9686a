#pragma once

#include "core/analysis/methods/method.h"

namespace covaria {

/// What the automatic analysis recommends when nothing predicts. It is not offered otherwise.
Method meanMethod();

Method leastSquaresMethod();
Method stepwiseMethod();
Method ridgeMethod();
Method lassoMethod();
Method leastAngleMethod();
Method elasticNetMethod();
Method adaptiveLassoMethod();
Method principalComponentsMethod();
Method partialLeastSquaresMethod();
Method spikeSlabMethod();
Method oscarMethod();
Method pacsMethod();
Method averagedLassoMethod();
Method weightedFusionMethod();
Method clusteringLassoMethod();
Method clereMethod();
Method regimesMethod();
Method treeMethod();
Method surfaceMethod();

}  // namespace covaria
