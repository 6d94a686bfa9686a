#pragma once

#include "core/study/validation.h"

namespace covaria::present {

/// What is said of how the models were tested.

QString splitSentence(const study::Resampling& folds);
QStringList splitWarnings(const study::Resampling& folds);
/// What the names of the delayed terms mean; empty if there are none.
QString delayedTermsNote(const TermList& terms);

/// For the end of a model's page or of a comparison: how the rows hang together, how they were split, and
/// what was recoded or filled. `validator` is null before any test.
QStringList closingNotes(const study::Resampling& folds, const study::Validator* validator);

}  // namespace covaria::present
