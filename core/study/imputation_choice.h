#pragma once

#include "core/data/design.h"
#include "core/options/options.h"
#include "core/stats/missing/recovery.h"

namespace covaria::study {

/// How an analysis fills the gaps of its design.
struct ImputationChoice : missing::GapChoice {
    bool fills = false;  ///< The design, its rows without a response included, has a gap.
    Index gaps = 0;      ///< In cells of the table: a category's gap counts once.
    Index cells = 0;
    Indices mostlyFilled;  ///< Columns of the design.

    /// Whether so much is filled that it calls for a warning.
    bool isHeavy() const;
};

/// Tries the methods on hidden cells, if there are gaps, which takes the whole of the context. With no method
/// asked for, it takes the means untried.
ImputationChoice chooseImputation(const Design& design, const correg::Knowledge& knowledge,
                                  std::optional<missing::GapMethod> asked, const RunContext& context);
/// The share of an analysis's progress that this takes.
double imputationShare(const Design& design);

OptionSpec gapMethodOption();
OptionSpec::Choice gapMethodChoice(missing::GapMethod method);

}  // namespace covaria::study
