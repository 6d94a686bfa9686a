#pragma once

#include "core/base/random.h"
#include "core/simulation/examples.h"

#include <algorithm>
#include <array>

namespace covaria::test {

/// Batches that fill, heat, hold and cool, each at its own pace. Only the pH during the hold acts on "y".
struct BatchTraces {
    explicit BatchTraces(Index count, std::uint64_t seed = 1) : batches(simulation::tableWithRows(count)) {
        Random random(seed);
        batches.columns = {{"batch"}, {"purity"}, {"y"}};
        std::vector<Column> columns{
            {"batch"},
            {.name = "step", .kind = ColumnKind::Text, .levels = {"cool", "fill", "heat", "hold"}},
            {"jacket"},
            {"pH"}};
        for (Index batch = 0; batch < count; ++batch) {
            for (const auto& [step, jacket] : {std::pair(1.0, 20.0), {2.0, 60.0}, {3.0, 95.0}, {0.0, 40.0}}) {
                const double acidity = random.normal(7, 0.3);
                const Index length = 5 + random.below(10);
                double sum = 0;
                for (Index k = 0; k < length; ++k) {
                    const std::array values{static_cast<double>(100 + batch), step, random.normal(jacket, 1),
                                            random.normal(acidity, 0.05)};
                    std::ranges::for_each(firstIndices(4),
                                          [&](Index j) { columns[j].values.push_back(values[j]); });
                    sum += values[3];
                }
                heldMeans.insert(heldMeans.end(), step == 3 ? 1 : 0, sum / static_cast<double>(length));
            }
            batches.columns[0].values.push_back(static_cast<double>(100 + batch));
            batches.columns[1].values.push_back(random.normal());
            batches.columns[2].values.push_back(4 * heldMeans.back() + random.normal(0, 0.6));
        }
        traces = simulation::tableWithRows(std::ssize(columns[0].values));
        traces.columns = std::move(columns);
    }

    Table withoutSteps() const {
        Table table = traces;
        table.columns.erase(table.columns.begin() + 1);
        return table;
    }

    Table batches;
    Table traces;
    std::vector<double> heldMeans;
};

}  // namespace covaria::test
