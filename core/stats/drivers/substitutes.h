#pragma once

#include "core/stats/drivers/dictionary.h"
#include "core/stats/drivers/fitted_basis.h"

#include <functional>

namespace covaria::drivers {

/// The columns that the data cannot tell from the selected ones. The arguments must outlive it.
class Substitutes {
public:
    Substitutes(const FittedBasis& fitted, const Dictionary& dictionary);

    /// The selected columns, largest first. Near copies that act the same way share one effect.
    std::vector<ColumnGroup> selectedGroups(const std::function<bool(Index)>& isReadByLevels) const;

    /// Fills in the near copies and the alternatives of a group that has been tested.
    void find(const ColumnGroup& group, TermVerdict& verdict) const;

private:
    /// The terms of one or two of the candidate main effects, if beside them the group would add no more than
    /// chance does.
    Indices alternativesAmong(const Indices& candidates, const Adjusted& without, Vector own,
                              double zScore) const;

    const FittedBasis& fitted_;
    const Dictionary& dictionary_;
    Vector deviations_;
    Vector lengths_;  ///< Of the main effects, once whitened.
};

}  // namespace covaria::drivers
