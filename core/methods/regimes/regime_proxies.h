#pragma once

#include "core/methods/method.h"
#include "core/stats/regimes/regimes.h"

namespace covaria {

QString regimeName(Index group);

/// What sets one regime apart from the others, in a sentence.
QString regimeSentence(const RegimeResult& result, const MethodSetup& setup, Index group);

/// Each proxy's density in each regime, the most telling first.
Document proxyDensities(const RegimeResult& result, const MethodSetup& setup, DensityKind family);

}  // namespace covaria
