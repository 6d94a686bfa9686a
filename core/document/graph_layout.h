#pragma once

#include "core/document/plot.h"

namespace covaria::inline document {

struct GraphLayout {
    struct Component {
        double top = 0;
        double height = 0;
    };

    std::vector<double> rows;  ///< Of each node. Nodes on one side are at least one row apart.
    std::vector<Component> components;
    double height = 0;  ///< In rows.
};

/// Stacks the connected components, largest first, and orders each to reduce crossings.
GraphLayout layOutGraph(const GraphPlot& graph);

Index countCrossings(const std::vector<GraphPlot::Edge>& edges, const std::vector<double>& rows);

/// The given redundant nodes, with the free nodes that explain them.
GraphPlot subgraph(const GraphPlot& graph, const Indices& redundantNodes);

/// Parts of about `mostRows` rows at most, for paper. No edge is cut: a free node may be in several parts.
std::vector<GraphPlot> splitGraph(const GraphPlot& graph, Index mostRows);

}  // namespace covaria::inline document
