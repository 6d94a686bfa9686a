#pragma once

#include "core/document/document.h"
#include "core/study/strata.h"

#include <QJsonObject>

namespace covaria::present {

/// Where the levels of a column agree on the drivers, and where they differ.
Document strataView(const study::Strata& strata, const Response& response);
QJsonObject strataJson(const study::Strata& strata);

}  // namespace covaria::present
