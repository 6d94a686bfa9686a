#pragma once

#include "core/base/matrix.h"
#include "core/data/response.h"
#include "core/document/document.h"

namespace covaria::views {

/// The outcome that counts as 0 or as 1, in quotation marks.
QString className(const Response& response, Index value);

/// How well held-out rows of a yes/no response are told apart. A prediction above one half counts as yes.
QString yesNoSentence(const Response& response, const Vector& classes, const Vector& predictions);

/// The ROC curve, the predictions against what came true, and the confusion table.
Document yesNoDiagnostics(const Response& response, const Vector& classes, const Vector& predictions);

}  // namespace covaria::views
