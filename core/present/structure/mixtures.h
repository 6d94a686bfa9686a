#pragma once

#include "core/document/document.h"
#include "core/stats/correg/evidence.h"

namespace covaria {

/// Each column's histogram under its mixture (Théry 2015, Figure 7.2), the least Gaussian first.
/// x may have gaps.
Document mixtureViews(const QStringList& names, const Matrix& x, const Evidence& evidence);

}  // namespace covaria
