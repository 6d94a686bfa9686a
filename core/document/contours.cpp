#include "core/document/contours.h"

#include "core/text/format.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace covaria::inline document {

namespace {

/// The two nodes between which a line passes, the lower number first.
using GridEdge = std::pair<Index, Index>;

/// For each edge that the line crosses, those that it goes on to.
std::multimap<GridEdge, GridEdge> crossingsOf(const HeightGrid& grid, double height) {
    const Index width = std::ssize(grid.x);
    std::multimap<GridEdge, GridEdge> links;
    for (Index node = 0; node + width < std::ssize(grid.heights); ++node) {
        if (node % width == width - 1) {
            continue;
        }
        const std::vector<GridEdge> crossed =
            without(std::vector<GridEdge>{{node, node + 1},
                                          {node + 1, node + width + 1},
                                          {node + width, node + width + 1},
                                          {node, node + width}},
                    [&](const GridEdge& edge) {
                        return (grid.heights[edge.first] < height) == (grid.heights[edge.second] < height);
                    });
        for (std::size_t k = 0; k < crossed.size(); ++k) {
            links.emplace(crossed[k], crossed[k ^ 1U]);
        }
    }
    return links;
}

}  // namespace

std::vector<Series> contourLines(const HeightGrid& grid, double height) {
    const Index width = std::ssize(grid.x);
    std::multimap<GridEdge, GridEdge> links = crossingsOf(grid, height);
    std::vector<Series> lines;
    while (!links.empty()) {
        // A line that reaches the border is followed from there. Any other is closed.
        const auto open =
            std::ranges::find_if(links, [&](const auto& link) { return links.count(link.first) == 1; });
        Series& line = lines.emplace_back();
        for (GridEdge edge = (open == links.end() ? links.begin() : open)->first;;) {
            const double share =
                (height - grid.heights[edge.first]) / (grid.heights[edge.second] - grid.heights[edge.first]);
            line.x.push_back(std::lerp(grid.x[edge.first % width], grid.x[edge.second % width], share));
            line.y.push_back(std::lerp(grid.y[edge.first / width], grid.y[edge.second / width], share));
            const auto onward = links.find(edge);
            if (onward == links.end()) {
                break;
            }
            const GridEdge last = std::exchange(edge, onward->second);
            links.erase(onward);
            const auto [first, end] = links.equal_range(edge);
            links.erase(std::find_if(first, end, [&](const auto& link) { return link.second == last; }));
        }
    }
    return lines;
}

std::vector<double> roundHeights(const HeightGrid& grid, Index about) {
    const auto [low, high] = std::ranges::minmax(grid.heights);
    std::vector<double> heights;
    if (high - low > 1e-9 * std::abs(high)) {
        const double step = roundStep((high - low) / static_cast<double>(about));
        for (auto k = static_cast<Index>(std::floor(low / step)) + 1; static_cast<double>(k) * step < high;
             ++k) {
            heights.push_back(static_cast<double>(k) * step);
        }
    }
    return heights;
}

}  // namespace covaria::inline document
