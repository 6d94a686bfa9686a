#pragma once

#include "core/analysis/methods/method.h"
#include "core/clere/clere.h"

namespace covaria {

MethodDetails describeClere(const ClereResult& result, const ClereOptions& options, const MethodInput& input);

}  // namespace covaria
