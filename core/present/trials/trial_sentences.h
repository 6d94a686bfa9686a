#pragma once

#include "core/study/trials/confirmation.h"

namespace covaria::present {

/// What the response depends on, and how surely.
QString trialHeadline(const study::TrialReading& reading);

/// How many runs, factors, blocks and whole plots there are.
QString designSentence(const study::TrialReading& reading);

/// One for each of the largest active effects, then one on the factors that showed none.
QStringList trialEffectSentences(const study::TrialReading& reading);

QStringList trialWarnings(const study::TrialReading& reading);

/// How the effects were tested.
QStringList trialMethodNotes(const study::TrialReading& reading);

QStringList trialNextSteps(const study::TrialReading& reading);

/// Empty if there is nothing to say.
QStringList confirmationSentences(const study::TrialReading& reading,
                                  const std::vector<study::Confirmation>& confirmations);

}  // namespace covaria::present
