#pragma once

#include "core/document/plot.h"

namespace covaria::inline document {

/// For Graphviz. Nodes are numbered, and names appear only in their labels.
QByteArray graphDot(const GraphPlot& graph);

QByteArray graphMl(const GraphPlot& graph);

}  // namespace covaria::inline document
