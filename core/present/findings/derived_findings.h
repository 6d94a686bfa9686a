#pragma once

#include "core/document/document.h"
#include "core/present/findings/verdicts.h"

/// What Findings says and shows of derived terms. Whatever has nothing to say is empty.
namespace covaria::present {

/// In one sentence, how the response goes with a derived driver.
QString derivedHeadline(const Verdicts& verdicts, Index term);

/// When a derived flag holds, as the start of a sentence.
QString derivedCondition(const Verdicts& verdicts, Index term);

/// What to try, in the place of a trial at two levels.
QString derivedAdvice(const Verdicts& verdicts, Index term);

/// For each derived driver: its effect, what to beware of, the rows of a flag, and the offer to keep it as a
/// column.
Document derivedView(const Verdicts& verdicts);

/// How many were tried.
QString derivedTermsSentence(const Verdicts& verdicts);

}  // namespace covaria::present
