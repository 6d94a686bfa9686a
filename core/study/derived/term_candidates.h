#pragma once

#include "core/study/derived/term_maker.h"

namespace covaria::study {

/// A derived term that could be tried.
struct TermCandidate {
    DerivedTerm::Kind kind = DerivedTerm::Kind::SinceChange;
    Index source = 0;
    double rows = 1;              ///< The typical length of its spells, or the longest window.
    double value = missingValue;  ///< The level, or the value of the flag.
};

/// Those that the table's columns and rows allow, by the names of their sources.
std::vector<TermCandidate> termCandidatesOf(const PreparedData& data, const TermMaker& maker);

}  // namespace covaria::study
