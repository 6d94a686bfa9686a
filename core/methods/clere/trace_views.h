#pragma once

#include "core/document/document.h"
#include "core/stats/clere/clere.h"

namespace covaria::methods {

/// The four panels of Yengo et al. 2016, Figure 1, on an axis of `iterations` at least.
Document tracePanels(const clere::ClereTrace& trace, Index iterations);

/// Those, and then whether the chain mixes after burn-in and whether the starts agree.
Document traceViews(const clere::ClereModel& model, const clere::ClereOptions& options);

}  // namespace covaria::methods
