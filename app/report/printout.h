#pragma once

#include "core/analyses/analysis.h"

namespace covaria::report {

/// The result's writer for that output or, if the path ends in .pdf, one that prints its printout.
analyses::OutputWriter writerFor(const analyses::AnalysisResult& result, const QString& key,
                                 const QString& path);

}  // namespace covaria::report
