#include "core/document/graph_layout.h"

#include "core/text/tr.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/cuthill_mckee_ordering.hpp>

#include <algorithm>
#include <array>
#include <set>

namespace covaria::inline document {
namespace {

using Links = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

Links linksOf(const GraphPlot& graph) {
    Links links(graph.nodes.size());
    for (const GraphPlot::Edge& edge : graph.edges) {
        boost::add_edge(edge.from, edge.to, links);
    }
    return links;
}

/// One connected component: its free nodes, then its redundant ones, each from top to bottom.
struct Layers {
    std::array<Indices, 2> sides;
    std::vector<GraphPlot::Edge> edges;

    Index height() const { return std::max(std::ssize(sides[0]), std::ssize(sides[1])); }

    /// Spreads each side evenly over the component's height.
    void place(double top, std::vector<double>& rows) const {
        for (const Indices& side : sides) {
            const double pitch = static_cast<double>(height()) / static_cast<double>(side.size());
            for (Index i = 0; i < std::ssize(side); ++i) {
                rows[side[i]] = top + (static_cast<double>(i) + 0.5) * pitch;
            }
        }
    }
};

/// Cuthill-McKee order starts neighbours near each other, which the sweeps then refine.
std::vector<Layers> componentsOf(const GraphPlot& graph, const Links& links) {
    Indices componentOf(graph.nodes.size());
    std::vector<Layers> components(boost::connected_components(links, componentOf.data()));
    std::vector<Links::vertex_descriptor> order(graph.nodes.size());
    boost::cuthill_mckee_ordering(links, order.begin());
    for (const auto node : order) {
        components[componentOf[node]].sides[graph.nodes[node].redundant() ? 1 : 0].push_back(
            static_cast<Index>(node));
    }
    for (const GraphPlot::Edge& edge : graph.edges) {
        components[componentOf[edge.from]].edges.push_back(edge);
    }
    std::ranges::stable_sort(components, std::greater(), &Layers::height);
    return components;
}

/// Sorts each side in turn by its neighbours' mean row (Sugiyama's barycentres), and keeps the best order.
void untangle(Layers& layers, const Links& links, std::vector<double>& rows) {
    layers.place(0, rows);
    std::array<Indices, 2> best = layers.sides;
    Index fewest = countCrossings(layers.edges, rows);
    for (int sweep = 0; sweep < 24 && fewest > 0; ++sweep) {
        Indices& side = layers.sides[sweep % 2];
        for (const Index node : side) {
            double sum = 0;
            for (const auto neighbour : boost::make_iterator_range(boost::adjacent_vertices(node, links))) {
                sum += rows[neighbour];
            }
            rows[node] = sum / static_cast<double>(boost::degree(node, links));
        }
        std::ranges::stable_sort(side, {}, [&](Index node) { return rows[node]; });
        layers.place(0, rows);
        if (const Index count = countCrossings(layers.edges, rows); count < fewest) {
            fewest = count;
            best = layers.sides;
        }
    }
    layers.sides = best;
}

}  // namespace

Index countCrossings(const std::vector<GraphPlot::Edge>& edges, const std::vector<double>& rows) {
    auto ends = mapped(edges, [&](const auto& edge) { return std::pair(rows[edge.from], rows[edge.to]); });
    std::ranges::sort(ends);
    Index count = 0;
    std::vector<double> earlier;
    for (const auto& [from, to] : ends) {
        const auto position = std::ranges::upper_bound(earlier, to);
        count += earlier.end() - position;
        earlier.insert(position, to);
    }
    return count;
}

GraphLayout layOutGraph(const GraphPlot& graph) {
    constexpr double gap = 0.6;
    GraphLayout layout{.rows = std::vector<double>(graph.nodes.size())};
    if (graph.nodes.empty()) {
        return layout;
    }
    const Links links = linksOf(graph);
    for (Layers& layers : componentsOf(graph, links)) {
        untangle(layers, links, layout.rows);
        const double top = layout.components.empty() ? 0 : layout.height + gap;
        layers.place(top, layout.rows);
        layout.components.push_back({top, static_cast<double>(layers.height())});
        layout.height = top + layout.components.back().height;
    }
    return layout;
}

GraphPlot subgraph(const GraphPlot& graph, const Indices& redundantNodes) {
    const std::set<Index> wanted(redundantNodes.begin(), redundantNodes.end());
    GraphPlot part{.title = graph.title};
    Indices renumbered(graph.nodes.size(), -1);
    const auto include = [&](Index node) {
        if (renumbered[node] < 0) {
            renumbered[node] = std::ssize(part.nodes);
            part.nodes.push_back(graph.nodes[node]);
        }
        return renumbered[node];
    };
    for (const GraphPlot::Edge& edge : graph.edges) {
        if (wanted.contains(edge.to)) {
            part.edges.push_back({include(edge.from), include(edge.to), edge.strength});
        }
    }
    return part;
}

std::vector<GraphPlot> splitGraph(const GraphPlot& graph, Index mostRows) {
    const GraphLayout layout = layOutGraph(graph);
    if (layout.height <= static_cast<double>(mostRows)) {
        return {graph};
    }
    Indices redundant =
        indicesWhere(std::ssize(graph.nodes), [&](Index k) { return graph.nodes[k].redundant(); });
    std::ranges::sort(redundant, {}, [&](Index node) { return layout.rows[node]; });

    std::vector<GraphPlot> parts;
    Indices members;
    for (const Index node : redundant) {
        members.push_back(node);
        if (members.size() > 1 &&
            layOutGraph(subgraph(graph, members)).height > static_cast<double>(mostRows)) {
            members.pop_back();
            parts.push_back(subgraph(graph, members));
            members = {node};
        }
    }
    parts.push_back(subgraph(graph, members));
    for (Index i = 0; i < std::ssize(parts); ++i) {
        parts[i].title = Tr::tr("%1 (part %2 of %3)")
                             .arg(graph.title, QString::number(i + 1), QString::number(parts.size()));
    }
    return parts;
}

}  // namespace covaria::inline document
