#pragma once

#include "core/methods/method.h"
#include "core/stats/tree/tree.h"

namespace covaria {

/// The tree's columns are the design's. With `ownParts`, it reads their residuals and predicts a correction.
MethodDetails describeTree(const TreeResult& result, const MethodSetup& setup, bool ownParts);

}  // namespace covaria
