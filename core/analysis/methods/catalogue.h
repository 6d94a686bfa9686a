#pragma once

#include "core/analysis/methods/method.h"

namespace covaria {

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

}  // namespace covaria
