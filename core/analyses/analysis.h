#pragma once

#include "core/base/run_context.h"
#include "core/present/findings/summary.h"
#include "core/present/responses/overview.h"
#include "core/study/request.h"
#include "core/views/formula.h"

#include <QJsonObject>

#include <functional>
#include <map>

namespace covaria::analyses {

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

/// Of an analysis whose result has a model.
OutputSpec modelOutput();

/// Gets the table that was analysed, and returns the paths that it wrote. It may run on any thread.
using OutputWriter = std::function<QStringList(const Table&, const QString& path, const RunContext&)>;

struct AnalysisResult {
    Document document;  ///< Its warning paragraphs are the run's warnings.
    QJsonObject json;
    std::map<QString, OutputWriter> writers;  ///< By the output's key. Some need Depth::Validated.
    std::optional<model::SavedStructure> structure;
    std::optional<Column> addition;  ///< A value for each row of the table, which the user may add to it.
    std::shared_ptr<const model::SavedModel> model;
    std::shared_ptr<const model::SavedModel> earlier;  ///< Whose findings a trial was held against.
    Document printout;  ///< What its output holds as a PDF, which only the application can write.
    Document brief;     ///< One page for a manager, with which a report opens. It is that of Findings or of a
                        ///< trial, and Capability adds to it.

    /// Of several responses or classes, the page of each. The document then gives the overview.
    struct Part {
        QString name;
        Document document;
    };
    std::vector<Part> parts;

    // What other pages and the reports take from it.
    std::optional<present::FindingsSummary> findings;
    std::optional<present::ValidationSummary> comparison;
    std::optional<views::ExcelFormula> formula;
    QString suggestion;  ///< What-if's, in sentences that stand alone.

    // What an overview of several responses takes from it. They are not stored.
    std::vector<double> errors;  ///< For each row of the table: held out, or a trial's residual.
    QStringList confirmations;   ///< What a trial says of the earlier findings.
    std::vector<present::ResponseFindings> ofClasses;

    /// Adds the keys that every result has.
    void completeJson(const Table& table, double seconds);

    /// Recovers what other pages take from the JSON, which is all that a project stores of them.
    void decodeStored();
    /// The findings that a trial in its place would be held against.
    std::shared_ptr<const model::SavedModel> findingsBeforeTrial() const {
        return model && model->isOfTrial() ? earlier : model;
    }

    /// Adds the writer "save", if there is a model.
    void offerModel();
    bool savesModel(const QString& writer) const { return model != nullptr && writer == "save"; }
};

/// A result's document, set beside that of Findings if it is a model's or a comparison. It is made when
/// shown, so that it holds whichever of the two was computed first.
Document besideFindings(const AnalysisResult& result, const AnalysisResult& ofFindings);

/// How the window lists an analysis.
struct PageSpec {
    /// What the user is doing there.
    enum class Stage { Look, Explain, Model, Act, Prove };

    QString name;  ///< Empty if new data gets no such page.
    QString manual = "methods.md";
    QVariantMap settings;  ///< Those in which the window differs from the command line.
    Stage stage = Stage::Look;
};

/// In the window, every page sets aside the rows that Findings does.
inline QVariantMap sameRowsAsFindings() {
    return {{"all-rows", false}};
}

/// A page of models also takes its wild cells for gaps, and its short cuts.
inline QVariantMap likeFindings() {
    QVariantMap settings = sameRowsAsFindings();
    settings["all-cells"] = false;
    settings["quick"] = true;
    return settings;
}

/// Describes an analysis once, for the window and the command line alike.
struct Analysis {
    QString key;  ///< The command.
    QString title;
    QString purpose;  ///< What its result will show.
    bool needsResponse = false;
    OptionSpecs options;
    std::function<AnalysisResult(const study::AnalysisRequest&, const RunContext&)> compute;
    std::vector<OutputSpec> outputs;
    bool searches = false;     ///< It can stop early with the best so far, and continue from its result.
    bool runsUnasked = false;  ///< The window starts it as soon as its page is shown.
    bool needsData = true;
    bool takesData = false;  ///< Though it does not need any, it can use a table.
    bool needsModel = false;
    bool takesModel = false;  ///< Likewise, and one that is out of date will do.
    PageSpec page;
    bool takesSeveralResponses = false;  ///< Otherwise it gets the first, with the others ignored.

    /// Seeds and times compute(), and completes its JSON. Throws what it throws.
    AnalysisResult run(const study::AnalysisRequest& request, RunMonitor* monitor = nullptr) const;

    bool usesModel() const { return needsModel || takesModel; }
};

}  // namespace covaria::analyses
