#include "core/project/run.h"

#include "core/analyses/since_last_run.h"
#include "core/io/import_settings.h"
#include "core/project/sources.h"
#include "core/text/shell.h"

#include <QFileInfo>

namespace covaria::project {
namespace {

/// As it would be typed in a shell.
QString commandLine(const analyses::Analysis& analysis, const study::AnalysisRequest& request,
                    const Dataset& data) {
    const Table& table = request.table;
    const Provenance& source = data.source;
    QStringList words{"covaria-cli", analysis.key, analysis.needsModel ? "MODEL" : ""};
    const QString modelFlag = analysis.takesModel && request.model ? "--model MODEL" : "";
    if (analysis.needsData || (analysis.takesData && table.columnCount() > 0)) {
        words << (analysis.needsData ? "" : "--data")
              << (source.path.isEmpty() ? "FILE" : shellWord(QFileInfo(source.path).fileName()))
              << Settings(io::importOptionSpecs(), source.settings).asFlags()
              << flagsOfEdits(data.edits, table);
    }
    const auto addColumns = [&](const char* flag, const auto& columns) {
        for (const Index j : analysis.needsData && !analysis.needsModel
                                 ? Indices(columns.begin(), columns.end())
                                 : Indices()) {
            words << flag << shellWord(table.columns[j].name);
        }
    };
    addColumns("--response", request.roles.responses());
    addColumns("--ignore", request.roles.ignored);
    addColumns("--keep", request.roles.kept);
    Settings settings = request.settings;
    if (std::ranges::count(analysis.options, "seed", &OptionSpec::key) > 0) {
        settings.set("seed", settings.value("seed"));
    }
    words << modelFlag << settings.asFlags();
    words.removeAll(QString());
    return words.join(u' ');
}

}  // namespace

QString fingerprintOfFiles(const Provenance& source, Edits edits) {
    QStringList parts{source.checksum.isEmpty() ? source.path : source.checksum};
    for (const Source* file : edits.sources()) {
        parts << file->origin.checksum;
    }
    return parts.join(u' ');
}

bool isCurrentApartFromSettings(const RunInputs& used, const RunInputs& present) {
    // A result that was restored before its model was read cannot tell which it had, and is trusted.
    const bool sameModel = !used.model || (used.model == present.model && present.modelIsCurrent);
    return used.dataVersion == present.dataVersion && used.roles == present.roles && sameModel;
}

bool isCurrent(const RunInputs& used, const RunInputs& present) {
    return used.settings == present.settings && isCurrentApartFromSettings(used, present);
}

RunInputs ProjectRun::inputs(RunInputs opening) const {
    constexpr Index lostVersion = -1;
    opening.dataVersion = current ? opening.dataVersion : lostVersion;
    opening.settings = settings;
    return opening;
}

ProjectRun runAnalysis(const analyses::Analysis& analysis, const RunInputs& inputs, RunMonitor& monitor,
                       const RunOptions& options) {
    const study::AnalysisRequest request{*inputs.data->table,
                                         inputs.roles,
                                         Settings(analysis.options, inputs.settings),
                                         options.depth,
                                         options.preview,
                                         options.continued,
                                         analysis.usesModel() ? inputs.model : options.earlier,
                                         inputs.data->source.settings};
    const auto result = std::make_shared<analyses::AnalysisResult>(analysis.run(request, &monitor));
    const QString files = fingerprintOfFiles(inputs.data->source, inputs.data->edits);
    if (options.previous.result && options.previous.files != files) {
        analyses::addChangesSince(*options.previous.result, request, RunContext(0, &monitor).part(0, 0),
                                  *result);
    }
    if (options.amend) {
        options.amend(*result);
    }
    return {result, inputs.settings, commandLine(analysis, request, *inputs.data), true, files};
}

}  // namespace covaria::project
