#pragma once

#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/data/table.h"

#include <cmath>

namespace covaria::test {

/// Heat raises the strength and the warp, and pressure lowers the warp. Their errors have a correlation of
/// 0.8. Heat also brings blisters, and cold cracks.
struct ConflictingPlant {
    static double strength(double heat) { return 30 + 2 * heat; }
    static double warp(double heat, double pressure) { return 8 + 1.5 * heat - pressure; }

    /// Of a good part, a blister and a crack.
    static std::array<double, 3> odds(double heat) { return {1, std::exp(heat - 2), std::exp(-heat - 2)}; }

    /// That the strength is at least `least` and the warp at most `most`, by the midpoint rule.
    static double chance(double heat, double pressure, double least, double most) {
        constexpr int nodes = 2000;
        double sum = 0;
        for (int k = 0; k < nodes; ++k) {
            const double error = normalQuantile((k + 0.5) / nodes);
            sum += strength(heat) + error >= least
                       ? normalCdf((most - warp(heat, pressure) - 0.8 * error) / 0.6)
                       : 0;
        }
        return sum / nodes;
    }

    static Table table(Index rows) {
        Table table{.name = "plant",
                    .columns = {{"heat"},
                                {"pressure"},
                                {"idle"},
                                {"strength"},
                                {"warp"},
                                {"defect", {}, ColumnKind::Text, {}, {"OK", "blister", "crack", "<b>dent"}}}};
        Random random(5);
        for (Index row = 0; row < rows; ++row) {
            const double heat = random.uniform(-2, 2);
            const double pressure = random.uniform(-2, 2);
            const double error = random.normal();
            const std::array cells{heat,
                                   pressure,
                                   random.uniform(-2, 2),
                                   strength(heat) + error,
                                   warp(heat, pressure) + 0.8 * error + 0.6 * random.normal(),
                                   row % 200 == 7 ? 3 : static_cast<double>(random.weighted(odds(heat)))};
            for (std::size_t j = 0; j < cells.size(); ++j) {
                table.columns[j].values.push_back(cells[j]);
            }
            table.sourceRows.push_back(static_cast<std::int32_t>(row + 2));
        }
        return table;
    }
};

}  // namespace covaria::test
