#include "core/base/row_dependence.h"

#include "core/base/statistics.h"

#include <algorithm>

namespace covaria {

RowDependence RowDependence::of(const Indices& rows) const {
    std::vector<double> skips{1};
    for (Index k = 1; ordered() && k < std::ssize(rows); ++k) {
        skips.push_back(static_cast<double>(std::abs(rows[k] - rows[k - 1])));
    }
    const auto longestSkip = static_cast<Index>(8 * quantile(skips, 0.75));
    RowDependence chosen;
    for (Index k = 0, stretch = 0; ordered() && k < std::ssize(rows); ++k) {
        if (k > 0 && (stretches[rows[k]] != stretches[rows[k - 1]] || rows[k] <= rows[k - 1] ||
                      rows[k] > rows[k - 1] + longestSkip)) {
            ++stretch;
        }
        chosen.stretches.push_back(stretch);
    }
    chosen.lots = mapped(lots, [&](const Indices& kind) { return renumbered(kind, rows); });
    return chosen;
}

Indices renumbered(const Indices& labels, const Indices& rows) {
    Indices numbers(labelCount(labels), -1);
    Indices chosen;
    chosen.reserve(rows.size());
    Index next = 0;
    for (const Index row : rows) {
        Index& number = numbers[labels[row]];
        number = number < 0 ? next++ : number;
        chosen.push_back(number);
    }
    return chosen;
}

Index labelCount(const Indices& labels) {
    return labels.empty() ? 0 : std::ranges::max(labels) + 1;
}

std::vector<Indices> rowsByLabel(const Indices& labels) {
    std::vector<Indices> groups(labelCount(labels));
    for (Index row = 0; row < std::ssize(labels); ++row) {
        groups[labels[row]].push_back(row);
    }
    return groups;
}

Indices blockLabels(Index rows, Index count) {
    return mapped(firstIndices(rows), [&](Index row) { return row * std::min(count, rows) / rows; });
}

}  // namespace covaria
