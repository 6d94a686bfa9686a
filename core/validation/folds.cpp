#include "core/validation/folds.h"

#include <algorithm>

namespace covaria {

Folds randomFolds(Index rows, Index count, Random& random) {
    Folds folds(count);
    const Indices order = random.permutation(rows);
    for (Index row = 0; row < rows; ++row) {
        folds[order[row] % count].push_back(row);
    }
    return folds;
}

Folds blockedFolds(Index rows, Index count) {
    Folds folds(count);
    for (Index row = 0; row < rows; ++row) {
        folds[row * count / rows].push_back(row);
    }
    return folds;
}

Folds groupFolds(const Indices& groupOfRow, Index count, Random& random) {
    std::vector<Indices> groups(*std::ranges::max_element(groupOfRow) + 1);
    for (Index row = 0; row < std::ssize(groupOfRow); ++row) {
        groups[groupOfRow[row]].push_back(row);
    }
    // Largest group first, each into the emptiest fold, keeps the folds about equal.
    random.shuffle(groups);
    const auto size = [](const Indices& rows) { return rows.size(); };
    std::ranges::stable_sort(groups, std::greater(), size);
    Folds folds(count);
    for (const Indices& group : groups) {
        Indices& emptiest = *std::ranges::min_element(folds, {}, size);
        emptiest.insert(emptiest.end(), group.begin(), group.end());
    }
    std::erase(folds, Indices());
    for (Indices& fold : folds) {
        std::ranges::sort(fold);
    }
    return folds;
}

}  // namespace covaria
