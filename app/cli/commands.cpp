#include "app/cli/commands.h"

#include "app/cli/terminal.h"
#include "app/report/report.h"
#include "core/analysis/analysis.h"
#include "core/analysis/column_lists.h"
#include "core/analysis/files/model_file.h"
#include "core/analysis/import_settings.h"
#include "core/analysis/views/source.h"
#include "core/document/plain_text.h"
#include "core/io/import.h"
#include "core/io/table_writer.h"
#include "core/project/project_file.h"
#include "core/simulation/examples.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace covaria {
namespace {

Roles rolesOf(const Arguments& arguments, const Table& table) {
    Roles roles{.ignored = columnsNamed(table, arguments.ignored),
                .kept = columnsNamed(table, arguments.kept)};
    if (!arguments.response.isEmpty()) {
        roles.response = table.indexOf(arguments.response);
    }
    return roles;
}

/// Finds a mistake in the outputs' names before the work is done, rather than after it.
void checkOutputs(const Arguments& arguments) {
    if (!arguments.report.isEmpty()) {
        Report::checkFormat(arguments.report);
    }
    if (!arguments.savedProject.isEmpty() && !isProjectName(arguments.savedProject)) {
        throw usageError(
            Tr::tr("A project's name must end in .covaria, unlike %1.").arg(quoted(arguments.savedProject)));
    }
    QFileInfoList inputs{
        QFileInfo(arguments.file),
        QFileInfo(arguments.model),
        QFileInfo(arguments.project),
    };
    for (const char* key : {"structure", "validation", "matrix", "file"}) {
        inputs << QFileInfo(arguments.settings.value(key).toString());
    }
    QStringList paths = arguments.outputs.values() << arguments.report << arguments.out
                                                   << arguments.savedProject << arguments.savedModel;
    paths.removeAll(QString());
    for (const QString& path : std::as_const(paths)) {
        const QFileInfo output(path);
        if (paths.count(path) > 1) {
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

bool keepsResults(const Arguments& arguments) {
    return !arguments.report.isEmpty() || !arguments.savedProject.isEmpty();
}

/// Into a project of its own.
Project readInput(const Arguments& arguments, const QVariantMap& settings, SourceFacts& facts,
                  RunMonitor& monitor) {
    if (isProjectName(arguments.file)) {
        throw usageError(Tr::tr("%1 is a project, not a table. Use the command run.").arg(arguments.file));
    }
    monitor.setStage(Tr::tr("Reading").toStdString());
    const RunContext context(0, &monitor);
    Import import =
        importFile(arguments.file, importOptionsOf(Settings(importOptionSpecs(), settings)), context);
    monitor.addProgress(-monitor.progress());
    facts = import.facts;
    const QString path = arguments.file == "-" ? QString() : QFileInfo(arguments.file).absoluteFilePath();
    const QString checksum =
        keepsResults(arguments) && !path.isEmpty() ? checksumOf({path}, context) : QString();
    return {Provenance{path, checksum, settings, describeSource(facts)},
            std::make_shared<const Table>(std::move(import.table))};
}

void keepResults(const Arguments& arguments, Project project, RunMonitor& monitor,
                 const QStringList& remarks = {}) {
    const RunContext context = RunContext(0, &monitor).part(0, 0);
    project.report.letter = project.report.letter || arguments.letter;
    if (!arguments.savedProject.isEmpty()) {
        context.setStage(Tr::tr("Saving").toStdString());
        saveProject(project, arguments.savedProject, context);
    }
    if (!arguments.report.isEmpty()) {
        context.setStage(Tr::tr("Writing the report").toStdString());
        project.report.notes = (QStringList(project.report.notes) + remarks).join(u'\n').trimmed();
        Report report(reportContents(project));
        while (report.drawNext()) {
            context.throwIfCancelled();
        }
        report.arranged(project.report).write(arguments.report, context);
    }
}

void writeOutputs(const Arguments& arguments, const Table& table, AnalysisResult& result,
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

AnalysisResult analyse(const Analysis& analysis, const Arguments& arguments, RunMonitor& monitor) {
    for (const OutputSpec& output : analysis.outputs) {
        output.checkName(arguments.outputs.value(output.key));
    }
    const auto model =
        analysis.needsModel ? std::make_shared<const SavedModel>(loadModel(arguments.model)) : nullptr;
    QElapsedTimer clock;
    clock.start();
    SourceFacts facts;
    Project project =
        analysis.needsData ? readInput(arguments, arguments.reading, facts, monitor) : Project();
    const double readSeconds = static_cast<double>(clock.nsecsElapsed()) * 1e-9;
    project.roles = analysis.needsData ? rolesOf(arguments, *project.table) : Roles();
    AnalysisRequest request{.table = *project.table,
                            .roles = project.roles,
                            .settings = Settings(analysis.options, arguments.settings),
                            .model = model,
                            .reading = arguments.reading};
    if (!keepsResults(arguments)) {
        request.depth = arguments.outputs.isEmpty() ? Depth::Figures : Depth::Validated;
    }
    AnalysisResult result = analysis.run(request, &monitor);
    if (arguments.command == "inspect") {
        result.json["source"] = sourceJson(facts);
        result.json["read_seconds"] = readSeconds;
        result.document.addNote(describeSource(facts));
    }
    writeOutputs(arguments, *project.table, result, monitor);
    if (keepsResults(arguments)) {
        const ProjectRun run{std::make_shared<AnalysisResult>(result), request.settings.given(),
                             commandLine(analysis, request, project.source)};
        project.pages.push_back({analysis.key, result.document.title, run.settings,
                                 model ? QFileInfo(arguments.model).absoluteFilePath() : QString(), run});
        keepResults(arguments, std::move(project), monitor);
    }
    return result;
}

AnalysisResult writeExample(const Arguments& arguments) {
    const Table table = findExample(arguments.file).generate();
    writeTable(table, arguments.out);
    AnalysisResult result;
    result.document.addFinding(
        Tr::tr("%Ln {row was|rows were} written to %1.", nullptr, table.rowCount()).arg(arguments.out));
    return result;
}

Project projectToRun(const Arguments& arguments, QStringList& remarks, RunMonitor& monitor) {
    Project project = loadProject(arguments.project, RunContext(0, &monitor).part(0, 0));
    if (!arguments.file.isEmpty()) {
        QVariantMap settings = project.source.settings;
        settings.insert(arguments.reading);
        SourceFacts facts;
        const Project fresh = readInput(arguments, settings, facts, monitor);
        remarks << lostColumnsWarning(project, *fresh.table);
        remarks.removeAll(QString());
        project = withOtherData(std::move(project), fresh.table, fresh.source);
    }
    Edits edits = project.edits;
    const Roles added = rolesOf(arguments, *applyEdits(project.table, edits).whole);
    project.roles.ignored.insert(added.ignored.begin(), added.ignored.end());
    project.roles.kept.insert(added.kept.begin(), added.kept.end());
    return project;
}

AnalysisResult runProject(const Arguments& arguments, RunMonitor& monitor) {
    QStringList remarks;
    Project project = projectToRun(arguments, remarks, monitor);
    const QStringList failures = rerun(project, monitor);
    QStringList warnings = remarks;
    AnalysisResult result;
    QJsonArray analyses;
    double seconds = 0;
    for (const ProjectPage& page : project.pages) {
        if (const auto& own = page.run.result) {
            QJsonObject json = own->json;
            json["name"] = page.name;
            json["analysis"] = page.analysis;
            analyses.append(json);
            seconds += json["seconds"].toDouble();
            warnings << json["warnings"].toVariant().toStringList();
            result.document.addFinding(
                labelled(page.name, own->document.texts(Paragraph::Tone::Finding).join(u' ')));
            result.model = result.model ? result.model : own->model;
        }
    }
    warnings.removeDuplicates();
    if (analyses.isEmpty()) {
        throw dataError(failures.isEmpty()
                            ? Tr::tr("%1 holds no result to compute again.").arg(arguments.project)
                            : failures.join(u' '));
    }
    if (!arguments.savedModel.isEmpty()) {
        if (!result.model) {
            throw dataError(Tr::tr("%1 fits no model, so there is none to save.").arg(arguments.project));
        }
        saveModel(*result.model, arguments.savedModel);
    }
    result.json = {
        {"analyses", analyses}, {"warnings", QJsonArray::fromStringList(warnings)}, {"seconds", seconds}};
    keepResults(arguments, std::move(project), monitor, remarks + failures);
    if (!failures.isEmpty()) {
        throw dataError(failures.join(u' '));
    }
    return result;
}

AnalysisResult compute(const Arguments& arguments, RunMonitor& monitor) {
    const ProgressLine progress(monitor);
    if (arguments.command == "run") {
        return runProject(arguments, monitor);
    }
    return arguments.command == "example" ? writeExample(arguments)
                                          : analyse(findAnalysis(arguments.command), arguments, monitor);
}

}  // namespace

void runCommand(const Arguments& arguments, RunMonitor& monitor) {
    checkOutputs(arguments);
    const AnalysisResult result = compute(arguments, monitor);
    for (const auto& warning : result.json["warnings"].toArray()) {
        printMessage(labelled(Tr::tr("Warning"), warning.toString()));
    }
    printOutput(arguments.json ? QJsonDocument(result.json).toJson() : plainText(result.document).toUtf8());
}

}  // namespace covaria
