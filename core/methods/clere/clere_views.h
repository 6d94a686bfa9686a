#pragma once

#include "core/document/document.h"
#include "core/methods/method.h"
#include "core/stats/clere/clere.h"

namespace covaria::methods {

MethodDetails describeClere(const clere::ClereResult& result, const clere::ClereOptions& options,
                            const MethodInput& input);

}  // namespace covaria::methods
