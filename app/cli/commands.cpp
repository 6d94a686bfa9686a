#include "app/cli/commands.h"

#include "app/cli/common_steps.h"
#include "app/cli/preparation.h"
#include "app/cli/run_project.h"
#include "app/cli/terminal.h"
#include "app/report/report.h"
#include "core/analyses/catalogue.h"
#include "core/document/plain_text.h"
#include "core/io/table_writer.h"
#include "core/model/model_file.h"
#include "core/project/project_file.h"
#include "core/simulation/examples.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/source.h"

#include <QDir>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace covaria::cli {
namespace {

/// Finds a mistake in the outputs' names before the work is done, rather than after it.
void checkOutputs(const Arguments& arguments) {
    if (!arguments.report.isEmpty()) {
        report::Report::checkFormat(arguments.report);
    }
    if (!arguments.savedProject.isEmpty() && !project::isProjectName(arguments.savedProject)) {
        throw usageError(
            Tr::tr("A project's name must end in .covaria, unlike %1.").arg(quoted(arguments.savedProject)));
    }
    if (arguments.allPages && !keepsResults(arguments)) {
        throw usageError(Tr::tr("--all-pages needs --report or --project."));
    }
    if (arguments.command == "what-if" && arguments.file.isEmpty() &&
        !(arguments.furtherFiles() + arguments.formulas + arguments.conditions).isEmpty()) {
        throw usageError(Tr::tr("There is no table to prepare. Give one with --data."));
    }
    QFileInfoList inputs{
        QFileInfo(arguments.file),
        QFileInfo(arguments.model),
        QFileInfo(arguments.project),
    };
    for (const char* key : {"structure", "validation", "matrix", "file", "second-file", "reference-file"}) {
        inputs << QFileInfo(arguments.settings.value(key).toString());
    }
    for (const QString& path : arguments.furtherFiles()) {
        inputs << QFileInfo(path);
    }
    QStringList paths = arguments.outputs.values() << arguments.report << arguments.out << arguments.secondOut
                                                   << arguments.savedProject << arguments.savedModel;
    paths.removeAll(QString());
    const auto placeOf = [](const QString& path) {
        const QFileInfo file(path);
        return std::pair(file.absoluteDir().canonicalPath(), file.fileName());
    };
    for (const QString& path : std::as_const(paths)) {
        const QFileInfo output(path);
        if (std::ranges::count(paths, placeOf(path), placeOf) > 1) {
            throw usageError(Tr::tr("%1 is named for two outputs. Give each its own name.").arg(path));
        }
        if (output.isFile() && inputs.contains(output)) {
            throw usageError(
                Tr::tr("%1 is an input, and would be overwritten. Choose another name.").arg(path));
        }
        if (!QFileInfo(output.absolutePath()).isDir()) {
            throw dataError(Tr::tr("Cannot write %1: its folder does not exist.").arg(path));
        }
    }
}

void writeOutputs(const Arguments& arguments, const Table& table, analyses::AnalysisResult& result,
                  RunMonitor& monitor) {
    QStringList written;
    for (const auto& [key, path] : arguments.outputs.asKeyValueRange()) {
        if (!result.writers.contains(key)) {
            throw dataError(Tr::tr("There is nothing to write to %1. %2")
                                .arg(path, result.document.texts(Paragraph::Tone::Note).join(u' ')));
        }
        monitor.setStage(Tr::tr("Writing %1").arg(path).toStdString());
        written << result.writers.at(key)(table, path, RunContext(0, &monitor).part(0, 0));
    }
    if (!written.isEmpty()) {
        result.json["files"] = QJsonArray::fromStringList(written);
        result.document.addNote(Tr::tr("Written: %1.").arg(formatList(written)));
    }
}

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
    const Settings settings(analysis.options, arguments.settings);
    for (const analyses::OutputSpec& output : analysis.outputs) {
        output.checkName(arguments.outputs.value(output.key));
        if (arguments.outputs.contains(output.key) &&
            !settings.applies({.appliesWhen = output.appliesWhen})) {
            throw usageError(
                Tr::tr("--%1 needs --%2 %3.")
                    .arg(output.key, output.appliesWhen.key, output.appliesWhen.values.join(u'|')));
        }
    }
    const auto model = analysis.needsModel
                           ? std::make_shared<const model::SavedModel>(model::loadModel(arguments.model))
                           : nullptr;
    QElapsedTimer clock;
    clock.start();
    io::SourceFacts facts;
    project::Project project = analysis.needsData || !arguments.file.isEmpty()
                                   ? readInput(arguments, arguments.reading, facts, monitor)
                                   : project::Project();
    addPreparation(joiningAsLearned(arguments, model.get()), arguments.reading, project.edits, monitor);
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

analyses::AnalysisResult writeExample(const Arguments& arguments) {
    const simulation::Example example = simulation::findExample(arguments.file);
    analyses::AnalysisResult result;
    const auto write = [&](const Table& table, const QString& path) {
        io::writeTable(table, path);
        result.document.addFinding(
            Tr::tr("%Ln {row was|rows were} written to %1.", nullptr, table.rowCount()).arg(path));
    };
    write(example.generate(), arguments.out);
    if (example.second) {
        const QString suffix = QFileInfo(arguments.out).suffix();
        const QString beside =
            QString(arguments.out)
                .insert(arguments.out.size() - (suffix.isEmpty() ? 0 : suffix.size() + 1), "-log");
        write(example.second(), arguments.secondOut.isEmpty() ? beside : arguments.secondOut);
    }
    return result;
}

analyses::AnalysisResult compute(const Arguments& arguments, RunMonitor& monitor) {
    const ProgressLine progress(monitor);
    if (arguments.command == "run") {
        return runProject(arguments, monitor);
    }
    return arguments.command == "example"
               ? writeExample(arguments)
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
