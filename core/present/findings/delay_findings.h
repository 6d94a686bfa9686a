#pragma once

#include "core/present/findings/verdicts.h"

/// What Findings says and shows of delays and reactions. Whatever has nothing to say is empty.
namespace covaria::present {

/// When each main driver acts, if any of them acts late.
QString delaysHeadline(const Verdicts& verdicts);
/// When one column acts, if it acts late.
QString delaySentence(const Verdicts& verdicts, Index term);
/// Of a column whose effect fades again.
QString transientSentence(const Verdicts& verdicts, Index term);
/// Which columns follow the response.
QString reactionsSentence(const Verdicts& verdicts);
/// Which drivers also move after it.
QString feedbackWarning(const Verdicts& verdicts);
/// For each main driver: its effect against the delay, and its delayed course over the response's.
Document delayPlots(const Verdicts& verdicts);

}  // namespace covaria::present
