#pragma once

#include "core/analyses/analysis.h"
#include "core/present/what_if/answer.h"

namespace covaria::analyses {

AnalysisResult whatIfResult(const model::Profiler& profiler, const present::WhatIfAnswer& answer);

}  // namespace covaria::analyses
