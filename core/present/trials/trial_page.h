#pragma once

#include "core/document/document.h"
#include "core/study/trials/confirmation.h"

namespace covaria::present {

/// A trial that was read, and what it says of any earlier findings.
struct TrialPage {
    const study::TrialReading& reading;
    std::vector<study::Confirmation> confirmations;
    capability::Limits limits;
    bool recognised = false;  ///< Nobody said that it is a trial, so the page offers to take it for none.

    Document whole(bool withPlots) const;

    /// One page for a manager.
    Document brief() const;
};

}  // namespace covaria::present
