#pragma once

#include "core/stats/delays/history.h"
#include "core/study/rows.h"

namespace covaria::study {

/// Whether an analysis looks for delays unless it is told.
enum class Looks { OnlyIfAsked, Always };

OptionSpec maxDelayOption(Looks looks);

/// Why the search for delays falls short of what was asked.
enum class LagLimit { None, NoOrder, BelowOneStep, FewRows };

/// The past of a design's columns, and how far back it is searched.
struct PastValues {
    LagLimit limit = LagLimit::None;
    SamplingInterval sampling;
    Vector usual;  ///< As in a TermList.
    delays::History history;
    Index memory = 0;  ///< How many steps back a model may read. A slow plant needs more than can be tested.

    bool searched() const { return history.reach > 0; }
};

/// Rows that the user lets into folds at random are taken for separate trials, which have no past.
bool takesRowsForTrials(const Settings& settings);

/// The rows' table must outlive the result. Throws a UsageError if the longest delay cannot be read.
PastValues pastValuesOf(const Rows& rows, const Design& design, const Settings& settings,
                        const RunContext& context);

}  // namespace covaria::study
