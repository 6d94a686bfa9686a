#pragma once

#include "core/present/findings/verdicts.h"
#include "core/study/cautions.h"

namespace covaria::present {

/// What the data alone gives reason to beware of.
QStringList cautionWarnings(const Verdicts& verdicts, const study::Cautions& cautions);
/// Empty unless large effects mostly cancel.
QString cancellationWarning(const Verdicts& verdicts, const study::Cautions& cautions);
/// What the predictions of held-out rows do.
QStringList residualWarnings(const study::PreparedData& data, const Vector& predictions);

}  // namespace covaria::present
