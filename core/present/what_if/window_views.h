#pragma once

#include "core/document/contours.h"
#include "core/model/operating_window.h"
#include "core/present/what_if/joint_views.h"

namespace covaria::present {

/// A slice of the settings through an operating point, along two amounts.
class WindowSlice {
public:
    WindowSlice(const JointScene& scene, const model::OperatingPoint& point, std::array<Index, 2> axes);

    /// Within what the plant has run.
    double bestChance() const { return std::ranges::max(chances_.heights); }

    /// Where the chance is at least `level`, with the limits, the real rows and the sides of any box.
    XyPlot plot(double level, const std::vector<model::FactorBounds>& box) const;

private:
    void addRegion(double level, XyPlot& plot) const;
    void addLimits(XyPlot& plot) const;
    void addRealRows(XyPlot& plot) const;

    const JointScene& scene_;
    model::OperatingPoint point_;
    std::array<Index, 2> axes_;
    std::vector<std::vector<model::Estimate>> estimates_;  ///< At each node.
    HeightGrid chances_;                                   ///< They are 0 where the plant has not run.
};

/// A row for each setting that may move. One that the box lacks is a category, and has only its aim.
Table rangesTable(const model::Profiler& controls, const model::OperatingPoint& point,
                  const std::vector<model::FactorBounds>& moved, const std::vector<model::FactorBounds>& box);

XyPlot tradeOffPlot(const JointScene& scene, const model::TradeOff& tradeOff,
                    const std::vector<model::Estimate>& chosen);

}  // namespace covaria::present
