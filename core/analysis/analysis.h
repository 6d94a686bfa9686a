#pragma once

#include "core/analysis/model_file.h"
#include "core/analysis/options.h"
#include "core/base/run_context.h"
#include "core/data/roles.h"
#include "core/document/document.h"

#include <QJsonObject>

#include <functional>

namespace covaria {

/// Shows a run's partial result, such as a growing trace. It may be called from any thread, one at a time.
using PreviewSink = std::function<void(Document)>;

/// How much work goes into a result, beyond its main figures.
enum class Depth {
    Figures,    ///< Nothing more.
    Validated,  ///< A model is also cross-validated, which gives it prediction intervals.
    Full,       ///< And all that only plots need is computed.
};

struct AnalysisRequest {
    const Table& table;
    Roles roles;
    Settings settings;
    Depth depth = Depth::Full;
    PreviewSink preview;
};

struct AnalysisResult {
    Document document;  ///< Its warning paragraphs are the run's warnings.
    QJsonObject json;
    std::optional<SavedModel> model;
};

/// Describes an analysis once, for the window and the command line alike.
struct Analysis {
    QString key;  ///< The command.
    QString title;
    QString purpose;  ///< What its result will show.
    bool needsResponse = false;
    OptionSpecs options;
    std::function<AnalysisResult(const AnalysisRequest&, const RunContext&)> compute;
    bool givesModel = false;

    /// Seeds and times compute(), and completes its JSON. Throws what it throws.
    AnalysisResult run(const AnalysisRequest& request, RunMonitor* monitor = nullptr) const;
};

Analysis inspectAnalysis();
Analysis missingAnalysis();
Analysis structureAnalysis();
Analysis fitAnalysis();
Analysis compareAnalysis();

std::vector<Analysis> analyses();

/// The settings that apply, as one sentence, so that a result can be repeated.
QString describeSettings(const Settings& settings);

}  // namespace covaria
