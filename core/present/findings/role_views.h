#pragma once

#include "core/document/document.h"
#include "core/present/findings/verdicts.h"

namespace covaria::present {

/// The diagram of paths, why each column has its role, and the one question that would decide most. It is
/// empty if there is neither a driver nor any other role.
Document rolesView(const Verdicts& verdicts);

}  // namespace covaria::present
