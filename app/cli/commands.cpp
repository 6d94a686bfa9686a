#include "app/cli/commands.h"

#include "app/cli/common_steps.h"
#include "app/cli/outputs.h"
#include "app/cli/preparation.h"
#include "app/cli/run_project.h"
#include "app/cli/terminal.h"
#include "core/analyses/catalogue.h"
#include "core/document/plain_text.h"
#include "core/io/save_file.h"
#include "core/io/table_writer.h"
#include "core/model/model_file.h"
#include "core/simulation/examples.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/source.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace covaria::cli {
namespace {

/// What the flags leave open of a join is as the model learned it.
Arguments joiningAsLearned(Arguments arguments, const model::SavedModel* model) {
    for (std::size_t k = 0;
         model != nullptr && k < std::min(arguments.joins.size(), model->terms.joins.size()); ++k) {
        const auto complete = [](QVariantMap& given, QVariantMap learned) {
            learned.insert(given);
            given = learned;
        };
        complete(arguments.joins[k].settings, model->terms.joins[k].settings);
        complete(arguments.joins[k].reading, model->terms.joins[k].reading);
    }
    return arguments;
}

/// After Findings, which is the project's first page. Returns why any failed.
QStringList addMainPages(project::Project& project, const std::shared_ptr<const project::Dataset>& data,
                         RunMonitor& monitor) {
    QStringList failures;
    for (project::ProjectPage& page : project::mainPages(project.pages.front().settings)) {
        failures << project::computePage(project, data, page, monitor);
        project.pages.push_back(std::move(page));
    }
    failures.removeAll(QString());
    return failures;
}

analyses::AnalysisResult analyse(const analyses::Analysis& analysis, const Arguments& arguments,
                                 RunMonitor& monitor) {
    QVariantMap given = arguments.settings;
    // A Gaussian process cannot predict without real rows.
    if (arguments.withoutRows &&
        std::ranges::count(analysis.options, "gaussian-process", &OptionSpec::key) > 0) {
        given["gaussian-process"] = false;
    }
    const Settings settings(analysis.options, given);
    for (const analyses::OutputSpec& output : analysis.outputs) {
        output.checkName(arguments.outputs.value(output.key));
        if (arguments.outputs.contains(output.key) &&
            !settings.applies({.appliesWhen = output.appliesWhen})) {
            throw usageError(
                Tr::tr("--%1 needs --%2 %3.")
                    .arg(output.key, output.appliesWhen.key, output.appliesWhen.values.join(u'|')));
        }
    }
    const auto model = analysis.needsModel || !arguments.model.isEmpty()
                           ? std::make_shared<const model::SavedModel>(model::loadModel(arguments.model))
                           : nullptr;
    QElapsedTimer clock;
    clock.start();
    io::SourceFacts facts;
    project::Project project =
        analysis.needsData || !arguments.file.isEmpty()
            ? readInput(arguments, arguments.reading, facts, monitor,
                        analysis.needsModel ? model->terms.categories() : QStringList())
            : project::Project();
    addPreparation(joiningAsLearned(arguments, analysis.needsModel ? model.get() : nullptr),
                   arguments.reading, project.edits, monitor);
    const double readSeconds = static_cast<double>(clock.nsecsElapsed()) * 1e-9;
    const std::shared_ptr<const project::Dataset> data = project::datasetOf(project, monitor);
    monitor.addProgress(-monitor.progress());
    project.roles = analysis.needsData ? rolesOf(arguments, *data->table) : Roles();
    project::RunOptions options;
    if (!keepsResults(arguments)) {
        options.depth = arguments.outputs.isEmpty() ? study::Depth::Figures : study::Depth::Validated;
    }
    options.amend = [&](analyses::AnalysisResult& result) {
        if (arguments.command == "inspect") {
            result.json["source"] = views::sourceJson(facts);
            result.json["read_seconds"] = readSeconds;
            result.document.addNote(views::describeSource(facts));
        }
        writeOutputs(arguments, *data->table, result, monitor);
    };
    const project::RunInputs inputs{
        .data = data, .roles = project.roles, .settings = settings.given(), .model = model};
    const project::ProjectRun run = project::runAnalysis(analysis, inputs, monitor, options);
    analyses::AnalysisResult result{run.result->document, run.result->json};
    for (const analyses::AnalysisResult::Part& part : run.result->parts) {
        result.document.addFinding("== " + part.name + " ==");
        result.document.append(part.document);
    }
    if (keepsResults(arguments)) {
        project.pages.push_back({analysis.key, result.document.title, run.settings,
                                 model ? QFileInfo(arguments.model).absoluteFilePath() : QString(), run});
        const QStringList failures =
            arguments.allPages ? addMainPages(project, data, monitor) : QStringList();
        result.json["warnings"] =
            QJsonArray::fromStringList(result.json["warnings"].toVariant().toStringList() + failures);
        keepResults(arguments, std::move(project), monitor, failures);
    }
    return result;
}

analyses::AnalysisResult writeExample(const Arguments& arguments, RunMonitor& monitor) {
    const simulation::Example example = simulation::findExample(arguments.file);
    analyses::AnalysisResult result;
    const auto write = [&](const Table& table, const QString& path) {
        io::writeTable(table, path, RunContext(0, &monitor));
        result.document.addFinding(
            Tr::tr("%Ln {row was|rows were} written to %1.", nullptr, table.rowCount()).arg(path));
    };
    if (example.second) {
        io::checkWritable(secondOutOf(arguments));
    }
    write(example.generate(), arguments.out);
    if (example.second) {
        write(example.second(), secondOutOf(arguments));
    }
    return result;
}

analyses::AnalysisResult compute(const Arguments& arguments, RunMonitor& monitor) {
    const ProgressLine progress(monitor);
    if (arguments.command == "run") {
        return runProject(arguments, monitor);
    }
    return arguments.command == "example"
               ? writeExample(arguments, monitor)
               : analyse(analyses::findAnalysis(arguments.command), arguments, monitor);
}

}  // namespace

void runCommand(const Arguments& arguments, RunMonitor& monitor) {
    checkOutputs(arguments);
    checkPreparation(arguments);
    const analyses::AnalysisResult result = compute(arguments, monitor);
    for (const auto& warning : result.json["warnings"].toArray()) {
        printMessage(labelled(Tr::tr("Warning"), warning.toString()));
    }
    printOutput(arguments.json ? QJsonDocument(result.json).toJson() : plainText(result.document).toUtf8());
}

}  // namespace covaria::cli
