#include "core/base/folds.h"

#include "core/base/row_dependence.h"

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
    std::vector<Indices> groups = rowsByLabel(groupOfRow);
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

Indices spreadRows(Index rows, Index most) {
    const Index count = std::min(rows, most);
    return mapped(firstIndices(count), [&](Index k) { return k * rows / count; });
}

FoldScheme FoldScheme::of(const Indices& rows) const {
    return {blocked, lots.empty() ? Indices() : renumbered(lots, rows)};
}

Folds foldsFor(Index rows, Index count, const FoldScheme& scheme, Random random) {
    count = std::min(count, rows);
    if (scheme.blocked) {
        Folds folds = blockedFolds(rows, count);
        for (Index k = 1; k < count && !scheme.lots.empty(); ++k) {
            Indices& fold = folds[k];
            const auto end = std::ranges::find_if(
                fold, [&](Index row) { return scheme.lots[row] != scheme.lots[fold.front() - 1]; });
            if (end - fold.begin() <= std::ssize(fold) / 2) {
                folds[k - 1].insert(folds[k - 1].end(), fold.begin(), end);
                fold.erase(fold.begin(), end);
            }
        }
        return folds;
    }
    // With two lots, one of them could leave too few rows to learn from.
    return labelCount(scheme.lots) > 2 ? groupFolds(scheme.lots, count, random)
                                       : randomFolds(rows, count, random);
}

}  // namespace covaria
