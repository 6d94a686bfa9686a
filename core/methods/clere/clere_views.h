#pragma once

#include "core/document/document.h"
#include "core/methods/method.h"
#include "core/stats/clere/clere.h"
#include "core/stats/clere/parameters.h"

namespace covaria {

MethodDetails describeClere(const ClereResult& result, const ClereOptions& options, const MethodInput& input);

/// The four panels of Yengo et al. 2016, Figure 1, on an axis of `iterations` at least.
Document tracePanels(const ClereTrace& trace, Index iterations);

}  // namespace covaria
