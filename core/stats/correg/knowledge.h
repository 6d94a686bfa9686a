#pragma once

#include "core/stats/correg/structure.h"

#include <map>
#include <utility>

namespace covaria::correg {

/// What is known of the columns before any search.
struct Knowledge {
    /// Columns with equal entries, the indicators of a category, never explain each other. May be empty.
    Indices termOfColumn;
    /// Sub-regressions that stand exactly as given. None has a predictor that is itself imposed.
    std::map<Index, Indices> imposed;
    /// Pairs of which neither explains the other.
    std::vector<std::pair<Index, Index>> forbidden;
    /// Columns that are never redundant.
    Indices keptFree;
    /// If not empty, a number for each column. None explains a column with a lower one.
    Indices stages;
    /// Likewise, of the plant's own stages. A column with -1 may lie anywhere among them.
    Indices plantStages;

    bool comesBefore(Index one, Index other) const {
        return (!stages.empty() && stages[one] < stages[other]) ||
               (!plantStages.empty() && plantStages[one] >= 0 && plantStages[one] < plantStages[other]);
    }
    /// Whether it says more than which columns are of one family.
    bool constrains() const {
        return !imposed.empty() || !forbidden.empty() || !keptFree.empty() || !stages.empty() ||
               !plantStages.empty();
    }
};

/// Knowledge in the form that a search asks of it at every move.
class LinkRules {
public:
    /// An inert column takes no part, even where it is imposed.
    LinkRules(const Knowledge& knowledge, const std::vector<bool>& inert);

    /// Whether a search may add or remove this link.
    bool mayExplain(Index predictor, Index response) const {
        return open_[response * columns_ + predictor] != 0;
    }
    bool leavesAChoice() const;
    bool isImposed(Index response) const { return !imposed_[response].empty(); }
    /// The imposed sub-regressions, with every other column free.
    const Structure& imposed() const { return imposed_; }

private:
    Index columns_;
    Structure imposed_;
    std::vector<unsigned char> open_;
};

}  // namespace covaria::correg
