#pragma once

#include "core/model/profiler.h"

namespace covaria {

/// A numeric factor that may move, and how far.
struct Leeway {
    Index factor = 0;
    double low = 0;
    double high = 0;
};

struct Suggestion {
    Situation situation;
    bool reaches = false;  ///< Otherwise it comes as near as the bounds allow.
};

/// The smallest change, in standard deviations, that brings the prediction to the target. It is exact for a
/// linear model. For any other it is the best that a search finds, and may pass the target.
Suggestion suggestChange(const Profiler& profiler, const Situation& start, double target,
                         const std::vector<Leeway>& leeways);

QString suggestionSentence(const Profiler& profiler, const Situation& start, const Suggestion& suggestion);

}  // namespace covaria
