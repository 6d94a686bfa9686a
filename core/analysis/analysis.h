#pragma once

#include "core/analysis/files/structure_file.h"
#include "core/analysis/options.h"
#include "core/base/run_context.h"
#include "core/data/roles.h"
#include "core/document/document.h"

#include <QJsonObject>

#include <functional>
#include <map>

namespace covaria {

struct SavedModel;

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
    std::optional<SavedStructure> continued;  ///< Where a search takes up from.
    std::shared_ptr<const SavedModel> model;  ///< For an analysis that needs one.
    QVariantMap reading;                      ///< The table's import settings, for any second file.
};

/// A file that an analysis can write: a flag on the command line, and a button in the window.
struct OutputSpec {
    QString key;
    QString label;
    QString help;
    QStringList filters;  ///< As a file dialog takes them.
    bool required = false;
    bool byExtension = true;  ///< The name's extension chooses the format, and must be one of the filters'.
    OptionSpec::Condition appliesWhen;

    /// Throws a UsageError if the name does not tell a format.
    void checkName(const QString& path) const;
};

/// Gets the table that was analysed, and returns the paths that it wrote. It may run on any thread.
using OutputWriter = std::function<QStringList(const Table&, const QString& path, const RunContext&)>;

struct AnalysisResult {
    Document document;  ///< Its warning paragraphs are the run's warnings.
    QJsonObject json;
    std::map<QString, OutputWriter> writers;  ///< By the output's key. Some need Depth::Validated.
    std::optional<SavedStructure> structure;
    std::optional<Column> addition;  ///< A value for each row of the table, which the user may add to it.
    std::shared_ptr<const SavedModel> model;

    /// Adds the writer "save", if there is a model.
    void offerModel();
};

/// Describes an analysis once, for the window and the command line alike.
struct Analysis {
    QString key;  ///< The command.
    QString title;
    QString purpose;  ///< What its result will show.
    bool needsResponse = false;
    OptionSpecs options;
    std::function<AnalysisResult(const AnalysisRequest&, const RunContext&)> compute;
    std::vector<OutputSpec> outputs;
    bool searches = false;     ///< It can stop early with the best so far, and continue from its result.
    bool runsUnasked = false;  ///< The window starts it as soon as its page is shown.
    bool needsData = true;
    bool needsModel = false;

    /// Seeds and times compute(), and completes its JSON. Throws what it throws.
    AnalysisResult run(const AnalysisRequest& request, RunMonitor* monitor = nullptr) const;
};

Analysis inspectAnalysis();
Analysis missingAnalysis();
/// The missing analysis, for those who only want the filled table.
Analysis imputeAnalysis();
Analysis structureAnalysis();
Analysis fitAnalysis();
Analysis compareAnalysis();
Analysis simulateAnalysis();
/// From a response alone to findings and a recommended model.
Analysis automaticAnalysis();
Analysis predictAnalysis();
Analysis whatIfAnalysis();

std::vector<Analysis> analyses();

/// Throws a DataError if there is none with that key.
Analysis findAnalysis(const QString& key);

}  // namespace covaria
