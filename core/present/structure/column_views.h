#pragma once

#include "core/document/document.h"
#include "core/stats/correg/evidence.h"
#include "core/stats/correg/search.h"

namespace covaria::present {

/// The clustered map of the correlations, and what leaving the redundant columns out does to them
/// (Théry 2015, Figure 7.1).
Document correlationViews(const QStringList& names, const correg::FoundStructure& found);

/// Each column's histogram under its mixture (Théry 2015, Figure 7.2), the least Gaussian first.
/// x may have gaps.
Document mixtureViews(const QStringList& names, const Matrix& x, const correg::Evidence& evidence);

}  // namespace covaria::present
