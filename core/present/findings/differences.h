#pragma once

#include "core/document/document.h"
#include "core/model/model_file.h"
#include "core/present/findings/summary.h"

namespace covaria::present {

/// A model's page, or Compare's, with where it differs from Findings and why. Both are of the same data and
/// roles.
Document besideFindings(Document page, const model::SavedModel& model, const FindingsSummary& findings);
Document besideFindings(Document page, const ValidationSummary& best, const FindingsSummary& findings);

}  // namespace covaria::present
