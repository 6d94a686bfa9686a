#include "core/base/folds.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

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

Indices indicesOutside(const Indices& listed, Index count) {
    Indices outside;
    std::ranges::set_difference(firstIndices(count), listed, std::back_inserter(outside));
    return outside;
}

bool drifts(std::span<const double> response) {
    Index rises = 0;
    Index falls = 0;
    for (Index i = 1; i < std::ssize(response); ++i) {
        rises += response[i] > response[i - 1] ? 1 : 0;
        falls += response[i] < response[i - 1] ? 1 : 0;
    }
    // A file sorted by its response looks autocorrelated, but blocks of it would each be an extrapolation.
    const bool sorted = 20 * std::min(rises, falls) <= rises + falls;
    return !sorted && lagOneAutocorrelation(response) >
                          std::max(0.3, 3 / std::sqrt(static_cast<double>(response.size())));
}

Folds foldsFor(Index rows, Index count, FoldOrder order, Random random) {
    return order == FoldOrder::Blocked ? blockedFolds(rows, std::min(count, rows))
                                       : randomFolds(rows, std::min(count, rows), random);
}

}  // namespace covaria
