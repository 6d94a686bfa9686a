#pragma once

#include "core/present/findings/verdicts.h"

namespace covaria::present {

/// Which columns drive the response, which way, and how much of it they account for.
QString driversHeadline(const Verdicts& verdicts);

/// Whether the headline says that the drivers account for no more than a part of the response.
bool driversExplainOnlyPart(const Verdicts& verdicts);

}  // namespace covaria::present
