#pragma once

#include "core/document/document.h"
#include "core/study/structure_study.h"

#include <QJsonArray>

namespace covaria::present {

/// The sub-regressions that are better read as products. Empty if there are none.
Document multiplicativeView(const study::StructureStudy& study);

/// To add a redundant column's residual as a column; nothing if it has none that a formula can give.
std::optional<Offer> residualOffer(const study::StructureStudy& study, Index column);

/// The sub-regressions, each with the formula of its residual and any multiplicative form.
QJsonArray equationFormsJson(const study::StructureStudy& study);

}  // namespace covaria::present
