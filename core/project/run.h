#pragma once

#include "core/analyses/analysis.h"
#include "core/io/import.h"
#include "core/prepare/edited_table.h"

namespace covaria::project {

/// A table after its edits, and where it came from.
struct Dataset {
    std::shared_ptr<const Table> table = std::make_shared<Table>();
    Provenance source;
    Edits edits;
};

/// Changes when other files take the place of a table's own, and not when the table is edited.
QString fingerprintOfFiles(const Provenance& source, Edits edits);

/// All that a result depends on. It is cheap to copy, and safe to hand to another thread.
struct RunInputs {
    std::shared_ptr<const Dataset> data;
    Index dataVersion = 0;  ///< Compared instead of `data`, which an undo builds anew.
    Roles roles;
    QVariantMap settings;
    std::shared_ptr<const model::SavedModel> model;  ///< For an analysis that needs one.
    bool modelIsCurrent = true;
};

/// Whether a result computed from `used` is up to date.
bool isCurrent(const RunInputs& used, const RunInputs& present);
bool isCurrentApartFromSettings(const RunInputs& used, const RunInputs& present);

/// A result, as a project stores it.
struct ProjectRun {
    std::shared_ptr<const analyses::AnalysisResult> result;
    QVariantMap settings;
    QString command;      ///< That repeats it.
    bool current = true;  ///< Apart from its settings, when it was stored.
    QString files;        ///< The fingerprint of those that it read.

    /// What it was computed from, given the inputs that its project opens with.
    RunInputs inputs(RunInputs opening) const;
};

struct RunOptions {
    study::Depth depth = study::Depth::Full;
    PreviewSink preview;
    std::optional<model::SavedStructure> continued;  ///< Where a search resumes.
    std::shared_ptr<const model::SavedModel>
        earlier;          ///< The findings that the page held before, should its table now be a trial.
    ProjectRun previous;  ///< If it read other files, the result says what has changed since.
    std::function<void(analyses::AnalysisResult&)> amend;  ///< Called before the result becomes immutable.
};

/// On any thread. Throws what the analysis throws.
ProjectRun runAnalysis(const analyses::Analysis& analysis, const RunInputs& inputs, RunMonitor& monitor,
                       const RunOptions& options = {});

}  // namespace covaria::project
