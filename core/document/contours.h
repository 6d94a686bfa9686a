#pragma once

#include "core/document/plot.h"

namespace covaria::inline document {

/// Heights at the nodes of a grid.
struct HeightGrid {
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> heights;  ///< Along x first.
};

/// The lines on which the surface has that height, by marching squares. They have no name yet.
std::vector<Series> contourLines(const HeightGrid& grid, double height);

/// About so many round heights between the lowest and the highest.
std::vector<double> roundHeights(const HeightGrid& grid, Index about);

}  // namespace covaria::inline document
