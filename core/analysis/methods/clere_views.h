#pragma once

#include "core/analysis/methods/method.h"
#include "core/clere/clere.h"

namespace covaria {

/// The four panels of Yengo et al. 2016, Figure 1, on an axis of `iterations` at least.
Document tracePanels(const ClereTrace& trace, Index iterations);

MethodDetails describeClere(const ClereResult& result, const QStringList& names, bool sparse,
                            bool standardized);

}  // namespace covaria
