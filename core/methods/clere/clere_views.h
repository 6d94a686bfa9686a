#pragma once

#include "core/document/document.h"
#include "core/methods/method.h"
#include "core/stats/clere/clere.h"
#include "core/stats/clere/parameters.h"

namespace covaria::methods {

MethodDetails describeClere(const clere::ClereResult& result, const clere::ClereOptions& options,
                            const MethodInput& input);

/// The four panels of Yengo et al. 2016, Figure 1, on an axis of `iterations` at least.
Document tracePanels(const clere::ClereTrace& trace, Index iterations);

}  // namespace covaria::methods
