#pragma once

#include "core/analyses/analysis.h"

namespace covaria::analyses {

using Computation = std::function<AnalysisResult(const study::AnalysisRequest&, const RunContext&)>;

/// That of one response, or of one class.
struct NamedResult {
    QString name;
    AnalysisResult result;
    QString failure;  ///< Why the data gave no result.
};

/// Side by side where the memory allows, and all from the context's own seed. Throws a DataError if every one
/// fails.
std::vector<NamedResult> computeEach(const study::AnalysisRequest& request, const QStringList& names,
                                     const std::function<AnalysisResult(Index, const RunContext&)>& compute,
                                     const RunContext& context);

/// For each response, with the others ignored, and with its own part of the request's model.
std::vector<NamedResult> computeEachResponse(const study::AnalysisRequest& request,
                                             const Computation& compute, const RunContext& context);

/// The parts, the JSON and the warnings of those results, without an overview.
AnalysisResult gathered(const std::vector<NamedResult>& results);

/// Of Findings or of a trial on that table: the overview too, and one model for all.
AnalysisResult findingsOfAll(const study::AnalysisRequest& request, const std::vector<NamedResult>& results,
                             const Table& table, const RunContext& context);

/// A response of classes, each against the good parts. They share the rate of false drivers.
AnalysisResult findingsOfClasses(const study::AnalysisRequest& request, const Computation& compute,
                                 const RunContext& context);

}  // namespace covaria::analyses
