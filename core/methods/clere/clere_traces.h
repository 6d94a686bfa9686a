#pragma once

#include "core/document/document.h"
#include "core/stats/clere/parameters.h"

namespace covaria {

/// The four panels of Yengo et al. 2016, Figure 1, on an axis of `iterations` at least.
Document tracePanels(const ClereTrace& trace, Index iterations);

}  // namespace covaria
