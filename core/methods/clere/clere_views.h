#pragma once

#include "core/methods/method.h"
#include "core/stats/clere/clere.h"

namespace covaria {

MethodDetails describeClere(const ClereResult& result, const ClereOptions& options, const MethodInput& input);

}  // namespace covaria
