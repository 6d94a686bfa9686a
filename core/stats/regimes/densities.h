#pragma once

#include "core/base/matrix.h"

#include <cstdint>

namespace covaria::regimes {

/// Grids have this many steps to a bandwidth.
inline constexpr double stepsPerBandwidth = 3;

/// No value lies more steps than this from the middle of its grid.
inline constexpr double gridReach = 600;

enum class DensityKind { Kernel, Gaussian, Multinomial };

/// Where some values lie on a grid. Each is shared between two neighbouring nodes, so counting the values and
/// reading a table at them both take one pass.
class Binned {
public:
    Binned() = default;

    /// Positions are in steps from the first node. Those off the grid count at its ends; missing ones
    /// nowhere.
    Binned(const Eigen::Ref<const Vector>& positions, Index nodes);

    /// The weight that falls on each node.
    Vector count(const Eigen::Ref<const Vector>& weights) const;

    /// Adds the table, read at each value, to `sums`.
    void addReadings(const Eigen::Ref<const Vector>& table, Eigen::Ref<Vector> sums) const;

private:
    Index nodes_ = 0;
    std::vector<std::int32_t> lower_;
    std::vector<double> fractions_;
};

/// The logarithm, at each node, of the density that fits the counts best, per step of the grid. For a kernel
/// it is smoothed again: log N f of Levine et al. (2011). `prior` is a count spread evenly over the grid.
Vector logDensity(const Vector& counts, DensityKind family, double prior);

/// The kernel estimate itself, or the Gaussian, or the levels' shares.
Vector density(const Vector& counts, DensityKind family);

/// The standard deviation, winsorized at 1% on each side. Gaps are skipped. It is never 0.
double winsorizedDeviation(std::span<const double> values);

}  // namespace covaria::regimes
