#pragma once

#include "core/document/document.h"
#include "core/stats/correg/search.h"

namespace covaria {

/// The clustered map of the correlations, and what leaving the redundant columns out does to them
/// (Théry 2015, Figure 7.1).
Document correlationViews(const QStringList& names, const FoundStructure& found);

}  // namespace covaria
