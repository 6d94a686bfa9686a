#pragma once

#include "core/document/plot.h"
#include "core/study/rules.h"

namespace covaria {

/// Gives each node of the graph the rules that could be set for it, or lifted, without a contradiction.
void addOffers(GraphPlot& graph, const QStringList& names, const Structure& structure, const Rules& rules,
               const LinkFigures& reversalCosts);

}  // namespace covaria
