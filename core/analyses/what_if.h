#pragma once

#include "core/analyses/analysis.h"
#include "core/present/what_if/answer.h"

namespace covaria {

AnalysisResult whatIfResult(const Profiler& profiler, const WhatIfAnswer& answer);

}  // namespace covaria
