#include "core/stats/missing/patterns.h"

#include <algorithm>
#include <cmath>

namespace covaria::missing {

GapPatterns findGapPatterns(const std::vector<std::span<const double>>& columns, Index most,
                            const RunContext& context) {
    const Index rows = columns.empty() ? 0 : std::ssize(columns.front());
    // Each column splits every class of rows in two, so rows end in one class per pattern.
    struct RowClass {
        Index rows = 0;
        Index example = 0;
        Index splitBy = -1;
        Index withGap = 0;
    };
    std::vector<RowClass> classes{{.rows = rows}};
    Indices classOf(rows, 0);
    for (Index j = 0; j < std::ssize(columns); ++j) {
        context.throwIfCancelled();
        for (Index row = 0; row < rows; ++row) {
            if (!std::isnan(columns[j][row])) {
                continue;
            }
            const Index old = classOf[row];
            if (classes[old].splitBy != j) {
                classes[old].splitBy = j;
                classes[old].withGap = std::ssize(classes);
                classes.emplace_back();
            }
            classOf[row] = classes[old].withGap;
            --classes[old].rows;
            ++classes[classOf[row]].rows;
        }
    }
    for (Index row = rows - 1; row >= 0; --row) {
        classes[classOf[row]].example = row;
    }

    GapPatterns patterns{.completeRows = classes.front().rows};
    classes.erase(classes.begin());
    std::erase_if(classes, [](const RowClass& rowClass) { return rowClass.rows == 0; });
    patterns.distinct = std::ssize(classes);
    std::ranges::stable_sort(classes, std::greater(), &RowClass::rows);
    classes.resize(std::min(most, patterns.distinct));
    for (const RowClass& rowClass : classes) {
        const auto isMissing = [&](Index j) { return std::isnan(columns[j][rowClass.example]); };
        patterns.commonest.push_back({indicesWhere(std::ssize(columns), isMissing), rowClass.rows});
    }
    return patterns;
}

}  // namespace covaria::missing
